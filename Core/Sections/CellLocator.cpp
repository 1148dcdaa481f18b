#include "Core/Sections/CellLocator.h"

#include "Core/Common/Grouping.h"
#include "Core/Sections/CentroidGrid.h"
#include "Core/Sections/ListGrid.h"
#include "Core/Sections/VoxelGrid.h"

namespace outcrop
{
namespace
{

/// The pieces that have volume, by the voxel that holds the centre of their box. In this order,
/// pieces that are near in space are near in memory, however the mesh numbers them.
Groups sortByCentre(
  const VolumeMesh& mesh, const PieceSet& set, Vec3i counts, const Progress& progress)
{
  const VoxelGrid grid(Lattice::box(), counts);
  constexpr std::uint32_t nowhere = ~0U;
  Buffer<std::uint32_t> homes(mesh.pieces.size());
  parallelFor(
    homes.size(),
    [&](std::size_t piece)
    {
      const PieceCorners corners = set.cornersOf(mesh.pieces[piece]);
      homes[piece] =
        volumeOf(corners) > 0 ? grid.index(grid.voxelAt(corners.bounds().centre())) : nowhere;
    },
    progress.part(0, 0.8));
  return groupItems(
    homes.size(), grid.voxelCount(),
    [&](std::size_t piece, const auto& add)
    {
      if (homes[piece] != nowhere)
      {
        add(homes[piece]);
      }
    },
    progress.part(0.8, 1));
}

SearchGrid buildGrid(LocatorKind kind, const VolumeMesh& mesh, PieceSet& set,
  const VoxelSize& voxelSize, const Progress& progress)
{
  const bool isCentroid = kind == LocatorKind::Centroid;
  SearchGrid grid = isCentroid ? planCentroidGrid(mesh, set) : planListGrid(kind, voxelSize);
  const Groups sorted = sortByCentre(mesh, set, grid.counts, progress.part(0, 0.1));
  addPieces(set, mesh, sorted.items, progress.part(0.1, 0.3));
  if (isCentroid)
  {
    fillCentroidGrid(grid, sorted.starts);
  }
  else
  {
    fillListGrid(grid, set, voxelSize, progress.part(0.3, 1));
  }
  return grid;
}

template <typename Visit>
void visitCandidates(const SearchGrid& grid, Vec3f point, const Visit& visit)
{
  VoxelGrid voxels(Lattice::box(), grid.counts);
  if (grid.kind == LocatorKind::Centroid)
  {
    const Vec3f half = voxels.voxelBox(0).size().as<float>() / 2;
    for (const CentroidRow& row : centroidRows(grid, voxels.voxelAt(point - half)))
    {
      for (std::uint32_t piece = row.first; piece < row.first + row.count; ++piece)
      {
        visit(piece);
      }
    }
    return;
  }
  std::uint32_t voxel = voxels.index(voxels.voxelAt(point));
  GridNode node = grid.nodes[voxel];
  while (node.isBranch())
  {
    voxels = VoxelGrid(voxels.voxelBox(voxel), node.counts());
    voxel = voxels.index(voxels.voxelAt(point));
    node = grid.nodes[node.first + voxel];
  }
  std::for_each_n(grid.lists.begin() + std::size_t{ node.first } * 4, node.info, visit);
}

Location locationIn(const PieceSet& set, std::size_t piece, Vec3 at)
{
  const PointId* ids = &set.corners[piece * set.cornerStride()];
  Location location{ set.cells[piece], {} };
  if (set.frames[piece].isTetrahedron())
  {
    location.weights = { { { ids[0], 1 - at.x - at.y - at.z }, { ids[1], at.x }, { ids[2], at.y },
      { ids[3], at.z }, { ids[0], 0 }, { ids[0], 0 }, { ids[0], 0 }, { ids[0], 0 } } };
    return location;
  }
  for (int corner = 0; corner < 8; ++corner)
  {
    const Vec3 share = Box{ Vec3{ 1, 1, 1 } - at, at }.corner(corner);
    location.weights[corner] = { ids[corner], share.x * share.y * share.z };
  }
  return location;
}

} // namespace

CellLocator::CellLocator(
  const VolumeMesh& mesh, const LocatorOptions& options, const Progress& progress)
  : pieces_(placeOnLattice(mesh))
{
  const VoxelSize voxelSize(mesh, pieces_);
  LocatorKind kind = options.kind;
  std::size_t longestSearch = options.longestSearch;
  if (kind == LocatorKind::Automatic)
  {
    kind = voxelSize.isEven() ? LocatorKind::Uniform : LocatorKind::TwoLevel;
    // The sample may have missed a small, refined region.
    longestSearch = 4 * voxelSize.crowded();
  }
  grid_ = buildGrid(kind, mesh, pieces_, voxelSize, progress);
  if (kind != LocatorKind::TwoLevel && grid_.longestSearch > longestSearch)
  {
    grid_ = {};
    grid_ = buildGrid(LocatorKind::TwoLevel, mesh, pieces_, voxelSize, progress);
  }
  occupancy_ = Occupancy(grid_);
}

std::optional<Location> CellLocator::locate(Vec3 point) const
{
  const Vec3 exact = pieces_.lattice.fromModel(point);
  if (!isFinite(exact) || largest(absolute(exact)) > Lattice::reach)
  {
    return std::nullopt;
  }
  const Vec3f target = exact.as<float>();

  // Of the pieces that hold the point within their tolerance, the one that it lies deepest in.
  float bestMargin = -1;
  std::optional<Location> best;
  visitCandidates(grid_, target,
    [&](std::size_t piece)
    {
      const PieceFrame frame = pieces_.frames[piece].unpack();
      float margin = frame.margin(target);
      if (margin < std::max(bestMargin, -frame.tolerance))
      {
        return;
      }
      std::optional<Vec3f> at = frame.coordinates(target);
      if (pieces_.hasWarpedPieces && !frame.isTetrahedron)
      {
        at = naturalCoordinates(pieces_.cornersOf(piece), frame, target);
        margin = at ? std::min(smallest(*at), 1 - largest(*at)) : -1;
      }
      if (at && margin > std::max(bestMargin, -frame.tolerance))
      {
        bestMargin = margin;
        best = locationIn(pieces_, piece, at->as<double>());
      }
    });
  return best;
}

std::optional<CellId> CellLocator::find(Vec3 point) const
{
  const std::optional<Location> location = locate(point);
  return location ? std::optional(location->cell) : std::nullopt;
}

} // namespace outcrop
