#pragma once

#include "Core/Sections/VolumeMesh.h"

namespace outcrop
{

/// Each face lists its points in turn, in either direction.
using PolyhedronFaces = std::vector<std::vector<PointId>>;

/// Splits a polyhedron into pieces. One that is all visible from its centre becomes pyramids over
/// its faces, which fit those of any neighbour even where a face is warped. Any other is cut along
/// the planes of its faces into convex parts.
void splitPolyhedron(
  CellId cell, const PolyhedronFaces& faces, const Buffer<Vec3>& points, MeshPart& part);

} // namespace outcrop
