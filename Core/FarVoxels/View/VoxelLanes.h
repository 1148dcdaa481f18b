#pragma once

// Eight voxels at once, one in each lane. One at a time, the processor would mostly wait for its
// divisions and roots. The formulas are those of Shaders/FarVoxelPoints.vert.glsl.

#include "Core/FarVoxels/View/TileMap.h"

namespace outcrop::farvox
{

using Float8 = float __attribute__((vector_size(32)));
using Int8 = std::int32_t __attribute__((vector_size(32)));
using Vec8 = Vector3<Float8>;

constexpr Int8 laneNumbers{ 0, 1, 2, 3, 4, 5, 6, 7 };

inline Float8 all8(float value)
{
  return value - Float8{};
}

inline Vec8 all8(Vec3f value)
{
  return { all8(value.x), all8(value.y), all8(value.z) };
}

inline Float8 asFloats(Int8 value)
{
  return __builtin_convertvector(value, Float8);
}

/// NaN gives `low`.
inline Float8 clamped(Float8 value, float low, float high)
{
  return least(most(value, all8(low)), all8(high));
}

/// Of values that an int can hold.
inline Int8 roundUp(Float8 value)
{
  const Int8 whole = __builtin_convertvector(value, Int8);
  return whole - (asFloats(whole) < value);
}

inline Float8 squareRoot(Float8 value)
{
  for (int lane = 0; lane < 8; ++lane)
  {
    value[lane] = std::sqrt(value[lane]);
  }
  return value;
}

/// Joins all lanes with an operation whose order is no matter.
template <typename Join>
int joinLanes(Int8 value, const Join& join)
{
  value = join(value, __builtin_shufflevector(value, value, 4, 5, 6, 7, 0, 1, 2, 3));
  value = join(value, __builtin_shufflevector(value, value, 2, 3, 0, 1, 6, 7, 4, 5));
  return join(value, __builtin_shufflevector(value, value, 1, 0, 3, 2, 5, 4, 7, 6))[0];
}

/// A bit for each lane in which a comparison holds.
inline unsigned laneBits(Int8 holds)
{
  return joinLanes(holds & (1 << laneNumbers), [](Int8 a, Int8 b) { return a | b; });
}

inline int mostLane(Int8 value)
{
  return joinLanes(value, [](Int8 a, Int8 b) { return most(a, b); });
}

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
      const auto pair = [&](int lane)
      {
        Int4 low;
        Int4 high;
        std::memcpy(&low, reinterpret_cast<const char*>(records[lane]) + first, 16);
        std::memcpy(&high, reinterpret_cast<const char*>(records[lane + 4]) + first, 16);
        return __builtin_shufflevector(low, high, 0, 1, 2, 3, 4, 5, 6, 7);
      };
      const auto zip = [](Int8 a, Int8 b)
      {
        return std::array<Int8, 2>{ __builtin_shufflevector(a, b, 0, 8, 1, 9, 4, 12, 5, 13),
          __builtin_shufflevector(a, b, 2, 10, 3, 11, 6, 14, 7, 15) };
      };
      const std::array<Int8, 2> even = zip(pair(0), pair(2));
      const std::array<Int8, 2> odd = zip(pair(1), pair(3));
      for (std::size_t half = 0; half < 2; ++half)
      {
        const std::array<Int8, 2> two = zip(even[half], odd[half]);
        words_[first / 4 + 2 * half] = two[0];
        words_[first / 4 + 2 * half + 1] = two[1];
      }
    }
  }

  Float8 byte(std::size_t place) const
  {
    return asFloats(words_[place / 4] >> (place % 4 * 8) & 255);
  }
  Float8 signedByte(std::size_t place) const
  {
    using Unsigned8 = std::uint32_t __attribute__((vector_size(32)));
    const Unsigned8 atTop = reinterpret_cast<Unsigned8>(words_[place / 4]) << (24 - place % 4 * 8);
    return asFloats(reinterpret_cast<Int8>(atTop) >> 24);
  }
  Vec8 bytes(std::size_t place, std::size_t step = 1) const
  {
    return { byte(place), byte(place + step), byte(place + 2 * step) };
  }
  Vec8 normal(std::size_t place, std::size_t step = 1) const
  {
    return Vec8{ signedByte(place), signedByte(place + step), signedByte(place + 2 * step) } *
      all8(1.0F / 127);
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

/// TileMap::sight() for eight pixels.
inline Vec8 sightsAt(const TileMap& map, Float8 x, Float8 y)
{
  return all8(firstThree(map.sights[0])) * x + all8(firstThree(map.sights[1])) * y +
    all8(firstThree(map.sights[2]));
}

/// Where the boxes of eight voxels are on a tile.
struct ProjectedVoxels
{
  template <std::size_t Size>
  ProjectedVoxels(const RecordLanes<Size>& voxels, const TileMap& map)
  {
    const Vec8 low = voxels.bytes(offsetof(Voxel, low));
    size = voxels.bytes(offsetof(Voxel, high)) - low + all8(Vec3f{ 1, 1, 1 });
    const Vec8 place = low + size * all8(0.5F);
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

inline Vec8 magnitude(const Vec8& of)
{
  return { most(of.x, -of.x), most(of.y, -of.y), most(of.z, -of.z) };
}

} // namespace outcrop::farvox
