#pragma once

#include "Core/Reservoir/Grid/CornerPointGeometry.h"

namespace outcrop::reservoir
{

/// Of every cell in file order, with its faces as bilinear surfaces. If the geometry `isRadial`,
/// its x and y are the radius and the angle in degrees.
Buffer<float> cellVolumes(const CornerPointGeometry& geometry, const GridSize& size, bool isRadial);

/// The same for one hexahedron, with its corners in VTK's order.
double hexahedronVolume(const std::array<Vec3, 8>& corners);

/// For every cell, 0 if its top and bottom are one and 1 if not. Much quicker than the volumes.
Buffer<float> cellsWithThickness(const CornerPointGeometry& geometry, const GridSize& size);

} // namespace outcrop::reservoir
