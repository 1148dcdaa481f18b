#pragma once

#include "Core/Reservoir/Grid/ActiveCells.h"

#include <limits>

namespace outcrop::reservoir
{

/// Stands where a cell has no value: NaN, or 0 among integers.
template <typename T>
constexpr T noValue = std::numeric_limits<T>::quiet_NaN();

/// How a source lists the values of a grid's cells.
struct StoredCells
{
  /// The cells that have a value.
  const ActiveCells& valid;
  /// Whether the others are left out, or hold a place.
  bool isPacked;
};

/// The values of the `wanted` cells. `read(first, count, values)` gives a run of the stored ones,
/// on any thread. Rows without a wanted cell are not read.
template <typename T, typename Read>
Buffer<T> gatherCells(
  const ActiveCells& wanted, const StoredCells& stored, const Read& read, const Progress& progress)
{
  Buffer<T> values(wanted.count());
  const GridSize& size = wanted.size();
  const ActiveCells& valid = stored.valid;
  if (wanted.count() == valid.count() &&
    (valid.count() == size.cells() || (stored.isPacked && &wanted == &valid)))
  {
    parallelChunks(
      values.size(),
      [&](std::size_t /*chunk*/, std::size_t begin, std::size_t end)
      { read(begin, end - begin, values.data() + begin); },
      progress);
    return values;
  }

  const std::size_t ni = size.ni();
  const auto start = [&](std::size_t row)
  { return stored.isPacked ? valid.countBefore(row) : row * ni; };
  if (wanted.count() == 1)
  {
    const std::uint8_t* isValid = valid.flags().data();
    const auto row = wanted.rowOf(0);
    const std::uint8_t* first = wanted.flags().data() + row * ni;
    const std::size_t i = std::find(first, first + ni, 1) - first;
    isValid += row * ni;
    values[0] = noValue<T>;
    if (isValid[i] != 0)
    {
      read(
        start(row) + (stored.isPacked ? std::count(isValid, isValid + i, 1) : i), 1, values.data());
    }
    return values;
  }
  const auto gatherRows = [&](std::size_t first, std::size_t end)
  {
    Buffer<T> run(start(end) - start(first));
    read(start(first), run.size(), run.data());
    T* target = values.data() + wanted.countBefore(first);
    const std::uint8_t* isValid = valid.flags().data();
    const std::uint8_t* isWanted = wanted.flags().data();
    for (std::size_t index = first * ni, source = 0; index < end * ni; ++index)
    {
      if (isWanted[index] != 0)
      {
        *target++ = isValid[index] != 0 ? run[source] : noValue<T>;
      }
      source += stored.isPacked ? isValid[index] : 1;
    }
  };
  const std::size_t rows = size.nj() * size.nk();
  const std::size_t rowsPerTask = chunkSize / ni + 1;
  parallelTasks((rows + rowsPerTask - 1) / rowsPerTask,
    [&](std::size_t task)
    {
      const std::size_t last = std::min(rows, (task + 1) * rowsPerTask);
      for (std::size_t row = task * rowsPerTask; row < last; ++row)
      {
        const std::size_t first = row;
        while (row < last && wanted.countIn(row) > 0)
        {
          ++row;
        }
        if (row > first)
        {
          gatherRows(first, row);
        }
      }
    },
    progress);
  return values;
}

} // namespace outcrop::reservoir
