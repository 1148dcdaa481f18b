// The second pass over a tile: colours and light, and then the translucent voxels. The formulas are
// those of Shaders/FarVoxelPoints.vert.glsl, and the two must stay alike.

#include "Core/FarVoxels/Polygon.h"
#include "Core/FarVoxels/Tile.h"

namespace outcrop::farvox
{
namespace
{

/// One lane for each of a voxel's six sides, and two that count for nothing.
using Float8 = float __attribute__((vector_size(32)));
using Int8 = std::int32_t __attribute__((vector_size(32)));

template <typename Byte>
Float8 widenSix(const std::array<Byte, 6>& six)
{
  // Every row of Sides has at least two bytes after it.
  const auto* at = reinterpret_cast<const Byte*>(&six);
  return __builtin_convertvector(
    (Int8{ at[0], at[1], at[2], at[3], at[4], at[5], at[6], at[7] }), Float8);
}

Float8 squareRoot(Float8 value)
{
  for (int lane = 0; lane < 8; ++lane)
  {
    value[lane] = std::sqrt(value[lane]);
  }
  return value;
}

/// The sum of each.
Float4 sums(Float8 a, Float8 b, Float8 c, Float8 d)
{
  const auto paired = [](Float8 x, Float8 y)
  {
    return __builtin_shufflevector(x, y, 0, 2, 8, 10, 4, 6, 12, 14) +
      __builtin_shufflevector(x, y, 1, 3, 9, 11, 5, 7, 13, 15);
  };
  const Float8 halves = paired(paired(a, b), paired(c, d));
  return __builtin_shufflevector(halves, halves, 0, 1, 2, 3) +
    __builtin_shufflevector(halves, halves, 4, 5, 6, 7);
}

Vec3f unit(Vec3f direction)
{
  return direction * (1 / std::sqrt(dot(direction, direction) + 1e-36F));
}

} // namespace

/// Gives the colours of one node at a time, from 0 to 255.
class Tile::Shader
{
public:
  void turnTo(const TileNode& drawn)
  {
    if (copy_ != drawn.copy)
    {
      turnTo(*drawn.copy);
    }
    drawn_ = &drawn;
  }

  bool labels() const { return copy_->label.has_value(); }

  /// The last lane has the voxel's area as seen from `toEye`, in faces of a voxel.
  Float4 ofVoxel(const Voxel& voxel, Vec3f toEye) const
  {
    if (!voxel.isFlat)
    {
      return ofSides(voxel, toEye);
    }
    const Vec3f normal = unpackNormal(voxel.normal.data());
    const float facing = dot(normal, toEye);
    const Float4 own = lanes(channelsOf((facing < 0 ? voxel.back : voxel.front).data()), 0);
    Float4 color =
      lit(baseColor(own, voxel.scalar, voxel.part), facing < 0 ? -normal : normal, toEye);
    const float side = voxel.area * areaUnit;
    color[3] = side * side * std::abs(facing);
    return color;
  }

  /// Prepares for the pixels of a triangle, of which (x, y) is one. False if all look the same.
  bool startTriangle(const Cluster& cluster, const Face& face, float x, float y)
  {
    const Vertex* vertices = &drawn_->payload->vertices[cluster.firstVertex];
    corners_ = { &vertices[face[0]], &vertices[face[1]], &vertices[face[2]] };
    const Vertex& first = *corners_[0];
    const Vec3f facet =
      cross(corners_[1]->position - first.position, corners_[2]->position - first.position);
    const float front = dot(facet, firstThree(drawn_->map.sight(x, y))) > 0 ? -1.0F : 1.0F;
    facet_ = unit(facet * (front / (largest(absolute(facet)) + 1e-36F)));
    const auto bits = [](const auto& four)
    {
      std::uint32_t word = 0;
      std::memcpy(&word, &four, sizeof(word));
      return word;
    };
    const auto differs = [&](const auto member)
    {
      return ((bits(first.*member) ^ bits(corners_[1]->*member)) |
               (bits(first.*member) ^ bits(corners_[2]->*member))) != 0;
    };
    isSmooth_ = bits(first.normal) != 0;
    varies_ = isSmooth_ ||
      (copy_->palette->source == Palette::Source::Model && differs(&Vertex::color)) ||
      (copy_->palette->source == Palette::Source::Scalar && differs(&Vertex::scalar));
    if (varies_)
    {
      // A corner's share is in proportion to dot(its row, (x, y, 1)), from this pixel.
      std::array<Vec3f, 3> around{};
      for (int corner = 0; corner < 3; ++corner)
      {
        const Float4 point = drawn_->map(lanes(corners_[corner]->position, 0));
        around[corner] = { point[0] - x * point[3], point[1] - y * point[3], point[3] };
      }
      rows_ = { cross(around[1], around[2]), cross(around[2], around[0]),
        cross(around[0], around[1]) };
      firstPixel_ = { x, y, -1 };
    }
    return varies_ || isShiny_;
  }

