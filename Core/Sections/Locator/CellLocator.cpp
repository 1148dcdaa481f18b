#include "Core/Sections/Locator/CellLocator.h"

#include "Core/Common/Grouping.h"
#include "Core/Geometry/Affine.h"
#include "Core/Sections/Locator/CentroidGrid.h"
#include "Core/Sections/Locator/ListGrid.h"
#include "Core/Sections/Locator/VoxelGrid.h"

#include <stdexcept>

namespace outcrop::sections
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
      const bool isWanted = mesh.isWanted.empty() || mesh.isWanted[piece] != 0;
      homes[piece] = isWanted && volumeOf(corners) > 0
        ? grid.index(grid.voxelAt(corners.bounds().centre()))
        : nowhere;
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

/// What a search of the lists is for: a box, or the part of it where `plane` is 0.
struct SoughtPlace
{
  Box box;
  Affine plane{};

  bool meets(const Box& voxel) const
  {
    return voxel.touches(box) && plane.lowestIn(voxel) <= 0 && plane.highestIn(voxel) >= 0;
  }
};

/// Calls visit(voxels, firstNode) for the branches there, and adds the pieces of the leaves.
template <typename Visit>
void addPiecesAt(const SearchGrid& grid, const VoxelGrid& voxels, std::size_t firstNode,
  const SoughtPlace& place, std::vector<std::uint32_t>& pieces, const Visit& visit)
{
  const VoxelRange range =
    voxels.rangeOf({ place.box.low.as<float>(), place.box.high.as<float>() });
  const Vec3i counts = range.last - range.first + Vec3i{ 1, 1, 1 };
  for (int index = 0; index < static_cast<int>(range.size()); ++index)
  {
    const std::uint32_t voxel = voxels.index(range.first +
      Vec3i{ index % counts.x, index / counts.x % counts.y, index / counts.x / counts.y });
    const GridNode node = grid.nodes[firstNode + voxel];
    if (node.info == 0 || !place.meets(voxels.voxelBox(voxel).grown({ 4, 4, 4 })))
    {
      continue;
    }
    if (node.isBranch())
    {
      visit(VoxelGrid(voxels.voxelBox(voxel), node.counts()), node.first);
      continue;
    }
    const std::uint32_t* list = grid.lists.data() + std::size_t{ node.first } * 4;
    pieces.insert(pieces.end(), list, list + node.info);
  }
}

void addPiecesNear(const SearchGrid& grid, const VoxelGrid& voxels, std::size_t firstNode,
  Vec3 from, Vec3 to, std::vector<std::uint32_t>& pieces)
{
  const Box bounds{ min(from, to), max(from, to) };
  const VoxelRange range = voxels.rangeOf({ bounds.low.as<float>(), bounds.high.as<float>() });
  if (range.size() > 8 && largest(bounds.size()) > 16)
  {
    addPiecesNear(grid, voxels, firstNode, from, bounds.centre(), pieces);
    addPiecesNear(grid, voxels, firstNode, bounds.centre(), to, pieces);
    return;
  }
  addPiecesAt(grid, voxels, firstNode, { bounds }, pieces,
    [&](const VoxelGrid& finer, std::size_t first)
    { addPiecesNear(grid, finer, first, from, to, pieces); });
}

void addPiecesNear(const SearchGrid& grid, const VoxelGrid& voxels, std::size_t firstNode,
  const SoughtPlace& place, std::vector<std::uint32_t>& pieces)
{
  addPiecesAt(grid, voxels, firstNode, place, pieces,
    [&](const VoxelGrid& finer, std::size_t first)
    { addPiecesNear(grid, finer, first, place, pieces); });
}

/// Each once, in rising order.
template <typename... Place>
std::vector<std::uint32_t> piecesOf(const SearchGrid& grid, const Place&... place)
{
  if (grid.kind == LocatorKind::Centroid)
  {
    throw std::logic_error("A centroid grid has no lists to follow a line or a plane through.");
  }
  std::vector<std::uint32_t> pieces;
  addPiecesNear(grid, { Lattice::box(), grid.counts }, 0, place..., pieces);
  std::sort(pieces.begin(), pieces.end());
  pieces.erase(std::unique(pieces.begin(), pieces.end()), pieces.end());
  return pieces;
}

} // namespace

