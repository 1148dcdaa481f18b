// The first pass over a tile: which opaque thing is nearest at the centre of each pixel.

#include "Core/FarVoxels/View/Tile.h"
#include "Core/FarVoxels/View/VoxelLanes.h"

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

/// Two parallel planes of each of eight voxels, as the rays through nearby pixels meet them.
class PlanePairs
{
public:
  /// `along` measures a direction across the planes, which lie at `low` and `high` of the centre.
  template <typename Along>
  PlanePairs(
    const Along& along, Float8 low, Float8 high, const Vec8& sight, const TileMap& map, Float8 w)
  {
    const Float8 perSight = 1 / (along(sight) + 1e-30F);
    enters_ = least(low * perSight, high * perSight);
    leaves_ = most(low * perSight, high * perSight);
    perRight_ = along(all8(firstThree(map.across[0]))) * w * perSight;
    perUp_ = along(all8(firstThree(map.across[1]))) * w * perSight;
  }

  /// Narrows the part of the ray that is inside, for a pixel so far from the centre.
  void narrow(Float8 right, Float8 up, Float8& enters, Float8& leaves) const
  {
    const Float8 shift = perRight_ * right + perUp_ * up;
    enters = most(enters, enters_ - shift);
    leaves = least(leaves, leaves_ - shift);
  }

private:
  Float8 enters_, leaves_, perRight_, perUp_;
};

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
  for (int column = pixels[0]; column <= pixels[2]; column += 8)
  {
    const Int8 isInside = laneNumbers + column <= pixels[2];
    for (int row = pixels[1]; row <= pixels[3]; row += 4)
    {
      Float8 farthest = all8(2);
      for (int next = 0; next < 4; ++next)
      {
        Float8 eight;
        std::memcpy(
          &eight, &nearness_[std::min(row + next, pixels[3]) * width + column], sizeof(eight));
        farthest = least(farthest, eight);
      }
      if (laneBits(isInside & (farthest < nearest)) != 0)
      {
        return false;
      }
    }
  }
  return true;
}

/// The ray through each pixel near a voxel meets the planes of its box and of its slab.
OUTCROP_WIDE void Tile::drawVoxels(const TileNode& drawn, Run run)
{
  const TileMap& map = drawn.map;
  counts.voxels += run.size();
  // Each voxel's box and planes are a little larger than they say, so that rounding opens no gaps.
  constexpr float slack = 0.02F;
  for (std::uint32_t first = run.first; first < run.end; first += 8)
  {
    const RecordLanes<16> voxels(eightOf(drawn.payload->opaque, first, run.end));
    const ProjectedVoxels at(voxels, map);
    const Vec8 half = at.size * all8(0.5F) + all8(Vec3f{ slack, slack, slack });
    const auto pixelsAround = [&](Float8 centre, const Vec8& slopes, int count)
    {
      const Float8 extent = 1.02F * dot(magnitude(slopes), half);
      const Int8 low = roundUp(clamped(centre - extent, 0, 1e6F));
      const Int8 high = -roundUp(clamped(-centre - extent, static_cast<float>(1 - count), 1e6F));
      return std::array<Int8, 2>{ low, high - low + 1 };
    };
    const auto [left, columns] = pixelsAround(at.x, at.xSlopes, columns_);
    const auto [bottom, rows] = pixelsAround(at.y, at.ySlopes, rows_);
    const Int8 isShown = at.isInFront() & (columns > 0) & (rows > 0);
    const int mostPixels = mostLane(isShown & (isShown & columns) * rows);

    const Vec8 sight = sightsAt(map, at.x, at.y);
    const Vec8 normal = voxels.normal(offsetof(Voxel, slabNormal));
    const auto slabEnd = [&](int end)
    { return voxels.signedByte(offsetof(Voxel, slab) + end) / 8; };
    const std::array<PlanePairs, 4> planes{ PlanePairs([](const Vec8& of) { return of.x; }, -half.x,
                                              half.x, sight, map, at.w),
      PlanePairs([](const Vec8& of) { return of.y; }, -half.y, half.y, sight, map, at.w),
      PlanePairs([](const Vec8& of) { return of.z; }, -half.z, half.z, sight, map, at.w),
      PlanePairs([&](const Vec8& of) { return dot(of, normal); }, slabEnd(0) - slack,
        slabEnd(1) + slack, sight, map, at.w) };

    const auto number = static_cast<std::uint32_t>(batches_.size() * batchSize);
    batches_.push_back({ static_cast<std::uint32_t>(nodes_.size() - 1), first });
    Int8 x = left;
    Int8 y = bottom;
    for (int step = 0; step < mostPixels; ++step)
    {
      Float8 enters = all8(-Boxf::huge);
      Float8 leaves = all8(Boxf::huge);
      for (const PlanePairs& pair : planes)
      {
        pair.narrow(asFloats(x) - at.x, asFloats(y) - at.y, enters, leaves);
      }
      const Float8 middle = 0.5F * (enters + leaves);
      const Float8 nearness =
        (at.nearness * at.w + middle * map.nearnessAlong) / (at.w + middle * map.wAlong);
      const Int8 pixels = y * width + x;
      for (unsigned hits = laneBits(isShown & (y < bottom + rows) & (enters <= leaves)); hits != 0;
           hits &= hits - 1)
      {
        // Without a branch that could be mispredicted.
        const int lane = __builtin_ctz(hits);
        const int target = nearness[lane] > nearness_[pixels[lane]] ? pixels[lane] : sparePixel;
        nearness_[target] = nearness[lane];
        numbers_[target] = number + std::min<std::uint32_t>(lane, run.end - 1 - first);
      }
      const Int8 isLast = x + 1 == left + columns;
      x = isLast ? left : x + 1;
      y -= isLast;
    }
  }
}

