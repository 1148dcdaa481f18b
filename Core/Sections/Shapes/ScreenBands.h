#pragma once

#include "Core/Geometry/Camera.h"
#include "Core/Geometry/Polygon.h"
#include "Core/Sections/Locator/Occupancy.h"

namespace outcrop::sections
{

/// The part of a polygon that is seen between these pixels. Here cameras are on the lattice.
Polygon clipToPixels(Polygon polygon, const Camera& view, const PixelRect& pixels);

/// The parts of a polygon in the plane dot(normal, point) = height that may meet the mesh. They are
/// cut along the borders of pixels, so that they join without cracks however they are rounded.
std::vector<Polygon> occupiedParts(const Polygon& polygon, Vec3 normal, double height,
  const Occupancy& occupancy, const Camera& view);

} // namespace outcrop::sections
