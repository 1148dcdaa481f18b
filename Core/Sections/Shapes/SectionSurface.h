#pragma once

#include "Core/Geometry/Polygon.h"

#include <cstdint>
#include <optional>
#include <vector>

namespace outcrop::sections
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

/// Consecutive triangles that sample the mesh in one plane.
struct FlatPart
{
  /// In `triangles`.
  std::size_t begin;
  std::size_t end;
  Vec3 normal;
  Vec3 point;
};

/// Nothing for a curved surface: one that has normals or hundreds of planes, unless all are one.
std::vector<FlatPart> flatParts(const SectionSurface& surface);

/// Whether it samples the mesh on lines alone, as a tube round a well does.
bool samplesLines(const SectionSurface& surface);

/// The triangles where they are drawn.
std::vector<Polygon> polygonsOf(const SectionSurface& surface);

} // namespace outcrop::sections
