#pragma once

#include "Core/Common/Buffer.h"
#include "Core/Common/Progress.h"
#include "Core/Reservoir/Analysis/CellColumn.h"

#include <array>

namespace outcrop::reservoir
{

/// A cell's grid, K, J and I. A reader gives its cells in the order of these.
using CellKey = std::array<std::int32_t, 4>;

/// Which of another run's cells is at the place of each of some cells.
class CellMatch
{
public:
  CellMatch(const Buffer<CellKey>& cells, const Buffer<CellKey>& others, const Progress& progress);

  bool isComplete() const { return isComplete_; }

  /// Writes the difference of each cell that has a match.
  template <typename Value>
  void subtract(const Value* values, const CellColumn& others, Value* differences) const;

private:
  std::size_t count_;
  bool isComplete_ = true;
  /// -1 for no match. Empty if the cells are the same, and in the same order.
  Buffer<std::int32_t> matches_;
};

} // namespace outcrop::reservoir
