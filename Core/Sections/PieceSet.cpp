#include "Core/Sections/PieceSet.h"

#include "Core/Common/Parallel.h"

#include <atomic>

namespace outcrop
{
namespace
{

/// Threads that would write what is already there leave the cache line alone.
void raise(std::atomic<bool>& flag)
{
  if (!flag.load(std::memory_order_relaxed))
  {
    flag.store(true, std::memory_order_relaxed);
  }
}

/// Stray points that no cell uses must not stretch the lattice.
Box boundsOfUsedPoints(const VolumeMesh& mesh)
{
  std::vector<std::atomic<bool>> used(mesh.points.size());
  parallelFor(mesh.pieces.size(),
    [&](std::size_t index)
    {
      const Piece& piece = mesh.pieces[index];
      for (int corner = 0; corner < piece.cornerCount(); ++corner)
      {
        raise(used[piece.corners[corner]]);
      }
    });
  Box bounds;
  for (std::size_t point = 0; point < used.size(); ++point)
  {
    if (used[point].load(std::memory_order_relaxed) && isFinite(mesh.points[point]))
    {
      bounds.add(mesh.points[point]);
    }
  }
  return bounds;
}

} // namespace

PieceSet placeOnLattice(const VolumeMesh& mesh)
{
  PieceSet set;
  set.bounds = boundsOfUsedPoints(mesh);
  set.lattice = Lattice::around(set.bounds);
  set.points.resize(mesh.points.size());
  parallelFor(mesh.points.size(),
    [&](std::size_t point)
    {
      const Vec3 exact = set.lattice.fromModel(mesh.points[point]);
      const Vec3 whole{ std::rint(exact.x), std::rint(exact.y), std::rint(exact.z) };
      const bool fits = isFinite(whole) && largest(absolute(whole)) <= Lattice::reach;
      set.points[point] = { fits ? whole.as<float>() : Vec3f{ NAN, NAN, NAN }, 0 };
    });
  return set;
}

void addPieces(PieceSet& set, const VolumeMesh& mesh, const Buffer<std::uint32_t>& order,
  const Progress& progress)
{
  set.hasHexahedra = std::any_of(
    mesh.pieces.begin(), mesh.pieces.end(), [](const Piece& p) { return !p.isTetrahedron; });
  const int stride = set.cornerStride();
  set.corners.resize(order.size() * stride);
  set.frames.resize(order.size());
  set.cells.resize(order.size());

  std::atomic<bool> tetrahedra{ false };
  std::atomic<bool> warped{ false };
  std::atomic<bool> inner{ false };
  parallelFor(
    order.size(),
    [&](std::size_t index)
    {
      const Piece& piece = mesh.pieces[order[index]];
      const PieceCorners corners = set.cornersOf(piece);
      std::copy_n(piece.corners.begin(), stride, &set.corners[index * stride]);
      set.frames[index] = packFrame(corners, piece.innerFaces);
      set.cells[index] = piece.cell;
      if (piece.isTetrahedron)
      {
        raise(tetrahedra);
      }
      else if (!fillsItsFrame(corners))
      {
        raise(warped);
      }
      if (piece.innerFaces != 0)
      {
        raise(inner);
      }
    },
    progress);
  set.hasTetrahedra = tetrahedra;
  set.hasWarpedPieces = warped;
  set.hasInnerFaces = inner;
}

} // namespace outcrop
