#pragma once

#include "Core/Curved/Elements.h"
#include "Core/Geometry/Box.h"

#include <array>
#include <cstdint>
#include <vector>

namespace outcrop::sections
{

using CellId = std::uint32_t;
using PointId = std::uint32_t;

/// A tetrahedron or a trilinear hexahedron: a whole cell, a part of a polyhedron, or the hull of a
/// curved cell.
///
/// A hexahedron's corner i has the natural coordinates (i & 1, i >> 1 & 1, i >> 2), and its face
/// 2 a + s lies where coordinate a equals s. Corners may repeat, which gives wedges and pyramids.
/// A tetrahedron uses four corners, and its face i lies opposite corner i.
struct Piece
{
  std::array<PointId, 8> corners;
  CellId cell;
  bool isTetrahedron;
  /// One bit for each face that lies inside the cell, and so is no part of its wireframe.
  std::uint8_t innerFaces;

  int cornerCount() const { return isTetrahedron ? 4 : 8; }

  static Piece tetrahedron(CellId cell, const std::array<PointId, 4>& ids);
  /// Around the bottom, then around the top, as VTK orders the points of these shapes.
  static Piece hexahedron(CellId cell, const std::array<PointId, 8>& ids);
  static Piece wedge(CellId cell, const std::array<PointId, 6>& ids);
  static Piece pyramid(CellId cell, const std::array<PointId, 5>& ids);
};

inline Piece Piece::tetrahedron(CellId cell, const std::array<PointId, 4>& ids)
{
  return { { ids[0], ids[1], ids[2], ids[3], ids[3], ids[3], ids[3], ids[3] }, cell, true, 0 };
}

inline Piece Piece::hexahedron(CellId cell, const std::array<PointId, 8>& ids)
{
  return { { ids[0], ids[1], ids[3], ids[2], ids[4], ids[5], ids[7], ids[6] }, cell, false, 0 };
}

inline Piece Piece::wedge(CellId cell, const std::array<PointId, 6>& ids)
{
  return hexahedron(cell, { ids[0], ids[1], ids[2], ids[2], ids[3], ids[4], ids[5], ids[5] });
}

inline Piece Piece::pyramid(CellId cell, const std::array<PointId, 5>& ids)
{
  return hexahedron(cell, { ids[0], ids[1], ids[2], ids[3], ids[4], ids[4], ids[4], ids[4] });
}

/// The pieces of some cells. Threads fill one part each.
struct MeshPart
{
  /// The number of the input's points. In this part, ids from here on are its added points.
  PointId firstAdded = 0;
  Buffer<Piece> pieces;
  AddedPoints added;
  /// The curved cells, and the place of each among the pieces.
  curved::Elements elements;
  std::vector<std::size_t> curvedPieces;

  /// `rationalWeights` may be null.
  void addCurved(
    CellId cell, const curved::Basis& basis, const PointId* nodes, const double* rationalWeights);
  /// Adds a point made from the input's points, unless it is simply one of them.
  PointId addPoint(const std::vector<Weight>& weights);
};

/// Any mesh of 3D cells, reduced to tetrahedra and hexahedra.
struct VolumeMesh
{
  /// The input's points, then the added ones, then the corners of hulls.
  Buffer<Vec3> points;
  Buffer<Piece> pieces;
  AddedPoints added;
  /// What each piece holds; empty if no cell is curved.
  curved::Elements elements;
  /// Around the cells that have no pieces because they were not asked for.
  Box leftOut;
  /// 0 for each piece that need not be found; empty if all must be.
  Buffer<std::uint8_t> isWanted;
};

/// Joins the parts in order, and computes the positions of their added points.
VolumeMesh joinParts(Buffer<Vec3> points, std::vector<MeshPart> parts);

/// Throws an Error if a mesh of this size cannot be numbered.
void requireNumbersForMesh(std::uint64_t points, std::uint64_t pieces);
/// The same, and if its index would not fit in memory.
void requireRoomForMesh(std::uint64_t points, std::uint64_t pieces);

} // namespace outcrop::sections
