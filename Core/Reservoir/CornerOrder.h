#pragma once

#include "Core/Reservoir/CellIndex.h"

namespace outcrop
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

/// For each grid, by a vote among cells and their neighbours. A cell that lists its corners in
/// another way is still drawn right, but alone, as it seems to share no face.
std::vector<CornerOrder> findCornerOrders(const HexCells& cells, const CellIndex& index);

} // namespace outcrop
