#include "Core/Sections/Locator/PieceSet.h"

#include "Core/Common/Parallel.h"

#include <atomic>

namespace outcrop::sections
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
  Box bounds = mesh.leftOut;
  for (std::size_t point = 0; point < used.size(); ++point)
  {
    if (used[point].load(std::memory_order_relaxed) && isFinite(mesh.points[point]))
    {
      bounds.add(mesh.points[point]);
    }
  }
  return bounds;
}

/// For a thin piece: true if it is a tetrahedron that no short edge makes part of a layer.
bool isSliver(const PieceCorners& corners)
{
  return corners.isTetrahedron && corners.shortestEdge() > largest(corners.bounds().size()) / 100;
}

/// What decides how some pieces are searched.
struct Traits
{
  std::size_t tetrahedra = 0;
  std::size_t warped = 0;
  std::size_t withInnerFaces = 0;
  /// Slanting and so thin that their frames miss their corners. Any mesh has a few such slivers.
  std::size_t blurred = 0;
  bool hasBlurredLayer = false;
  /// A piece's steepness along an axis is the most that one of its coordinates changes in a step.
  /// This has the greatest of all hexahedral cells.
  Vec3f steepest{ 1 / Lattice::reach, 1 / Lattice::reach, 1 / Lattice::reach };
  /// For each axis, how many pieces have a steepness of about 2 to the minus 0, 1, 2 and so on.
  std::array<std::array<std::size_t, 24>, 3> bySteepness{};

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
      hasBlurredLayer = hasBlurredLayer || (piece.innerFaces == 0 && !isSliver(corners));
    }
    const Vec3f own =
      max(absolute(frame.rows[0]), max(absolute(frame.rows[1]), absolute(frame.rows[2])));
    steepest = piece.isTetrahedron || piece.innerFaces != 0 ? steepest : max(steepest, own);
    for (int axis = 0; axis < 3; ++axis)
    {
      const auto scaled = static_cast<std::uint32_t>(std::min(own[axis], 1.0F) * Lattice::reach);
      ++bySteepness[axis][__builtin_clz(scaled | 1) - 8];
    }
  }

  /// Of the thinnest layer of cells along each axis, in steps. Slivers are too few to be a layer.
  Vec3 thinnestLayer(std::size_t pieces) const
  {
    Vec3 thinnest = Vec3{ 1, 1, 1 } / steepest.as<double>();
    for (int axis = 0; axis < 3; ++axis)
    {
      int power = 0;
      for (std::size_t steeper = 0;
           power < 23 && (steeper += bySteepness[axis][power]) <= pieces / 50;)
      {
        ++power;
      }
      thinnest[axis] = std::min(thinnest[axis], std::ldexp(0.5, power));
    }
    return thinnest;
  }

  void add(const Traits& other)
  {
    tetrahedra += other.tetrahedra;
    warped += other.warped;
    withInnerFaces += other.withInnerFaces;
    blurred += other.blurred;
    hasBlurredLayer = hasBlurredLayer || other.hasBlurredLayer;
    steepest = max(steepest, other.steepest);
    for (int axis = 0; axis < 3; ++axis)
    {
      std::array<std::size_t, 24>& own = bySteepness[axis];
      std::transform(
        own.begin(), own.end(), other.bySteepness[axis].begin(), own.begin(), std::plus());
    }
  }
};

} // namespace

std::optional<Vec3> PieceSet::coordinatesIn(std::size_t piece, Vec3 point) const
{
  if (!shapes.empty())
  {
    return shapes.placeOf(piece, frames[piece].unpack(), point).at;
  }
  const PieceCorners own = cornersOf(piece);
  if (fillsItsFrame(own))
  {
    return affineCoordinates(own, point);
  }
  const std::optional<Vec3f> at =
    naturalCoordinates(own, frames[piece].unpack(), point.as<float>());
  return at ? std::optional(at->as<double>()) : std::nullopt;
}

PieceSet placeOnLattice(const VolumeMesh& mesh)
{
  PieceSet set;
  set.bounds = boundsOfUsedPoints(mesh);
  set.lattice = Lattice::around(set.bounds);
  if (mesh.elements.size() > 0)
  {
    // Hulls reach well beyond their cells.
    set.bounds = mesh.leftOut;
    for (const PointId node : mesh.elements.nodes)
    {
      isFinite(mesh.points[node]) ? set.bounds.add(mesh.points[node]) : void();
    }
  }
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
    progress.part(0, 0.5));
  if (mesh.elements.size() > 0)
  {
    set.shapes = CurvedShapes(mesh, order, set.frames, set.lattice, progress.part(0.5, 1));
  }
  Traits all;
  for (const Traits& some : traits)
  {
    all.add(some);
  }
  set.hasTetrahedra = all.tetrahedra > 0;
  set.hasInnerFaces = all.withInnerFaces > 0;
  // Rounding the corners and the section moves a face by up to 3 steps, and a frame by 16.
  const Vec3 eighth = all.thinnestLayer(order.size()) / 8;
  set.longestNudge = max(eighth, Vec3{ 3, 3, 3 });
  set.needsCorners = all.warped > 0 || smallest(eighth) < 16 || all.hasBlurredLayer ||
    all.blurred > order.size() / 100;
}

} // namespace outcrop::sections
