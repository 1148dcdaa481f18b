#pragma once

#include "Core/Geometry/Affine.h"
#include "Core/Geometry/Polygon.h"
#include "Core/Sections/Shapes/SectionSurface.h"

#include <array>

namespace outcrop::sections
{

/// What a cut-out removes.
struct ConvexVolume
{
  /// Distances from the planes of its faces, which are negative within it.
  std::vector<Affine> sides;
  /// Its boundary, with normals where it stands for a curved one.
  SectionSurface walls;
};

/// From a corner and the three edges that leave it.
ConvexVolume boxVolume(Vec3 corner, const std::array<Vec3, 3>& edges);
ConvexVolume sphereVolume(Vec3 centre, double radius);
/// Long enough to pass right through the box of the mesh.
ConvexVolume cylinderVolume(Vec3 centre, Vec3 axis, double radius, const Box& mesh);

/// Throws an Error unless the triangles enclose a convex volume. Their winding is no matter.
ConvexVolume enclosedVolume(SectionSurface walls);

} // namespace outcrop::sections
