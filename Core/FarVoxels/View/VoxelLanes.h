// Eight voxels at once, one in each lane. One at a time, the processor would mostly wait for its
// divisions and roots. The formulas are those of Shaders/FarVoxelPoints.vert.glsl.

#if defined(OUTCROP_VOXEL_LANES_H) == defined(HWY_TARGET_TOGGLE)
#ifdef OUTCROP_VOXEL_LANES_H
#undef OUTCROP_VOXEL_LANES_H
#else
#define OUTCROP_VOXEL_LANES_H
#endif

#include "Core/FarVoxels/View/SplatTile.h"

HWY_BEFORE_NAMESPACE();
namespace outcrop::farvox::HWY_NAMESPACE
{

/// The first `Size` bytes of eight records.
template <std::size_t Size>
class RecordLanes
{
public:
  template <typename Record>
  explicit RecordLanes(const std::array<const Record*, 8>& records)
  {
    static_assert(Size % 4 == 0 && Size >= 16 && Size <= sizeof(Record));
#pragma GCC unroll 4
    for (std::size_t start = 0; start < Size; start += 16)
    {
      const std::size_t first = std::min(start, Size - 16);
      const std::array<Float8, 4> four = columns(records, first);
#pragma GCC unroll 4
      for (std::size_t word = 0; word < 4; ++word)
      {
        words_[first / 4 + word] = bitsOf(four[word]);
      }
    }
  }

  Float8 byte(std::size_t place) const
  {
    return asFloats(words_[place / 4] >> static_cast<int>(place % 4 * 8) & 255);
  }
  Float8 signedByte(std::size_t place) const
  {
    return asFloats(words_[place / 4] << static_cast<int>(24 - place % 4 * 8) >> 24);
  }
  Vec8 bytes(std::size_t place, std::size_t step = 1) const
  {
    return { byte(place), byte(place + step), byte(place + 2 * step) };
  }
  Vec8 normal(std::size_t place, std::size_t step = 1) const
  {
    return Vec8{ signedByte(place), signedByte(place + step), signedByte(place + 2 * step) } *
      (1.0F / 127);
  }

private:
  std::array<Int8, Size / 4> words_;
};

/// From `first` on. The last before `end` is repeated to fill the lanes.
inline std::array<const Voxel*, 8> eightOf(
  const std::vector<Voxel>& voxels, std::uint32_t first, std::uint32_t end)
{
  std::array<const Voxel*, 8> eight{};
  for (std::uint32_t lane = 0; lane < 8; ++lane)
  {
    eight[lane] = &voxels[std::min(first + lane, end - 1)];
  }
  return eight;
}

/// Where the boxes of eight voxels are on a tile.
struct ProjectedVoxels
{
  template <std::size_t Size>
  ProjectedVoxels(const RecordLanes<Size>& voxels, const TileMap& map)
  {
    const Vec8 low = voxels.bytes(offsetof(Voxel, low));
    size = voxels.bytes(offsetof(Voxel, high)) - low + all8(Vec3f{ 1, 1, 1 });
    const Vec8 place = low + size * 0.5F;
    const auto row = [&](int lane) {
      return all8(Vec3f{ map.axes[0][lane], map.axes[1][lane], map.axes[2][lane] });
    };
    w = dot(row(3), place) + map.start[3];
    perW = 1 / w;
    x = (dot(row(0), place) + map.start[0]) * perW;
    y = (dot(row(1), place) + map.start[1]) * perW;
    nearness = (dot(row(2), place) + map.start[2]) * perW;
    xSlopes = (row(0) - row(3) * x) * perW;
    ySlopes = (row(1) - row(3) * y) * perW;
  }

  Int8 isInFront() const { return (w > 0) & (nearness < 1); }

  /// In steps.
  Vec8 size;
  /// Of the centres.
  Float8 x, y, nearness, w, perW;
  /// How many pixels a step along each axis moves a point.
  Vec8 xSlopes, ySlopes;
};

} // namespace outcrop::farvox::HWY_NAMESPACE
HWY_AFTER_NAMESPACE();

#endif
