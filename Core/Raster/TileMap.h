#pragma once

#include "Core/Geometry/Camera.h"

#include <vector>

namespace outcrop::raster
{

/// From points to a tile. Its four numbers are x and y in pixels, with whole numbers at their
/// centres, the nearness, and w, by which the other three are to be divided. Nearness is 1 - the
/// window's depth.
struct TileMap
{
  /// For points in units of `unit` from `origin`.
  TileMap(const Camera& view, const PixelRect& tile, Vec3 origin, double unit);

  using Four = std::array<float, 4>;

  std::array<Four, 3> axes;
  Four start;
  /// The sight through a pixel, away from the eye, is the sum of these times x, y and 1. An area's
  /// normal times that is its pixels times w squared.
  std::array<Four, 3> sights;
  /// The steps that move a point by one in x and in y, and leave the nearness alone.
  std::array<Four, 2> across;
  /// What a step along a sight adds to the nearness and to w.
  float nearnessAlong;
  float wAlong;
};

/// No tile is larger.
constexpr int tileWidth = 256;
constexpr int tileHeight = 128;

/// Parts of an area that are alike in size. Even a small one gives each thread some.
std::vector<PixelRect> tilesOf(const PixelRect& area);

} // namespace outcrop::raster
