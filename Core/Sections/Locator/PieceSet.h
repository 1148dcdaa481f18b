#pragma once

#include "Core/Sections/Locator/CurvedShapes.h"

namespace outcrop::sections
{

/// One texel: a point's whole-number coordinates on the lattice.
struct LatticePoint
{
  Vec3f position;
  float unused;
};

/// The pieces of a mesh that have volume, on the lattice, in buffers laid out for the GPU.
struct PieceSet
{
  Lattice lattice;
  /// Around the mesh's cells, in the model's units.
  Box bounds;
  Buffer<LatticePoint> points;

  /// `cornerStride` ids for each piece.
  Buffer<PointId> corners;
  Buffer<PackedFrame> frames;
  Buffer<CellId> cells;
  /// Empty unless some cell is curved.
  CurvedShapes shapes;

  bool hasTetrahedra = false;
  bool hasHexahedra = false;
  /// Whether the GPU's search has to look at corners: some hexahedron is no parallelepiped, or
  /// there are layers too thin for the 16 bits of the frames.
  bool needsCorners = false;
  bool hasInnerFaces = false;
  /// How far a section may be moved off a face along each axis, and pass over no layer of cells.
  Vec3 longestNudge{ 0, 0, 0 };

  std::size_t size() const { return cells.size(); }
  int cornerStride() const { return hasHexahedra ? 8 : 4; }

  /// The natural coordinates of a point on the lattice that is in a piece, or close to it.
  std::optional<Vec3> coordinatesIn(std::size_t piece, Vec3 point) const;

  PieceCorners cornersAt(const PointId* ids, bool isTetrahedron) const
  {
    PieceCorners result;
    result.isTetrahedron = isTetrahedron;
    for (int corner = 0; corner < result.count(); ++corner)
    {
      result.at[corner] = points[ids[corner]].position;
    }
    return result;
  }
  PieceCorners cornersOf(const Piece& piece) const
  {
    return cornersAt(piece.corners.data(), piece.isTetrahedron);
  }
  PieceCorners cornersOf(std::size_t piece) const
  {
    return cornersAt(&corners[piece * cornerStride()], frames[piece].isTetrahedron());
  }
};

/// A set with the mesh's points and no pieces yet. Points that are not finite become NaN.
PieceSet placeOnLattice(const VolumeMesh& mesh);

/// Fills the set with the mesh's pieces `order`, all of which have volume.
void addPieces(PieceSet& set, const VolumeMesh& mesh, const Buffer<std::uint32_t>& order,
  const Progress& progress);

} // namespace outcrop::sections
