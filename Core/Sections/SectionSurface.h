#pragma once

#include "Core/Common/Box.h"

#include <cstdint>
#include <optional>
#include <vector>

namespace outcrop
{

/// Triangles on which a mesh is shown. After Franceschin (2013), section 3.3.
struct SectionSurface
{
  /// Where it is drawn.
  std::vector<Vec3> points;
  /// Where the mesh is sampled for each point; empty if that is the point itself.
  std::vector<Vec3> cutCoordinates;
  /// For lighting; empty if each triangle is lit as flat.
  std::vector<Vec3> normals;
  /// Three points for each.
  std::vector<std::uint32_t> triangles;

  const std::vector<Vec3>& samples() const
  {
    return cutCoordinates.empty() ? points : cutCoordinates;
  }
};

/// Around those of the points that are finite.
Box boundsOf(const std::vector<Vec3>& points);

/// The unit normal of the plane in which the surface samples the mesh, if there is one.
std::optional<Vec3> flatNormal(const SectionSurface& surface);

} // namespace outcrop
