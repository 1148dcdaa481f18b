// In the `polar` geometries here, x is the radius and y the angle in degrees.

#pragma once

#include "Core/Reservoir/Grid/ReservoirModel.h"

namespace outcrop::reservoir
{

/// Whether a cell spans half a turn or more, which no hexahedron can.
bool hasWideSectors(const CornerPointGeometry& polar, const GridSize& size);

/// About the z axis, with angles from x towards y. If sectors are wide, all angles shrink until the
/// widest is a quarter turn, and a warning says so.
CornerPointGeometry aroundOrigin(
  const CornerPointGeometry& polar, const GridSize& size, std::vector<std::string>& warnings);

/// A radial refinement about the middle of its host columns. Its outer ring, to which the file
/// gives the radius of a circle of equal area, is moved onto their sides.
CornerPointGeometry withinHosts(const CornerPointGeometry& polar, const GridSize& size,
  const LocalGrid& local, const CornerPointGeometry& parent, const GridSize& parentSize);

} // namespace outcrop::reservoir