  Float4 ofTriangle(float x, float y) const
  {
    const Vertex& first = *corners_[0];
    Float4 color = widen(first.color.data());
    float scalar = first.scalar;
    Vec3f normal = facet_;
    if (varies_)
    {
      const Vec3f from = Vec3f{ x, y, 0 } - firstPixel_;
      Float4 shares{ dot(rows_[0], from), dot(rows_[1], from), dot(rows_[2], from), 0 };
      shares = least(most(shares / (shares[0] + shares[1] + shares[2]), all4(0)), all4(1));
      Float4 smooth = widen(first.normal.data());
      const Float4 firstColor = color;
      const Float4 firstNormal = smooth;
      for (int corner = 1; corner < 3; ++corner)
      {
        color += shares[corner] * (widen(corners_[corner]->color.data()) - firstColor);
        smooth += shares[corner] * (widen(corners_[corner]->normal.data()) - firstNormal);
        scalar += shares[corner] * (corners_[corner]->scalar - first.scalar);
      }
      normal = isSmooth_ ? unit(firstThree(smooth)) : facet_;
      normal = dot(normal, facet_) < 0 ? -normal : normal;
    }
    return lit(baseColor(color, scalar, first.part), normal, isShiny_ ? toEye(x, y) : Vec3f{});
  }

  Vec3f toEye(float x, float y) const
  {
    const Vec3f sight = firstThree(drawn_->map.sight(x, y));
    return unit(sight * (-1 / largest(absolute(sight))));
  }

private:
  /// Lights go into the model's coordinates, so that normals need not come out of them.
  void turnTo(const ShownCopy& copy)
  {
    copy_ = &copy;
    ambient_ = lanes(copy.illumination->ambient, 0);
    isShiny_ = largest(copy.illumination->specular) > 0;
    const std::array<Vec3, 3>& rows = copy.toCamera;
    const double volume = dot(rows[0], cross(rows[1], rows[2]));
    const double size = std::cbrt(volume);
    isStretched_ = false;
    for (int row = 0; row < 3; ++row)
    {
      const Vec3 forNormals =
        cross(rows[(row + 1) % 3], rows[(row + 2) % 3]) * (std::abs(size) / volume);
      normalRows_[row] = forNormals.as<float>();
      directionRows_[row] = (rows[row] / std::abs(size)).as<float>();
      isStretched_ = isStretched_ || length(normalRows_[row] - directionRows_[row]) > 1e-3F;
    }
    lights_.clear();
    for (const Illumination::Light& light : copy_->illumination->lights)
    {
      const Vec3f to = light.towards;
      lights_.push_back({ to.x * normalRows_[0] + to.y * normalRows_[1] + to.z * normalRows_[2],
        light.color * copy_->illumination->diffuse });
    }
  }

  static Vec3f turned(const std::array<Vec3f, 3>& rows, Vec3f direction)
  {
    return { dot(rows[0], direction), dot(rows[1], direction), dot(rows[2], direction) };
  }

  Float4 baseColor(Float4 own, float scalar, std::uint32_t part) const
  {
    if (copy_->label)
    {
      const std::uint32_t label = *copy_->label + part * copy_->labelPerPart;
      return widen(reinterpret_cast<const std::uint8_t*>(&label));
    }
    switch (copy_->palette->source)
    {
      case Palette::Source::Model:
        return own;
      case Palette::Source::Scalar:
        return widen(copy_->palette->map(scalar).data());
      case Palette::Source::Part:
        return widen(copy_->palette->table[part].data());
      case Palette::Source::Node:
        return lanes(Palette::ofNode(*drawn_->node) * 255, 0);
      default:
        return all4(255);
    }
  }

