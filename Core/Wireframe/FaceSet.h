#pragma once

#include "Core/Common/Buffer.h"
#include "Core/Geometry/Vec3.h"

#include <cstdint>
#include <vector>

namespace outcrop::wireframe
{

/// The faces of a surface, or of the outer faces of a volume. Each is to be outlined.
struct FaceSet
{
  struct Face
  {
    /// Its corners start here in `corners`.
    std::uint32_t first;
    std::uint32_t count;
    /// The cell of the input that it shows.
    std::uint32_t cell;
    /// The corners are those of triangles, three by three, and not of one polygon.
    bool isSplit;
  };

  Buffer<Vec3> points;
  /// The point of the input that each one is.
  Buffer<std::uint32_t> sourcePoints;
  Buffer<std::uint32_t> corners;
  Buffer<Face> faces;

  const std::uint32_t* cornersOf(const Face& face) const { return corners.data() + face.first; }

  /// Calls visit(a, b, c) for the triangles of a split face, or for a fan across a polygon.
  template <typename Visit>
  void forFan(const Face& face, const Visit& visit) const
  {
    const std::uint32_t* ids = cornersOf(face);
    for (std::uint32_t last = 2; last < face.count; last += face.isSplit ? 3 : 1)
    {
      visit(ids[face.isSplit ? last - 2 : 0], ids[last - 1], ids[last]);
    }
  }
};

} // namespace outcrop::wireframe
