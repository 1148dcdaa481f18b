#pragma once

#include "Core/Curved/Elements.h"
#include "Core/Geometry/Affine.h"
#include "Core/Geometry/Box.h"

#include <functional>

namespace outcrop::wireframe
{

/// Straight pieces of lines, and dots, whose ends are mixes of the input's points.
struct Strokes
{
  /// Two for each. Those of a dot are the same.
  AddedPoints ends;
  Buffer<std::uint32_t> cells;

  std::size_t size() const { return cells.size(); }
};

/// Gives the position of one of the input's points, on any thread.
using PositionReader = std::function<Vec3(std::uint32_t)>;

std::vector<Vec3> positionsOf(const AddedPoints& points, const PositionReader& read);

/// Round those that are finite.
Box finiteBoundsOf(const std::vector<Vec3>& positions);

/// Cells without volume, as straight pieces between points that are mixes of the input's.
struct ThinMesh
{
  template <std::size_t Corners>
  struct Piece
  {
    std::array<std::uint32_t, Corners> corners;
    std::uint32_t cell;
  };

  AddedPoints points;
  /// A vertex is a segment without length.
  std::vector<Piece<2>> segments;
  std::vector<Piece<3>> triangles;

  bool empty() const { return segments.empty() && triangles.empty(); }

  /// Adds a curved line, triangle or quadrilateral in several steps.
  void addCurved(const curved::Elements& one, int dimension, bool isTriangle, std::uint32_t cell);

  /// Adds a stroke between two mixes of a piece's corners.
  template <std::size_t Corners>
  void addStroke(const Piece<Corners>& piece, Vec3 from, Vec3 to, Strokes& strokes) const
  {
    for (const Vec3 shares : { from, to })
    {
      for (std::size_t corner = 0; corner < Corners; ++corner)
      {
        const double share = shares[static_cast<int>(corner)];
        const std::size_t* ends = &points.starts[piece.corners[corner]];
        for (std::size_t term = ends[0]; term < ends[1] && share != 0; ++term)
        {
          strokes.ends.weights.push_back(
            { points.weights[term].point, share * points.weights[term].weight });
        }
      }
      strokes.ends.starts.push_back(strokes.ends.weights.size());
    }
    strokes.cells.push_back(piece.cell);
  }
};

/// What is left of the segments within a convex volume, or outside it. Without `sides`, which are
/// negative within it, the volume is all space.
Strokes beamsOf(const ThinMesh& mesh, const std::vector<Vec3>& positions,
  const std::vector<Affine>& sides, bool keepsInside);

} // namespace outcrop::wireframe
