#pragma once

#include "Core/Geometry/Affine.h"
#include "Core/Geometry/Polygon.h"
#include "Core/Sections/Locator/Occupancy.h"

namespace outcrop::sections
{

/// A camera, on the lattice. A point is seen at the pixel (x / w, y / w).
struct LatticeView
{
  Vec3 eye;
  Affine x;
  Affine y;
  Affine w;
  int width;
  int height;
};

/// The part of a polygon that is seen between these pixels.
Polygon clipToPixels(
  Polygon polygon, const LatticeView& view, int left, int right, int bottom, int top);

/// The parts of a polygon in the plane dot(normal, point) = height that may meet the mesh. They are
/// cut along the borders of pixels, so that they join without cracks however they are rounded.
std::vector<Polygon> occupiedParts(const Polygon& polygon, Vec3 normal, double height,
  const Occupancy& occupancy, const LatticeView& view);

} // namespace outcrop::sections