/// Eight rows at a time, as most rows of a thin triangle hold no pixel. An edge gives the same
/// numbers in both of its triangles, so there are no cracks.
inline void Tile::drawTriangle(Float4 a, Float4 b, Float4 c, std::uint32_t number)
{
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

  const Float4 u = b - a;
  const Float4 v = c - a;
  const float perArea = 1 / (u[0] * v[1] - u[1] * v[0]);
  const float perX = (u[2] * v[1] - v[2] * u[1]) * perArea;
  const float perY = (v[2] * u[0] - u[2] * v[0]) * perArea;
  const Float4 high = most(a, most(b, c));

  const Int4 pixels = pixelsBetween(least(a, least(b, c)), high, columns_, rows_);
  for (int bottom = pixels[1]; bottom <= pixels[3]; bottom += 8)
  {
    const Int8 rows = laneNumbers + bottom;
    const Float8 heights = asFloats(rows);
    Float8 lefts = all8(guardBand);
    Float8 rights{};
    for (int edge = 0; edge < 3; ++edge)
    {
      const Int8 crosses = (fromY[edge] <= heights) & (toY[edge] > heights);
      const Float8 at = fromX[edge] + slopes[edge] * (heights - fromY[edge]);
      lefts = crosses ? least(at, lefts) : lefts;
      rights = crosses ? most(at, rights) : rights;
    }
    const Int8 firsts = roundUp(most(lefts, Float8{}));
    const Int8 ends = roundUp(least(rights, all8(static_cast<float>(columns_))));
    const Float8 starts = a[2] + (heights - a[1]) * perY;
    for (unsigned left = laneBits((firsts < ends) & (rows < rows_)); left != 0; left &= left - 1)
    {
      const int lane = __builtin_ctz(left);
      float* const nearnesses = &nearness_[rows[lane] * width];
      std::uint32_t* const numbers = &numbers_[rows[lane] * width];
      for (int x = firsts[lane]; x < ends[lane]; x += 8)
      {
        const Int8 columns = laneNumbers + x;
        const Float8 nearness =
          least(starts[lane] + (asFloats(columns) - a[0]) * perX, all8(high[2]));
        Float8 before;
        Int8 numbersBefore;
        std::memcpy(&before, nearnesses + x, sizeof(before));
        std::memcpy(&numbersBefore, numbers + x, sizeof(numbersBefore));
        const Int8 wins = (nearness > before) & (columns < ends[lane]);
        before = wins ? nearness : before;
        numbersBefore = wins ? Int8{} + static_cast<std::int32_t>(number) : numbersBefore;
        std::memcpy(nearnesses + x, &before, sizeof(before));
        std::memcpy(numbers + x, &numbersBefore, sizeof(numbersBefore));
      }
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