  Float4 highlight(Vec3f modelNormal, Vec3f modelToEye) const
  {
    const Vec3f normal = unit(turned(normalRows_, modelNormal));
    const Vec3f eye = unit(turned(directionRows_, modelToEye));
    Vec3f sum{};
    for (const Illumination::Light& light : copy_->illumination->lights)
    {
      const float facing = dot(normal, light.towards);
      const float mirrored = dot(2 * facing * normal - light.towards, eye);
      if (facing > 0 && mirrored > 0)
      {
        sum += std::pow(mirrored, copy_->illumination->specularPower) * light.color;
      }
    }
    return lanes(255 * sum * copy_->illumination->specular, 0);
  }

  Float4 lit(Float4 color, Vec3f normal, Vec3f eye) const
  {
    const Vec3f scaled =
      isStretched_ ? normal / (length(turned(normalRows_, normal)) + 1e-18F) : normal;
    Float4 light = ambient_;
    for (const Illumination::Light& one : lights_)
    {
      light += most(all4(dot(scaled, one.towards)), all4(0)) * lanes(one.color, 0);
    }
    return isShiny_ ? color * light + highlight(normal, eye) : color * light;
  }

  Float4 ofSides(const Voxel& voxel, Vec3f eye) const
  {
    const Sides& sides = drawn_->payload->sides[voxel.sidesIndex()];
    Float8 x = widenSix(sides.normals[0]) * (1.0F / 127);
    Float8 y = widenSix(sides.normals[1]) * (1.0F / 127);
    Float8 z = widenSix(sides.normals[2]) * (1.0F / 127);
    const Float8 root = widenSix(sides.areas) * (areaUnit * Float8{ 1, 1, 1, 1, 1, 1, 0, 0 });

    // The shorter a mean normal, the wider its normals spread. Those that face the eye count more.
    const Float8 zero{};
    const Float8 spread = most(0.985F - (x * x + y * y + z * z), zero + 1e-4F);
    const Float8 width8 = squareRoot(3 * spread);
    const Float8 facing = x * eye.x + y * eye.y + z * eye.z;
    const Float8 share = least(most(0.5F * facing / width8 + 0.5F, zero), zero + 1);
    const Float8 shown = most(share * share * width8, facing) + 1e-9F;
    const Float8 lean = least(spread * share / shown, width8);
    x += lean * (eye.x - facing * x);
    y += lean * (eye.y - facing * y);
    z += lean * (eye.z - facing * z);
    const Float8 weight = root * root * shown;

    Float8 scale = zero + 1;
    if (isStretched_)
    {
      Float8 squares = zero + 1e-18F;
      for (const Vec3f row : normalRows_)
      {
        const Float8 along = x * row.x + y * row.y + z * row.z;
        squares += along * along;
      }
      scale = squareRoot((x * x + y * y + z * z) / squares);
    }
    std::array<Float8, 3> light{ zero + ambient_[0], zero + ambient_[1], zero + ambient_[2] };
    for (const Illumination::Light& one : lights_)
    {
      const Float8 strength =
        most(x * one.towards.x + y * one.towards.y + z * one.towards.z, zero) * scale;
      light[0] += strength * one.color.x;
      light[1] += strength * one.color.y;
      light[2] += strength * one.color.z;
    }
    const bool hasOwn = copy_->palette->source == Palette::Source::Model && !labels();
    for (int channel = 0; channel < 3; ++channel)
    {
      light[channel] *= hasOwn ? weight * widenSix(sides.colors[channel]) : weight;
    }
    const Float4 sum = sums(light[0], light[1], light[2], weight);
    Float4 color = sum / (sum[3] + 1e-30F);
    color = hasOwn ? color : color * baseColor(all4(0), voxel.scalar, voxel.part);
    if (isShiny_)
    {
      color += highlight(unit(firstThree(sums(x * weight, y * weight, z * weight, zero))), eye);
    }
    color[3] = sum[3];
    return color;
  }

  Float4 ambient_{};
  bool isShiny_ = false;
  const ShownCopy* copy_ = nullptr;
  std::vector<Illumination::Light> lights_;
  std::array<Vec3f, 3> normalRows_{};
  std::array<Vec3f, 3> directionRows_{};
  bool isStretched_ = false;
  const TileNode* drawn_ = nullptr;

