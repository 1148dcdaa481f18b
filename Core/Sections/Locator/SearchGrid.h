#pragma once

#include "Core/Common/Buffer.h"
#include "Core/Geometry/Vec3.h"

#include <cstdint>

namespace outcrop::sections
{

/// The structures of Franceschin (2013), section 3.7.
enum class LocatorKind
{
  Automatic,
  /// Voxels of one size, each with a list of the pieces that reach into it.
  Uniform,
  /// Blocks that each have their own voxel size. A voxel that stays crowded is split again.
  TwoLevel,
  /// Voxels as large as the largest piece, each with the pieces whose centres it holds. It needs no
  /// lists, but a search looks through eight voxels.
  Centroid
};

/// One texel. A branch is split into voxels, whose nodes start at `first`. A leaf has `info`
/// candidates: a list that starts at entry 4 x `first`, or in a centroid grid the pieces from
/// `first`.
struct GridNode
{
  std::uint32_t first;
  std::uint32_t info;

  static constexpr int mostVoxelsAcross = 1023;

  static GridNode branch(std::size_t first, Vec3i counts)
  {
    return { static_cast<std::uint32_t>(first),
      1U << 31 | static_cast<std::uint32_t>(counts.x | counts.y << 10 | counts.z << 20) };
  }
  bool isBranch() const { return info >> 31 != 0; }
  Vec3i counts() const
  {
    return Vector3<std::uint32_t>{ info & 1023, info >> 10 & 1023, info >> 20 & 1023 }.as<int>();
  }
};

/// Tells which pieces may hold a point of the lattice. Shaders/SearchGrid.glsl reads the same
/// layout.
struct SearchGrid
{
  LocatorKind kind = LocatorKind::TwoLevel;
  /// How the lattice is split at the top; these nodes come first, with x fastest.
  Vec3i counts{ 1, 1, 1 };
  /// In a uniform grid, how each of those blocks is split. Their voxels follow, block by block.
  Vec3i blockCounts{ 1, 1, 1 };
  Buffer<GridNode> nodes;
  /// Each list has its likeliest piece first, and repeats its last to fill a texel of four.
  Buffer<std::uint32_t> lists;
  /// The most candidates that any search meets.
  std::size_t longestSearch = 0;
};

inline std::size_t product(Vec3i counts)
{
  return static_cast<std::size_t>(counts.x) * counts.y * counts.z;
}

} // namespace outcrop::sections
