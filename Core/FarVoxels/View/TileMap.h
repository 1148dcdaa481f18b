#pragma once

#include "Core/FarVoxels/View/Lanes.h"
#include "Core/FarVoxels/View/NodeChoice.h"

namespace outcrop::farvox
{

/// From points to a tile. The lanes are x and y in pixels, with whole numbers at their centres, the
/// nearness, and w, by which the other three are to be divided. Nearness is 1 - the window's depth.
struct TileMap
{
  /// For points in units of `unit` from `origin`.
  TileMap(const Camera& view, const PixelRect& tile, Vec3 origin, double unit);

  Float4 operator()(Float4 point) const
  {
    return axes[0] * point[0] + axes[1] * point[1] + axes[2] * point[2] + start;
  }

  /// What each axis of a box that is `half` as large adds at most, at `divided` on the tile.
  std::array<Float4, 3> reach(Float4 divided, Float4 half) const
  {
    return { magnitude(axes[0] - divided * axes[0][3]) * half[0],
      magnitude(axes[1] - divided * axes[1][3]) * half[1],
      magnitude(axes[2] - divided * axes[2][3]) * half[2] };
  }

  /// Away from the eye through a pixel. An area's normal times this is its pixels times w squared.
  Float4 sight(float x, float y) const { return sights[0] * x + sights[1] * y + sights[2]; }

  std::array<Float4, 3> axes;
  Float4 start;
  std::array<Float4, 3> sights;
  /// The steps that move a point by one in the first lane and in the second, and in no other.
  std::array<Float4, 2> across;
  /// What a step of sight() adds to the nearness and to w.
  float nearnessAlong;
  float wAlong;
};

} // namespace outcrop::farvox
