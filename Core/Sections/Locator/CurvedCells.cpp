#include "Core/Sections/Locator/CurvedCells.h"

#include <algorithm>
#include <map>

namespace outcrop::sections
{
namespace
{

/// The points of a cell's lattice, numbered as they are first asked for.
class CellLattice
{
public:
  CellLattice(CellShape shape, int order)
    : shape_(shape)
    , order_(order)
  {
  }

  PointId operator()(int i, int j, int k)
  {
    const auto [entry, isNew] = ids_.try_emplace({ i, j, k }, static_cast<PointId>(ids_.size()));
    if (isNew)
    {
      points_.push_back({ i, j, k });
    }
    return entry->second;
  }

  std::size_t size() const { return points_.size(); }

  Vec3 natural(PointId id) const
  {
    const Vec3 point = points_[id].as<double>();
    const double across = shape_ == CellShape::Pyramid ? std::max(1.0, order_ - point.z) : order_;
    return { point.x / across, point.y / across, point.z / order_ };
  }

  /// One bit for each face of the cell that the point lies on.
  unsigned faces(PointId id) const
  {
    const auto [i, j, k] = points_[id];
    std::array<int, 3> reach{ i, j, k };
    switch (shape_)
    {
      case CellShape::Tetrahedron:
        reach.fill(i + j + k);
        break;
      case CellShape::Wedge:
        reach = { i + j, i + j, k };
        break;
      case CellShape::Pyramid:
        reach = { i + k, j + k, k };
        break;
      case CellShape::Hexahedron:
        break;
    }
    unsigned bits = 0;
    for (int axis = 0; axis < 3; ++axis)
    {
      bits |= (points_[id][axis] == 0 ? 1U : 0U) << (2 * axis);
      bits |= (reach[axis] == order_ ? 2U : 0U) << (2 * axis);
    }
    return bits;
  }

private:
  CellShape shape_;
  int order_;
  std::map<std::array<int, 3>, PointId> ids_;
  std::vector<Vec3i> points_;
};

/// An upright tetrahedron, the octahedron beside it in four, and the inverted one beyond that.
void addTetrahedra(CellLattice& at, int i, int j, int k, int room, std::vector<Piece>& pieces)
{
  if (room < 1)
  {
    return;
  }
  const PointId x = at(i + 1, j, k);
  const PointId y = at(i, j + 1, k);
  const PointId z = at(i, j, k + 1);
  pieces.push_back(Piece::tetrahedron(0, { at(i, j, k), x, y, z }));
  if (room < 2)
  {
    return;
  }
  const PointId xy = at(i + 1, j + 1, k);
  const PointId xz = at(i + 1, j, k + 1);
  const PointId yz = at(i, j + 1, k + 1);
  const std::array<PointId, 4> ring{ x, xy, yz, z };
  for (int side = 0; side < 4; ++side)
  {
    pieces.push_back(Piece::tetrahedron(0, { y, xz, ring[side], ring[(side + 1) % 4] }));
  }
  if (room > 2)
  {
    pieces.push_back(Piece::tetrahedron(0, { xy, xz, yz, at(i + 1, j + 1, k + 1) }));
  }
}

void addWedges(CellLattice& at, int i, int j, int k, int room, std::vector<Piece>& pieces)
{
  // The upright triangle has its right angle at (i, j), the inverted one at (i + 1, j + 1).
  for (int far = 0; far < std::min(room, 2); ++far)
  {
    pieces.push_back(Piece::wedge(0,
      { at(i + far, j + far, k), at(i + 1, j, k), at(i, j + 1, k), at(i + far, j + far, k + 1),
        at(i + 1, j, k + 1), at(i, j + 1, k + 1) }));
  }
}

/// An upright pyramid, a tetrahedron towards each of the next two, and an inverted one between.
void addPyramids(CellLattice& at, int i, int j, int k, int side, std::vector<Piece>& pieces)
{
  if (i >= side || j >= side)
  {
    return;
  }
  const PointId top = at(i, j, k + 1);
  const PointId far = at(i + 1, j + 1, k);
  pieces.push_back(Piece::pyramid(0, { at(i, j, k), at(i + 1, j, k), far, at(i, j + 1, k), top }));
  if (i + 1 < side)
  {
    pieces.push_back(Piece::tetrahedron(0, { at(i + 1, j, k), far, top, at(i + 1, j, k + 1) }));
  }
  if (j + 1 < side)
  {
    pieces.push_back(Piece::tetrahedron(0, { at(i, j + 1, k), far, top, at(i, j + 1, k + 1) }));
  }
  if (i + 1 < side && j + 1 < side)
  {
    pieces.push_back(Piece::pyramid(
      0, { top, at(i + 1, j, k + 1), at(i + 1, j + 1, k + 1), at(i, j + 1, k + 1), far }));
  }
}

Piece hexahedronAt(CellLattice& at, int i, int j, int k)
{
  Piece piece{};
  for (int corner = 0; corner < 8; ++corner)
  {
    piece.corners[corner] = at(i + (corner & 1), j + (corner >> 1 & 1), k + (corner >> 2));
  }
  return piece;
}

/// A piece's face is inside the cell unless all its corners share a face of the cell.
std::uint8_t findInnerFaces(const Piece& piece, const CellLattice& lattice)
{
  unsigned inner = 0;
  for (int face = 0; face < (piece.isTetrahedron ? 4 : 6); ++face)
  {
    unsigned shared = ~0U;
    for (int corner = 0; corner < piece.cornerCount(); ++corner)
    {
      if (piece.isTetrahedron ? corner != face : (corner >> (face / 2) & 1) == face % 2)
      {
        shared &= lattice.faces(piece.corners[corner]);
      }
    }
    inner |= (shared == 0 ? 1U : 0U) << face;
  }
  return static_cast<std::uint8_t>(inner);
}

} // namespace

CurvedCellPattern::CurvedCellPattern(
  CellShape shape, int order, const ShapeFunctions& shapeFunctions)
{
  CellLattice lattice(shape, order);
  for (int index = 0; index < order * order * order; ++index)
  {
    const int i = index % order;
    const int j = index / order % order;
    const int k = index / order / order;
    switch (shape)
    {
      case CellShape::Tetrahedron:
        addTetrahedra(lattice, i, j, k, order - i - j - k, pieces_);
        break;
      case CellShape::Wedge:
        addWedges(lattice, i, j, k, order - i - j, pieces_);
        break;
      case CellShape::Pyramid:
        addPyramids(lattice, i, j, k, order - k, pieces_);
        break;
      case CellShape::Hexahedron:
        pieces_.push_back(hexahedronAt(lattice, i, j, k));
        break;
    }
  }
  for (Piece& piece : pieces_)
  {
    piece.innerFaces = findInnerFaces(piece, lattice);
  }

  points_.resize(lattice.size());
  for (PointId id = 0; id < lattice.size(); ++id)
  {
    const std::vector<double> weights = shapeFunctions(lattice.natural(id));
    for (PointId node = 0; node < weights.size(); ++node)
    {
      if (std::abs(weights[node]) > 1e-12)
      {
        points_[id].push_back({ node, weights[node] });
      }
    }
  }
}

void CurvedCellPattern::split(CellId cell, const std::vector<PointId>& nodes, MeshPart& part) const
{
  std::vector<PointId> ids;
  ids.reserve(points_.size());
  std::vector<Weight> weights;
  for (const std::vector<Weight>& point : points_)
  {
    weights = point;
    for (Weight& weight : weights)
    {
      weight.point = nodes[weight.point];
    }
    ids.push_back(part.addPoint(weights));
  }
  for (Piece piece : pieces_)
  {
    piece.cell = cell;
    for (PointId& corner : piece.corners)
    {
      corner = ids[corner];
    }
    part.pieces.push_back(piece);
  }
}

} // namespace outcrop::sections
