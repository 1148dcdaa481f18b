#pragma once

#include "Core/Sections/Locator/SearchGrid.h"
#include "Core/Sections/Locator/VoxelSize.h"

namespace outcrop::sections
{

/// A uniform or two-level grid that is split into blocks, and has no nodes yet.
SearchGrid planListGrid(LocatorKind kind, const VoxelSize& voxelSize);

/// Builds the planned grid, a block at a time on each thread, so that the work stays in its cache.
void fillListGrid(
  SearchGrid& grid, const PieceSet& set, const VoxelSize& voxelSize, const Progress& progress);

} // namespace outcrop::sections
