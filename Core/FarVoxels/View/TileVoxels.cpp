// The first pass over a tile, for voxels: which is nearest at the centre of each pixel.

#undef HWY_TARGET_INCLUDE
#define HWY_TARGET_INCLUDE "Core/FarVoxels/View/TileVoxels.cpp"
#include <hwy/foreach_target.h>

#include "Core/FarVoxels/View/SplatTile.h"
#include "Core/FarVoxels/View/VoxelLanes.h"

HWY_BEFORE_NAMESPACE();
namespace outcrop::farvox::HWY_NAMESPACE
{

namespace
{

/// Two parallel planes of each of eight voxels, as the rays through nearby pixels meet them.
class PlanePairs
{
public:
  /// `along` measures a direction across the planes, which lie at `low` and `high` of the centre.
  template <typename Along>
  PlanePairs(const Along& along, const Float8& low, const Float8& high, const Vec8& sight,
    const TileMap& map, const Float8& w)
  {
    const Float8 perSight = 1 / (along(sight) + 1e-30F);
    enters_ = least(low * perSight, high * perSight);
    leaves_ = most(low * perSight, high * perSight);
    perRight_ = along(all8(firstThree(map.across[0]))) * w * perSight;
    perUp_ = along(all8(firstThree(map.across[1]))) * w * perSight;
  }

  /// Narrows the part of the ray that is inside, for a pixel so far from the centre.
  void narrow(const Float8& right, const Float8& up, Float8& enters, Float8& leaves) const
  {
    const Float8 shift = perRight_ * right + perUp_ * up;
    enters = most(enters, enters_ - shift);
    leaves = least(leaves, leaves_ - shift);
  }

private:
  Float8 enters_, leaves_, perRight_, perUp_;
};

} // namespace

/// The ray through each pixel near a voxel meets the planes of its box and of its slab.
OUTCROP_KERNEL void SplatTile::drawVoxels(const TileNode& drawn, Run run)
{
  const TileMap& map = drawn.map;
  counts.voxels += run.size();
  // Each voxel's box and planes are a little larger than they say, so that rounding opens no gaps.
  constexpr float slack = 0.02F;
  for (std::uint32_t first = run.first; first < run.end; first += 8)
  {
    const RecordLanes<16> voxels(eightOf(drawn.payload->opaque, first, run.end));
    const ProjectedVoxels at(voxels, map);
    const Vec8 half = at.size * 0.5F + all8(Vec3f{ slack, slack, slack });
    const auto pixelsAround = [&](const Float8& centre, const Vec8& slopes, int count)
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
      Float8 enters = -Boxf::huge;
      Float8 leaves = Boxf::huge;
      for (const PlanePairs& pair : planes)
      {
        pair.narrow(asFloats(x) - at.x, asFloats(y) - at.y, enters, leaves);
      }
      const Float8 middle = 0.5F * (enters + leaves);
      const std::array nearness =
        ((at.nearness * at.w + middle * map.nearnessAlong) / (at.w + middle * map.wAlong)).all();
      const std::array pixels = (y * width + x).all();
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
      x = select(isLast, left, x + 1);
      y -= isLast;
    }
  }
}

} // namespace outcrop::farvox::HWY_NAMESPACE
HWY_AFTER_NAMESPACE();
