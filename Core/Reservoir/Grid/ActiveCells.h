#pragma once

#include "Core/Common/Buffer.h"
#include "Core/Common/Parallel.h"
#include "Core/Reservoir/Grid/GridSize.h"

#include <cstdint>
#include <vector>

namespace outcrop::reservoir
{

/// Calls `visit(j, k)` for every row of cells along I, on all threads.
template <typename Visit>
void forEachGridRow(const GridSize& size, const Progress& progress, const Visit& visit)
{
  const std::size_t rows = size.nj() * size.nk();
  const std::size_t rowsPerTask = chunkSize / size.ni() + 1;
  parallelTasks((rows + rowsPerTask - 1) / rowsPerTask,
    [&](std::size_t task)
    {
      const std::size_t end = std::min(rows, (task + 1) * rowsPerTask);
      for (std::size_t row = task * rowsPerTask; row < end; ++row)
      {
        visit(row % size.nj(), row / size.nj());
      }
    },
    progress);
}

/// It must be below 256.
constexpr std::uint32_t sumOfBytes(std::uint64_t eight)
{
  return eight * 0x0101010101010101 >> 56;
}

/// Which cells of a grid are active, and their numbering: in file order, I fastest, then J, then K.
/// All indices count from 0.
class ActiveCells
{
public:
  /// `flags` has 1 for each active cell of the grid and 0 for the others, in file order.
  ActiveCells(GridSize size, Buffer<std::uint8_t> flags);
  /// All cells.
  explicit ActiveCells(GridSize size);

  const GridSize& size() const { return size_; }
  std::size_t count() const { return rowStarts_.back(); }
  const Buffer<std::uint8_t>& flags() const { return flags_; }

  /// Row j of layer k has the number k * nj + j.
  std::size_t countBefore(std::size_t row) const { return rowStarts_[row]; }
  std::size_t countIn(std::size_t row) const { return rowStarts_[row + 1] - rowStarts_[row]; }
  std::size_t rowOf(std::size_t cell) const
  {
    return std::upper_bound(rowStarts_.begin(), rowStarts_.end(), cell) - rowStarts_.begin() - 1;
  }

  /// Calls `visit(i, cell)` for the active cells of one row along I; `cell` is the active number.
  template <typename Visit>
  void forEachInRow(std::size_t j, std::size_t k, const Visit& visit) const
  {
    const std::size_t row = k * size_.nj() + j;
    const std::size_t ni = size_.ni();
    const std::uint8_t* flags = flags_.data() + row * ni;
    std::size_t cell = rowStarts_[row];
    for (std::size_t i = 0; i < ni; ++i)
    {
      if (flags[i] != 0)
      {
        visit(i, cell++);
      }
    }
  }

  /// The array of `value(i, j, k, cell)` over the active cells, computed on all threads.
  template <typename Value>
  auto tabulate(const Progress& progress, const Value& value) const
  {
    Buffer<decltype(value(0, 0, 0, 0))> values(count());
    forEachGridRow(size_, progress,
      [&](std::size_t j, std::size_t k)
      {
        forEachInRow(
          j, k, [&](std::size_t i, std::size_t cell) { values[cell] = value(i, j, k, cell); });
      });
    return values;
  }

  /// I, J or K (`axis` 0, 1 or 2) of each active cell, counted from 1 as engineers do.
  Buffer<std::int32_t> indices(int axis) const;

private:
  GridSize size_;
  Buffer<std::uint8_t> flags_;
  std::vector<std::uint32_t> rowStarts_;
};

/// The cells for whose position in file order `test` is true.
template <typename Test>
ActiveCells cellsWhere(const GridSize& size, const Test& test)
{
  Buffer<std::uint8_t> flags(size.cells());
  parallelFor(flags.size(), [&](std::size_t index) { flags[index] = test(index) ? 1 : 0; });
  return { size, std::move(flags) };
}

} // namespace outcrop::reservoir
