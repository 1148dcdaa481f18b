#include "Core/Sections/Locator/ThinCells.h"

#include "Core/Common/Parallel.h"
#include "Core/Common/Text.h"

#include <iomanip>

namespace outcrop::sections
{
namespace
{

/// Across a piece where it is thinnest, on the lattice but without its rounding.
Vec3 thicknessOf(const VolumeMesh& mesh, const Lattice& lattice, const Piece& piece)
{
  const auto edge = [&](int from, int to)
  { return (mesh.points[piece.corners[to]] - mesh.points[piece.corners[from]]) / lattice.step; };
  std::array<Vec3, 3> edges{ edge(0, 1), edge(0, 2), edge(0, 3) };
  if (!piece.isTetrahedron)
  {
    edges = { (edge(0, 1) + edge(2, 3) + edge(4, 5) + edge(6, 7)) / 4,
      (edge(0, 2) + edge(1, 3) + edge(4, 6) + edge(5, 7)) / 4,
      (edge(0, 4) + edge(1, 5) + edge(2, 6) + edge(3, 7)) / 4 };
  }
  Vec3 widest = cross(edges[0], edges[1]);
  const double volume = std::abs(dot(widest, edges[2]));
  for (const Vec3& face : { cross(edges[1], edges[2]), cross(edges[2], edges[0]) })
  {
    widest = dot(face, face) > dot(widest, widest) ? face : widest;
  }
  return volume > 0 ? widest * (volume / dot(widest, widest)) : Vec3{ 0, 0, 0 };
}

/// For a thin hexahedron: whether it is less than half as thick at one corner as at another.
bool pinchesOut(const VolumeMesh& mesh, const Lattice& lattice, const Piece& piece)
{
  for (int step = 1; step < 8; step *= 2)
  {
    Box lengths;
    for (int corner = step; corner < 8; corner = (corner + 1) | step)
    {
      const Vec3 edge =
        mesh.points[piece.corners[corner]] - mesh.points[piece.corners[corner ^ step]];
      lengths.add(Vec3{ length(edge / lattice.step), 0, 0 });
    }
    if (2 * lengths.low.x < lengths.high.x && lengths.high.x < 64 * ThinCells::thinnest)
    {
      return true;
    }
  }
  return false;
}

/// The pieces from `first` on that have its cell.
std::size_t endOfCell(const VolumeMesh& mesh, std::size_t first)
{
  std::size_t end = first + 1;
  while (end < mesh.pieces.size() && mesh.pieces[end].cell == mesh.pieces[first].cell)
  {
    ++end;
  }
  return end;
}

void addIfThin(const VolumeMesh& mesh, const PieceSet& set, std::size_t first, ThinCells& thin)
{
  const std::size_t end = endOfCell(mesh, first);
  // The cells of a layer have nodes that lie close above each other, which is quick to rule out.
  if (end == first + 1 &&
    set.cornersOf(mesh.pieces[first]).shortestEdge() >= 4 * ThinCells::thinnest)
  {
    return;
  }
  // A piece spans at most half of a cell that has several.
  const double limit = ThinCells::thinnest / (end == first + 1 ? 1 : 2);
  Vec3 thickest{ 0, 0, 0 };
  for (std::size_t next = first; next < end && length(thickest) < limit; ++next)
  {
    const Vec3 own = thicknessOf(mesh, set.lattice, mesh.pieces[next]);
    thickest = length(own) > length(thickest) ? own : thickest;
  }
  // Below this is the rounding of doubles, as in a flat cell that has been turned.
  const double steps = length(thickest);
  const Piece& piece = mesh.pieces[first];
  if (steps > 1e-6 && steps < limit &&
    (end > first + 1 || piece.isTetrahedron || !pinchesOut(mesh, set.lattice, piece)) &&
    thin.count++ == 0)
  {
    thin.first = piece.cell;
    thin.needed = ThinCells::thinnest / length(thickest / steps / set.lattice.step);
  }
}

} // namespace

std::string ThinCells::describe() const
{
  return text(grouped(count), count == 1 ? " cell is" : " cells are",
    " too thin for the size of the mesh, and may be taken for a neighbour. The first is cell ",
    first, ", which is thinner than ", std::setprecision(2), needed,
    ". Extract the region around them first: the precision follows the input's bounds.");
}

ThinCells findThinCells(const VolumeMesh& mesh, const PieceSet& set)
{
  std::vector<ThinCells> found(chunkCount(mesh.pieces.size()));
  parallelChunks(mesh.pieces.size(),
    [&](std::size_t chunk, std::size_t begin, std::size_t end)
    {
      for (std::size_t piece = begin; piece < end; ++piece)
      {
        if (piece == 0 || mesh.pieces[piece - 1].cell != mesh.pieces[piece].cell)
        {
          addIfThin(mesh, set, piece, found[chunk]);
        }
      }
    });
  ThinCells all;
  for (const ThinCells& some : found)
  {
    all = all.count == 0 ? some : ThinCells{ all.count + some.count, all.first, all.needed };
  }
  return all;
}

} // namespace outcrop::sections