  std::array<const Vertex*, 3> corners_{};
  Vec3f facet_{};
  bool isSmooth_ = false;
  bool varies_ = false;
  std::array<Vec3f, 3> rows_{};
  Vec3f firstPixel_{};
};

OUTCROP_WIDE void Tile::shadeOpaque(Shader& shader)
{
  constexpr std::uint32_t none = ~0U;
  // Triangles that look the same throughout are shaded once for all their rows.
  std::array<std::uint32_t, width> plainAbove;
  plainAbove.fill(none);
  std::uint32_t started = none;
  for (int row = 0; row < rows_; ++row)
  {
    for (int column = 0; column < columns_; ++column)
    {
      const int pixel = row * width + column;
      const std::uint32_t number = numbers_[pixel];
      Float4& color = colors_[pixel];
      const std::uint32_t above = std::exchange(plainAbove[column], none);
      if (!(nearness_[pixel] > 0))
      {
        color = all4(0);
        continue;
      }
      if (number == above || (column > 0 && number == plainAbove[column - 1]))
      {
        color = colors_[number == above ? pixel - width : pixel - 1];
        plainAbove[column] = number;
        continue;
      }
      const Batch batch = batches_[number / batchSize];
      const TileNode& drawn = nodes_[batch.node];
      const Payload& payload = *drawn.payload;
      const auto x = static_cast<float>(column);
      const auto y = static_cast<float>(row);
      shader.turnTo(drawn);
      if (payload.clusters.empty())
      {
        color =
          shader.ofVoxel(payload.opaque[batch.first + number % batchSize], shader.toEye(x, y));
      }
      else
      {
        const Cluster& cluster = payload.clusters[batch.first];
        if (number != started)
        {
          const Face& face = payload.faces[cluster.firstFace + number % batchSize];
          const bool varies = shader.startTriangle(cluster, face, x, y);
          started = varies ? number : none;
          plainAbove[column] = varies ? none : number;
        }
        color = shader.ofTriangle(x, y);
      }
      color[3] = 255;
      color = least(color, all4(255));
    }
  }
}

/// A translucent voxel spreads its projected area over the pixels that its box overlaps.
OUTCROP_WIDE void Tile::blendVoxels(const TileNode& drawn, Shader& shader)
{
  const std::vector<Voxel>& voxels = drawn.payload->translucent;
  const TileMap map = drawn.map;
  counts.voxels += voxels.size();
  const auto boxOf = [](const Voxel& voxel)
  {
    const Float4 low = widen(reinterpret_cast<const std::uint8_t*>(&voxel));
    const Float4 high = widen(reinterpret_cast<const std::uint8_t*>(&voxel) + 4) + 1;
    return std::array{ (low + high) * 0.5F, high - low };
  };
  const Float4 last{ static_cast<float>(columns_ - 1), static_cast<float>(rows_ - 1), 0, 0 };
  // How far a splat may reach from its centre, at the node's centre.
  const Float4 middle = map(all4(gridSide * stepsPerVoxel / 2.0F));
  const std::array<Float4, 3> widest = map.reach(middle / middle[3], all4(stepsPerVoxel / 2.0F));
  const Float4 radius = (widest[0] + widest[1] + widest[2]) / std::abs(middle[3]);
  const bool isFine = radius[0] < 1 && radius[1] < 1;
  const Float4 margin = isFine ? all4(1) : 4 * radius;

  order_.resize(voxels.size());
  std::size_t found = 0;
  for (std::uint32_t index = 0; index < voxels.size(); ++index)
  {
    const Float4 centre = map(boxOf(voxels[index])[0]);
    const Float4 divided = centre / centre[3];
    const Float4 inside = least(most(divided, all4(0)), last);
    const Int4 corner = __builtin_convertvector(inside, Int4);
    const float* around = &nearness_[corner[1] * width + corner[0]];
    const float farthest =
      leastLane(Float4{ around[0], around[1], around[width], around[width + 1] });
    const Int4 isNear = magnitude(divided - inside) < margin;
    order_[found] = index;
    found += (isNear[0] & isNear[1] & 1) & (centre[3] > 0) & (divided[2] < 1) &
      (!isFine | (divided[2] > farthest));
  }
  order_.resize(found);
  sortBackToFront(voxels, drawn.copy->placement.nearestVoxel(*drawn.node), order_);

  shader.turnTo(drawn);
  for (const std::uint32_t index : order_)
  {
    const auto [place, size] = boxOf(voxels[index]);
    const Float4 centre = map(place);
    const float perW = 1 / centre[3];
    const Float4 divided = centre * perW;
    const Vec3f sight = firstThree(map.sight(divided[0], divided[1])) * (perW * perW);
    const float pixelsPerArea = length(sight);
    Float4 color = shader.ofVoxel(voxels[index], sight * (-1 / pixelsPerArea));
    const Vec3f faces{ size[1] * size[2], size[2] * size[0], size[0] * size[1] };
    const float area = std::min(
      color[3] * (stepsPerVoxel * stepsPerVoxel) * pixelsPerArea, dot(faces, absolute(sight)));
    color[3] = 255;
    color = least(color, all4(255));

    const std::array<Float4, 3> reach = map.reach(divided, size * perW);
    const Float4 squares = reach[0] * reach[0] + reach[1] * reach[1] + reach[2] * reach[2];
    const Float4 sides{ std::sqrt(squares[0]) + 1e-3F, std::sqrt(squares[1]) + 1e-3F, 1, 1 };
    const Float4 low = divided - 0.5F * sides + 0.5F;
    const Float4 high = low + sides;
    const float density = area / (sides[0] * sides[1]);
    const Int4 from = __builtin_convertvector(least(most(low, all4(0)), last), Int4);
    const Int4 to = __builtin_convertvector(least(most(high, all4(0)), last), Int4);
    const auto blend = [&](int x, int y)
    {
      const Float4 corner{ static_cast<float>(x), static_cast<float>(y), 0, 0 };
      const Float4 overlap = most(least(high, corner + 1) - most(low, corner), all4(0));
      const int pixel = y * width + x;
      float opacity = std::min(density * overlap[0] * overlap[1], 1.0F);
      opacity =
        shader.labels() ? (overlap[0] * overlap[1] > 0.2F * sides[0] * sides[1] ? 1 : 0) : opacity;
      opacity = divided[2] > nearness_[pixel] ? opacity : 0;
      colors_[pixel] += (color - colors_[pixel]) * opacity;
      veilNearness_[pixel] = std::max(veilNearness_[pixel], opacity > 0 ? divided[2] : 0);
    };
    if (sides[0] <= 1 && sides[1] <= 1)
    {
      blend(from[0], from[1]);
      blend(from[0], from[1] + 1);
      if (from[0] + 1 < width)
      {
        blend(from[0] + 1, from[1]);
        blend(from[0] + 1, from[1] + 1);
      }
      continue;
    }
    for (int y = from[1]; y <= to[1]; ++y)
    {
      for (int x = from[0]; x <= to[0]; ++x)
      {
        blend(x, y);
      }
    }
  }
}

OUTCROP_WIDE void Tile::emit(
  SplatPicture& picture, SplatLayer& layer, const float* nearness, const float* otherwise)
{
  const std::size_t stride = picture.area.right - picture.area.left;
  for (int row = 0; row < rows_; ++row)
  {
    SplatPixel* out = &layer.pixels[(area_.bottom + row - picture.area.bottom) * stride +
      area_.left - picture.area.left];
    if (nodes_.empty())
    {
      std::fill_n(out, columns_, SplatPixel{});
      continue;
    }
    for (int pixel = row * width; pixel < row * width + columns_; ++pixel, ++out)
    {
      using Bytes = std::uint8_t __attribute__((vector_size(16)));
      const auto whole = reinterpret_cast<Bytes>(
        __builtin_convertvector(least(most(colors_[pixel] + 0.5F, all4(0)), all4(255)), Int4));
      const auto narrow = __builtin_shufflevector(whole, whole, 0, 4, 8, 12);
      std::memcpy(&out->color, &narrow, sizeof(Color));
      const float near = nearness[pixel] > 0 ? nearness[pixel] : otherwise[pixel];
      out->nearness = static_cast<std::int32_t>(std::min(near, 1.0F) * 0x1p30F);
      colors_[pixel] = all4(0);
    }
  }
}

void Tile::finish(bool keepsVeilApart, SplatPicture& picture)
{
  Shader shader;
  if (!nodes_.empty())
  {
    shadeOpaque(shader);
  }
  if (keepsVeilApart)
  {
    emit(picture, picture.main, nearness_.data(), nearness_.data());
  }
  for (auto drawn = nodes_.rbegin(); drawn != nodes_.rend(); ++drawn)
  {
    if (!drawn->payload->translucent.empty())
    {
      blendVoxels(*drawn, shader);
    }
  }
  keepsVeilApart ? emit(picture, picture.veil, veilNearness_.data(), veilNearness_.data())
                 : emit(picture, picture.main, nearness_.data(), veilNearness_.data());
  nodes_.clear();
}

} // namespace outcrop::farvox
