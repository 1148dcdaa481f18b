#pragma once

#include "Core/Reservoir/CornerOrder.h"

namespace outcrop
{

/// Which cells of a reservoir grid share a face. It depends on geometry alone, and takes about five
/// bytes a cell.
class GridTopology
{
public:
  GridTopology(const HexCells& cells, const Progress& progress);

  const CellIndex& index() const { return index_; }
  const CornerOrder& order(int block) const { return orders_[index_.blocks()[block].grid]; }

  /// The cells that share a whole face with the next along an axis. Across a fault they do not.
  const CellMask& joined(int axis) const { return joined_[axis]; }

  /// Cells of one column that share a face, with only inactive places between them.
  struct Pinch
  {
    Slot upper;
    Slot lower;
  };
  const std::vector<Pinch>& pinches() const { return pinches_; }

  /// A point of the grid. Drawing is relative to it, so that floats are precise enough.
  Vec3 origin() const { return origin_; }

private:
  void joinRow(const HexCells& cells, std::size_t row);
  void findPinches(const HexCells& cells, std::size_t row, std::vector<Pinch>& found) const;

  CellIndex index_;
  std::vector<CornerOrder> orders_;
  std::array<CellMask, 3> joined_;
  std::vector<Pinch> pinches_;
  Vec3 origin_{ 0, 0, 0 };
};

} // namespace outcrop
