#include "Core/Sections/Locator/CentroidGrid.h"

#include "Core/Common/Parallel.h"
#include "Core/Sections/Locator/VoxelSize.h"

namespace outcrop::sections
{

SearchGrid planCentroidGrid(const VolumeMesh& mesh, const PieceSet& set)
{
  std::vector<Boxf> sizes(chunkCount(mesh.pieces.size()));
  parallelChunks(mesh.pieces.size(),
    [&](std::size_t chunk, std::size_t begin, std::size_t end)
    {
      Boxf range;
      for (std::size_t piece = begin; piece < end; ++piece)
      {
        const PieceCorners corners = set.cornersOf(mesh.pieces[piece]);
        if (volumeOf(corners) > 0)
        {
          range.add(corners.bounds().size());
        }
      }
      sizes[chunk] = range;
    });
  Vec3f widest{ 1, 1, 1 };
  for (const Boxf& range : sizes)
  {
    widest = max(widest, range.high);
  }
  // The room to spare covers rounding; the half turns rounding to nearest into rounding down.
  const Vec3 fitting =
    Lattice::box().size() / (widest.as<double>() * 1.002 + Vec3{ 8, 8, 8 }) - Vec3{ 0.5, 0.5, 0.5 };
  SearchGrid grid;
  grid.kind = LocatorKind::Centroid;
  grid.counts = limitCounts(fitting, 2.0 * static_cast<double>(mesh.pieces.size()), 1 << 16);
  return grid;
}

void fillCentroidGrid(SearchGrid& grid, const std::vector<std::size_t>& starts)
{
  grid.nodes.resize(starts.size() - 1);
  parallelFor(grid.nodes.size(),
    [&](std::size_t voxel)
    {
      grid.nodes[voxel] = { static_cast<std::uint32_t>(starts[voxel]),
        static_cast<std::uint32_t>(starts[voxel + 1] - starts[voxel]) };
    });
  for (Vec3i low{ 0, 0, 0 }; low.z < grid.counts.z; ++low.z)
  {
    for (low.y = 0; low.y < grid.counts.y; ++low.y)
    {
      for (low.x = 0; low.x < grid.counts.x; ++low.x)
      {
        std::size_t candidates = 0;
        for (const CentroidRow& row : centroidRows(grid, low))
        {
          candidates += row.count;
        }
        grid.longestSearch = std::max(grid.longestSearch, candidates);
      }
    }
  }
}

std::array<CentroidRow, 4> centroidRows(const SearchGrid& grid, Vec3i low)
{
  std::array<CentroidRow, 4> rows{};
  for (int row = 0; row < 4; ++row)
  {
    const int y = low.y + (row & 1);
    const int z = low.z + (row >> 1);
    if (y < grid.counts.y && z < grid.counts.z)
    {
      const GridNode* line =
        &grid.nodes[(std::size_t{ 1 } * z * grid.counts.y + y) * grid.counts.x];
      const GridNode last = line[std::min(low.x + 1, grid.counts.x - 1)];
      rows[row] = { line[low.x].first, last.first + last.info - line[low.x].first };
    }
  }
  return rows;
}

} // namespace outcrop::sections
