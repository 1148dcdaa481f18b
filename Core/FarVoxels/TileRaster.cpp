// The first pass over a tile: which opaque thing is nearest at the centre of each pixel.

#include "Core/FarVoxels/Tile.h"

namespace outcrop::farvox
{
namespace
{

/// Triangles are clipped where they reach this many pixels beyond a tile, to keep floats exact.
constexpr float guardBand = 4096;

/// The first and the last pixel, each in x and y, whose centre lies between two points.
Int4 pixelsBetween(Float4 low, Float4 high, int columns, int rows)
{
  const Float4 ends = __builtin_shufflevector(low, -high, 0, 1, 4, 5);
  const Float4 floor{ 0, 0, static_cast<float>(1 - columns), static_cast<float>(1 - rows) };
  return roundUp(least(most(ends, floor), all4(1e6F))) * Int4{ 1, 1, -1, -1 };
}

bool isEmpty(Int4 pixels)
{
  return ((pixels[2] - pixels[0]) | (pixels[3] - pixels[1])) < 0;
}

} // namespace

OUTCROP_WIDE bool Tile::isHidden(const TileMap& map, const Boxf& box) const
{
  const Float4 half = lanes(box.size() / 2, 0);
  const Float4 centre = map(lanes(box.centre(), 0));
  const std::array<Float4, 3> plain = map.reach(all4(0), half);
  const float leastW = centre[3] - (plain[0] + plain[1] + plain[2])[3];
  Int4 pixels{ 0, 0, columns_ - 1, rows_ - 1 };
  float nearest = 1;
  if (leastW > 0)
  {
    const Float4 divided = centre / centre[3];
    const std::array<Float4, 3> reach = map.reach(divided, half);
    // Half a pixel more for the splats of translucent voxels.
    const Float4 extent = (reach[0] + reach[1] + reach[2]) / leastW + Float4{ 0.5F, 0.5F, 0, 0 };
    pixels = pixelsBetween(divided - extent, divided + extent, columns_, rows_);
    nearest = (divided[2] + extent[2]) * 1.00001F;
  }
  else
  {
    // It reaches behind the eye, but may still lie beside the tile.
    for (const Float4 side : { Float4{ -1, -1, 0, 0 },
           Float4{ static_cast<float>(columns_), static_cast<float>(rows_), 0, 0 } })
    {
      const std::array<Float4, 3> reach = map.reach(side, half);
      const Float4 inside =
        (centre - side * centre[3]) * (side[0] < 0 ? 1.0F : -1.0F) + reach[0] + reach[1] + reach[2];
      if (inside[0] < 0 || inside[1] < 0)
      {
        return true;
      }
    }
  }
  for (int row = pixels[1]; row <= pixels[3]; ++row)
  {
    const float* line = &nearness_[row * width];
    for (int column = pixels[0]; column <= pixels[2]; column += 4)
    {
      Float4 four;
      std::memcpy(&four, line + column, sizeof(four));
      four = Int4{ 0, 1, 2, 3 } + column > pixels[2] ? all4(2) : four;
      if (leastLane(four) < nearest)
      {
        return false;
      }
    }
  }
  return true;
}

OUTCROP_WIDE void Tile::drawVoxels(const TileNode& drawn)
{
  const std::vector<Voxel>& voxels = drawn.payload->opaque;
  const TileMap map = drawn.map;
  counts.voxels += voxels.size();
  // Each voxel's box and planes are a little larger than they say, so that rounding opens no gaps.
  constexpr float slack = 0.02F;
  struct Candidate
  {
    Float4 divided;
    Int4 pixels;
    std::uint32_t index;
  };
  std::array<Candidate, batchSize> candidates;
  for (std::uint32_t first = 0; first < voxels.size(); first += batchSize)
  {
    // Without a branch that could be mispredicted, find those that may show in some pixel.
    const auto count =
      static_cast<std::uint32_t>(std::min<std::size_t>(batchSize, voxels.size() - first));
    std::uint32_t found = 0;
    for (std::uint32_t index = 0; index < count; ++index)
    {
      const Voxel& voxel = voxels[first + index];
      const Float4 low = widen(reinterpret_cast<const std::uint8_t*>(&voxel));
      const Float4 high = widen(reinterpret_cast<const std::uint8_t*>(&voxel) + 4) + 1;
      const Float4 centre = map((low + high) * 0.5F);
      const float perW = 1 / centre[3];
      Float4 divided = centre * perW;
      const std::array<Float4, 3> reach = map.reach(divided, (high - low) * 0.5F + slack);
      const Float4 extent = (reach[0] + reach[1] + reach[2]) * (1.02F * perW);
      const Int4 pixels = pixelsBetween(divided - extent, divided + extent, columns_, rows_);
      const bool isInFront = perW > 0 && divided[2] < 1;
      divided[3] = centre[3];
      candidates[found] = { divided, pixels, index };
      found += isInFront & !isEmpty(pixels);
    }
    const auto number = static_cast<std::uint32_t>(batches_.size() * batchSize);
    batches_.push_back({ static_cast<std::uint32_t>(nodes_.size() - 1), first });

    for (std::uint32_t next = 0; next < found; ++next)
    {
      // The ray through each pixel meets four pairs of planes, one in each lane.
      const auto& [divided, pixels, index] = candidates[next];
      const auto* bytes = reinterpret_cast<const std::uint8_t*>(&voxels[first + index]);
      const Voxel& voxel = voxels[first + index];
      const Float4 normal = widen(reinterpret_cast<const std::int8_t*>(bytes + 8)) * (1.0F / 127);
      const auto withSlab = [&](Float4 direction)
      {
        const Float4 product = direction * normal;
        direction[3] = product[0] + product[1] + product[2];
        return direction;
      };
      Float4 upper = (widen(bytes + 4) - widen(bytes) + 1) * 0.5F;
      Float4 lower = -upper;
      lower[3] = static_cast<float>(voxel.slab[0]) / 8;
      upper[3] = static_cast<float>(voxel.slab[1]) / 8;
      const float w = divided[3];
      const Float4 perSight = 1 / withSlab(map.sight(divided[0], divided[1]) + 1e-30F);
      const Float4 right = withSlab(map.across[0]) * w;
      const Float4 up = withSlab(map.across[1]) * w;
      for (int x = pixels[0], y = pixels[1]; y <= pixels[3];)
      {
        const Float4 from =
          right * (static_cast<float>(x) - divided[0]) + up * (static_cast<float>(y) - divided[1]);
        const Float4 one = (lower - slack - from) * perSight;
        const Float4 other = (upper + slack - from) * perSight;
        const float enters = mostLane(least(one, other));
        const float leaves = leastLane(most(one, other));
        const float middle = 0.5F * (enters + leaves);
        const float nearness =
          (divided[2] * w + middle * map.nearnessAlong) / (w + middle * map.wAlong);
        const int pixel = y * width + x;
        const bool wins = (enters <= leaves) & (nearness > nearness_[pixel]);
        const int target = wins ? pixel : width * (height + 1);
        nearness_[target] = nearness;
        numbers_[target] = number + index;
        const bool isLast = x == pixels[2];
        x = isLast ? pixels[0] : x + 1;
        y += isLast;
      }
    }
  }
}

/// Row by row. An edge gives the same numbers in both of its triangles, so there are no cracks.
inline void Tile::drawTriangle(Float4 a, Float4 b, Float4 c, std::uint32_t number)
{
  const Float4 u = b - a;
  const Float4 v = c - a;
  const float perArea = 1 / (u[0] * v[1] - u[1] * v[0]);
  const float perX = (u[2] * v[1] - v[2] * u[1]) * perArea;
  const float perY = (v[2] * u[0] - u[2] * v[0]) * perArea;
  const float nearest = std::max({ a[2], b[2], c[2] });

  // One edge in each lane, from its lower end.
  const Float4 xs{ a[0], b[0], c[0], c[0] };
  const Float4 ys{ a[1], b[1], c[1], c[1] };
  const Float4 nextXs{ b[0], c[0], a[0], a[0] };
  const Float4 nextYs{ b[1], c[1], a[1], a[1] };
  const Int4 rises = ys < nextYs;
  const Float4 fromX = rises ? xs : nextXs;
  const Float4 fromY = rises ? ys : nextYs;
  const Float4 toY = rises ? nextYs : ys;
  const Float4 slopes = ((rises ? nextXs : xs) - fromX) / (toY - fromY);

  const Int4 pixels = pixelsBetween(least(a, least(b, c)), most(a, most(b, c)), columns_, rows_);
  const Float4 limit = all4(static_cast<float>(columns_));
  for (int y = pixels[1]; y <= pixels[3]; ++y)
  {
    const auto row = static_cast<float>(y);
    const Int4 crosses = (fromY <= row) & (toY > row);
    const Float4 at = least(most(fromX + slopes * (row - fromY), all4(0)), limit);
    const Int4 ends =
      roundUp(Float4{ leastLane(crosses ? at : limit), mostLane(crosses ? at : all4(0)), 0, 0 });
    const float start = a[2] + (row - a[1]) * perY;
    float* const nearnesses = &nearness_[y * width];
    std::uint32_t* const numbers = &numbers_[y * width];
    for (int x = ends[0]; x < ends[1]; x += 4)
    {
      const Int4 columns = Int4{ 0, 1, 2, 3 } + x;
      const Float4 nearness =
        least(start + (__builtin_convertvector(columns, Float4) - a[0]) * perX, all4(nearest));
      Float4 before;
      Int4 numbersBefore;
      std::memcpy(&before, nearnesses + x, sizeof(before));
      std::memcpy(&numbersBefore, numbers + x, sizeof(numbersBefore));
      const Int4 wins = (nearness > before) & (columns < ends[1]);
      before = wins ? nearness : before;
      numbersBefore = wins ? Int4{} + static_cast<std::int32_t>(number) : numbersBefore;
      std::memcpy(nearnesses + x, &before, sizeof(before));
      std::memcpy(numbers + x, &numbersBefore, sizeof(numbersBefore));
    }
  }
}

void Tile::drawClipped(const std::array<Float4, 3>& corners, std::uint32_t number)
{
  static constexpr std::array<Float4, 5> planes{ { { 0, 0, -1, 1 }, { 1, 0, 0, guardBand },
    { -1, 0, 0, guardBand }, { 0, 1, 0, guardBand }, { 0, -1, 0, guardBand } } };
  std::array<Float4, 12> polygon{ corners[0], corners[1], corners[2] };
  std::size_t count = 3;
  for (const Float4 plane : planes)
  {
    const auto height4 = [&](Float4 point)
    {
      const Float4 product = point * plane;
      return product[0] + product[1] + product[2] + product[3];
    };
    const std::array<Float4, 12> old = polygon;
    const std::size_t oldCount = std::exchange(count, 0);
    for (std::size_t index = 0; index < oldCount && count + 2 <= polygon.size(); ++index)
    {
      const Float4 from = old[index];
      const Float4 to = old[(index + 1) % oldCount];
      const bool isInside = height4(from) >= 0;
      polygon[count] = from;
      count += isInside ? 1 : 0;
      if (isInside != (height4(to) >= 0))
      {
        const Float4 in = isInside ? from : to;
        const Float4 out = isInside ? to : from;
        polygon[count++] = in + (out - in) * (height4(in) / (height4(in) - height4(out)));
      }
    }
  }
  for (std::size_t index = 0; index < count; ++index)
  {
    polygon[index] *= 1 / polygon[index][3];
  }
  for (std::size_t last = 2; last < count; ++last)
  {
    drawTriangle(polygon[0], polygon[last - 1], polygon[last], number);
  }
}

OUTCROP_WIDE void Tile::drawLeaf(const TileNode& drawn)
{
  const Payload& leaf = *drawn.payload;
  const TileMap map = drawn.map;
  std::array<Float4, 256> divided;
  std::array<std::uint8_t, Cluster::mostTriangles> candidates{};
  for (std::uint32_t index = 0; index < leaf.clusters.size(); ++index)
  {
    const Cluster& cluster = leaf.clusters[index];
    if (!(cluster.roles & Cluster::Drawn) || isHidden(map, cluster.bounds))
    {
      continue;
    }
    const auto number = static_cast<std::uint32_t>(batches_.size() * batchSize);
    batches_.push_back({ static_cast<std::uint32_t>(nodes_.size() - 1), index });
    counts.triangles += cluster.faceCount;
    const Vertex* vertices = &leaf.vertices[cluster.firstVertex];
    const Face* faces = &leaf.faces[cluster.firstFace];
    const auto mapped = [&](int vertex) { return map(lanes(vertices[vertex].position, 0)); };

    // The last lane tells whether a vertex lies beyond a plane at which triangles are clipped.
    for (int vertex = 0; vertex < cluster.vertexCount; ++vertex)
    {
      const Float4 point = mapped(vertex);
      divided[vertex] = point * (1 / point[3]);
      const Float4 excess = __builtin_shufflevector(magnitude(point), point, 0, 1, 6, 6) -
        Float4{ guardBand, guardBand, 1, 1 } * point[3];
      divided[vertex][3] = mostLane(excess);
    }
    int found = 0;
    for (int face = 0; face < cluster.faceCount; ++face)
    {
      const auto [a, b, c] = faces[face];
      const Float4 high = most(divided[a], most(divided[b], divided[c]));
      if (!(high[3] < 0))
      {
        drawClipped({ mapped(a), mapped(b), mapped(c) }, number + face);
        continue;
      }
      const Float4 low = least(divided[a], least(divided[b], divided[c]));
      candidates[found] = static_cast<std::uint8_t>(face);
      found += !isEmpty(pixelsBetween(low, high, columns_, rows_));
    }
    for (int next = 0; next < found; ++next)
    {
      const auto [a, b, c] = faces[candidates[next]];
      drawTriangle(divided[a], divided[b], divided[c], number + candidates[next]);
    }
  }
}

} // namespace outcrop::farvox
