#pragma once

#include "Core/Reservoir/Skin/CellIndex.h"

namespace outcrop::reservoir
{

/// How the cells of a grid list their corners.
struct CornerOrder
{
  /// The cell's own number for the corner at (c & 1, c >> 1 & 1, c >> 2) along I, J and K.
  std::array<int, 8> corners;
  /// Whether each of I, J and K runs against the cell's own axis.
  std::array<bool, 3> isReversed;
  /// Whether I, J and K form a right-handed system in space.
  bool isRightHanded;
};

/// For each grid, by a vote among cells and their neighbours.
std::vector<CornerOrder> findCornerOrders(const HexCells& cells, const CellIndex& index);

/// The points of a cell: corner c is at (c & 1, c >> 1 & 1, c >> 2).
using CornerIds = std::array<std::uint32_t, 8>;

/// Positive if the three axes of the corners are right-handed.
double signedVolume(const HexCells& cells, const CornerIds& corners);

/// One of the 48 ways to turn or mirror a cube. 0 leaves it as it is.
using Turn = std::uint8_t;
CornerIds turned(const CornerIds& corners, Turn turn);

/// For a cell that may list its corners otherwise than its grid: the turn after which the most of
/// its faces meet the cells that its I, J and K say they should. Where those leave a choice, it
/// gets the grid's handedness. `corners` are in the grid's order.
Turn bestTurn(const HexCells& cells, const CellIndex& index, Slot slot, const CornerIds& corners,
  bool isRightHanded);

} // namespace outcrop::reservoir
