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

/// What decides how some pieces are searched.
struct Traits
{
  std::size_t tetrahedra = 0;
  std::size_t warped = 0;
  std::size_t withInnerFaces = 0;
  /// Slanting and so thin that their frames miss their corners. Any mesh has a few such slivers.
  std::size_t blurred = 0;
  /// The most that a coordinate of a hexahedral cell changes in a step along each axis.
  Vec3f steepest{ 1 / Lattice::reach, 1 / Lattice::reach, 1 / Lattice::reach };

  void add(const Piece& piece, const PieceCorners& corners, const PackedFrame& packed)
  {
    constexpr float blur = 1.0F / 64;
    const PieceFrame frame = packed.unpack();
    const auto isMissed = [&](Vec3f corner) { return std::abs(frame.margin(corner)) > blur; };
    tetrahedra += piece.isTetrahedron ? 1 : 0;
    withInnerFaces += piece.innerFaces != 0 ? 1 : 0;
    if (!fillsItsFrame(corners))
    {
      ++warped;
    }
    else if (frame.tolerance > blur &&
      std::any_of(corners.at.begin(), corners.at.begin() + corners.count(), isMissed))
    {
      ++blurred;
    }
    for (int row = 0; row < 3 && !piece.isTetrahedron && piece.innerFaces == 0; ++row)
    {
      steepest = max(steepest, absolute(frame.rows[row]));
    }
  }

  void add(const Traits& other)
  {
    tetrahedra += other.tetrahedra;
    warped += other.warped;
    withInnerFaces += other.withInnerFaces;
    blurred += other.blurred;
    steepest = max(steepest, other.steepest);
  }
};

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

  std::vector<Traits> traits(chunkCount(order.size()));
  parallelChunks(
    order.size(),
    [&](std::size_t chunk, std::size_t begin, std::size_t end)
    {
      Traits own;
      for (std::size_t index = begin; index < end; ++index)
      {
        const Piece& piece = mesh.pieces[order[index]];
        const PieceCorners corners = set.cornersOf(piece);
        std::copy_n(piece.corners.begin(), stride, &set.corners[index * stride]);
        set.frames[index] = packFrame(corners, piece.innerFaces);
        set.cells[index] = piece.cell;
        own.add(piece, corners, set.frames[index]);
      }
      traits[chunk] = own;
    },
    progress);
  Traits all;
  for (const Traits& some : traits)
  {
    all.add(some);
  }
  set.hasTetrahedra = all.tetrahedra > 0;
  set.hasInnerFaces = all.withInnerFaces > 0;
  // Rounding the corners and the section moves a face by up to 3 steps, and a frame by 16.
  const Vec3 eighth = Vec3{ 0.125, 0.125, 0.125 } / all.steepest.as<double>();
  set.longestNudge = max(eighth, Vec3{ 3, 3, 3 });
  set.needsCorners = all.warped > 0 || smallest(eighth) < 16 || all.blurred > order.size() / 100;
}

} // namespace outcrop
