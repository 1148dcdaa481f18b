#pragma once

#include "Core/Sections/Locator/VolumeMesh.h"

namespace outcrop::sections
{

/// A triangle of a cell's surface, anticlockwise from outside.
struct SeenTriangle
{
  std::array<PointId, 3> ids;
  /// From the apex, in any coordinates in which the cell is of about unit size.
  std::array<Vec3, 3> at;
};

/// Splits a cell that no point sees whole. A ray from the apex is in the cell from where it last
/// entered, or from the apex, up to each triangle through which it leaves. So the cone to such a
/// triangle is cut short wherever a triangle that faces the apex stands before it.
void splitConcaveCell(
  CellId cell, const std::vector<SeenTriangle>& triangles, PointId apex, MeshPart& part);

} // namespace outcrop::sections
