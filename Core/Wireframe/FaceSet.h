#pragma once

#include "Core/Curved/Elements.h"
#include "Core/Curved/FaceGrid.h"

#include <cstdint>
#include <vector>

namespace outcrop::wireframe
{

/// The faces of a surface, or of the outer faces of a volume. Each is to be outlined.
struct FaceSet
{
  static constexpr std::uint32_t flat = UINT32_MAX;

  struct Face
  {
    /// Its corners start here in `corners`.
    std::uint32_t first;
    std::uint32_t count;
    /// The cell of the input that it shows.
    std::uint32_t cell;
    /// The corners are those of triangles, three by three, and not of one polygon.
    bool isSplit;
    /// For a curved face, whose corners are the points of its grid.
    std::uint32_t element = flat;
  };

  Buffer<Vec3> points;
  /// The point of the input that each one is.
  Buffer<std::uint32_t> sourcePoints;
  Buffer<std::uint32_t> corners;
  Buffer<Face> faces;
  /// Of the curved faces, over `points`, and the steps of all their grids.
  curved::Elements elements;
  int steps = 1;

  FaceGrid gridOf(const Face& face) const
  {
    return { steps, static_cast<int>(face.count) != (steps + 1) * (steps + 1) };
  }

  const std::uint32_t* cornersOf(const Face& face) const { return corners.data() + face.first; }

  /// Calls visit(a, b, c) for the triangles of a split or curved face, or for a fan across a
  /// polygon.
  template <typename Visit>
  void forFan(const Face& face, const Visit& visit) const
  {
    const std::uint32_t* ids = cornersOf(face);
    if (face.element != flat)
    {
      gridOf(face).forTriangles([&](auto a, auto b, auto c) { visit(ids[a], ids[b], ids[c]); });
      return;
    }
    for (std::uint32_t last = 2; last < face.count; last += face.isSplit ? 3 : 1)
    {
      visit(ids[face.isSplit ? last - 2 : 0], ids[last - 1], ids[last]);
    }
  }
};

} // namespace outcrop::wireframe
