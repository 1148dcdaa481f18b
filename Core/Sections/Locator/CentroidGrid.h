#pragma once

#include "Core/Sections/Locator/PieceSet.h"
#include "Core/Sections/Locator/SearchGrid.h"

namespace outcrop::sections
{

/// A centroid grid with voxels no smaller than any piece, and no nodes yet. `set` has its points.
SearchGrid planCentroidGrid(const VolumeMesh& mesh, const PieceSet& set);

/// Voxel v has the pieces from starts[v] up to starts[v + 1].
void fillCentroidGrid(SearchGrid& grid, const std::vector<std::size_t>& starts);

/// The pieces of two voxels that follow each other along x.
struct CentroidRow
{
  std::uint32_t first;
  std::uint32_t count;
};

/// The eight voxels from `low` to `low` + 1. Rows beyond the grid are empty.
std::array<CentroidRow, 4> centroidRows(const SearchGrid& grid, Vec3i low);

} // namespace outcrop::sections
