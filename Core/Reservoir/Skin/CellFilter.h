#pragma once

#include "Core/Reservoir/Grid/GridHosts.h"
#include "Core/Reservoir/Skin/CellIndex.h"
#include "Core/Reservoir/Skin/SliceList.h"

namespace outcrop::reservoir
{

/// A cell is shown if it is within all ranges, on any slice if there are slices, and kept.
struct CellFilter
{
  /// First and last along I, J and K, both included. 0 leaves that end open.
  std::array<std::array<int, 2>, 3> ranges{};
  std::array<SliceList, 3> slices;
  /// The ranges and slices are of the global grid.
  GridHosts hosts;
  /// Not 0 for each cell that is kept; empty keeps all.
  Buffer<std::uint8_t> kept;
};

CellMask shownCells(const CellIndex& index, const CellFilter& filter);

} // namespace outcrop::reservoir