CellLocator::CellLocator(
  const VolumeMesh& mesh, const LocatorOptions& options, const Progress& progress)
  : pieces_(placeOnLattice(mesh))
  , thinCells_(findThinCells(mesh, pieces_))
{
  const VoxelSize voxelSize(mesh, pieces_, options.share);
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

std::optional<PiecePoint> CellLocator::search(Vec3 exact) const
{
  if (!isFinite(exact) || largest(absolute(exact)) > Lattice::reach)
  {
    return std::nullopt;
  }
  const Vec3f target = exact.as<float>();

  // Of the pieces that hold the point within their tolerance, the one that it lies deepest in.
  float bestMargin = -1;
  // A point on a curved skin has been rounded, and no corner is shared with it.
  const float slack = pieces_.shapes.empty() ? 0 : 1.0F / 4096;
  std::optional<PiecePoint> best;
  visitCandidates(grid_, target,
    [&](std::size_t piece)
    {
      const PieceFrame frame = pieces_.frames[piece].unpack();
      if (frame.margin(target) < std::max(bestMargin, 0.0F) - frame.tolerance - slack)
      {
        return;
      }
      if (!pieces_.shapes.empty())
      {
        const auto [at, miss] = pieces_.shapes.placeOf(piece, frame, exact);
        const float margin =
          miss > 1e-7 ? static_cast<float>(-miss) : frame.marginAt(at.as<float>());
        const Vec3f slopes =
          absolute(frame.rows[0]) + absolute(frame.rows[1]) + absolute(frame.rows[2]);
        if (margin > std::max(bestMargin, -std::min(4 * largest(slopes), 0.05F) - slack))
        {
          bestMargin = margin;
          best = { static_cast<std::uint32_t>(piece), at.as<float>(), margin };
        }
        return;
      }
      const PieceCorners corners = pieces_.cornersOf(piece);
      const std::optional<Vec3f> at = fillsItsFrame(corners)
        ? affineCoordinates(corners, exact).as<float>()
        : naturalCoordinates(corners, frame, target);
      const float margin = at ? frame.marginAt(*at) : -1;
      if (at && margin > std::max(bestMargin, -frame.cornerTolerance()))
      {
        bestMargin = margin;
        best = { static_cast<std::uint32_t>(piece), *at, margin };
      }
    });
  return best;
}

void CellLocator::locate(const PiecePoint& found, Location& location) const
{
  const PointId* ids = &pieces_.corners[std::size_t{ found.piece } * pieces_.cornerStride()];
  const Vec3 at = found.at.as<double>();
  location.cell = pieces_.cells[found.piece];
  if (!pieces_.shapes.empty())
  {
    pieces_.shapes.elements().weightsAt(found.piece, at, location.weights);
    return;
  }
  if (pieces_.frames[found.piece].isTetrahedron())
  {
    location.weights = { { ids[0], 1 - at.x - at.y - at.z }, { ids[1], at.x }, { ids[2], at.y },
      { ids[3], at.z } };
    return;
  }
  location.weights.resize(8);
  for (int corner = 0; corner < 8; ++corner)
  {
    const Vec3 share = Box{ Vec3{ 1, 1, 1 } - at, at }.corner(corner);
    location.weights[corner] = { ids[corner], share.x * share.y * share.z };
  }
}

std::optional<Location> CellLocator::locate(Vec3 point) const
{
  const std::optional<PiecePoint> found = search(pieces_.lattice.fromModel(point));
  if (!found)
  {
    return std::nullopt;
  }
  Location location{};
  locate(*found, location);
  return location;
}

std::vector<std::uint32_t> CellLocator::piecesNear(Vec3 from, Vec3 to) const
{
  return piecesOf(grid_, from, to);
}

std::vector<std::uint32_t> CellLocator::piecesNear(const Polygon& polygon) const
{
  const Vec3 area = areaOf(polygon);
  SoughtPlace place{ {}, { area, -dot(area, polygon[0]) } };
  for (const Vec3 corner : polygon)
  {
    place.box.add(corner);
  }
  return piecesOf(grid_, place);
}

std::optional<CellId> CellLocator::find(Vec3 point) const
{
  const std::optional<Location> location = locate(point);
  return location ? std::optional(location->cell) : std::nullopt;
}

} // namespace outcrop::sections
