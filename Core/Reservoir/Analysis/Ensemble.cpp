#include "Core/Reservoir/Analysis/Ensemble.h"

#include "Core/Common/Parallel.h"

#include <cmath>
#include <limits>

namespace outcrop::reservoir
{
namespace
{

/// The cells that are sorted side by side.
constexpr std::size_t sortedAtOnce = 64;
using CellRow = std::array<float, sortedAtOnce>;
using Exchanges = std::vector<std::pair<std::uint32_t, std::uint32_t>>;

/// Sorts after all values.
constexpr float absentValue = std::numeric_limits<float>::infinity();

/// Batcher's merge exchange. It sorts any values by the same steps, so many cells can take them at
/// once.
Exchanges sortingNetwork(std::uint32_t count)
{
  Exchanges exchanges;
  std::uint32_t half = 1;
  while (2 * half < count)
  {
    half *= 2;
  }
  for (std::uint32_t bit = half; bit > 0; bit /= 2)
  {
    for (std::uint32_t span = 2 * half; span > bit; span /= 2)
    {
      const bool isFirst = span == 2 * half;
      const std::uint32_t distance = isFirst ? bit : span - bit;
      for (std::uint32_t low = 0; low + distance < count; ++low)
      {
        if (((low & bit) == 0) == isFirst)
        {
          exchanges.emplace_back(low, low + distance);
        }
      }
    }
  }
  return exchanges;
}

void exchangeRows(float* __restrict low, float* __restrict high)
{
  for (std::size_t cell = 0; cell < sortedAtOnce; ++cell)
  {
    const float a = low[cell];
    const float b = high[cell];
    low[cell] = a < b ? a : b;
    high[cell] = a > b ? a : b;
  }
}

/// Of sorted rows, for the cells from `first`.
void describeRows(
  const std::vector<CellRow>& rows, std::size_t first, std::size_t cells, CellStatistics& result)
{
  // Measured from the median, whose square distance from the mean is at most the variance.
  CellRow middles{};
  std::array<std::size_t, sortedAtOnce> counts{};
  for (std::size_t cell = 0; cell < cells; ++cell)
  {
    std::size_t& count = counts[cell] = rows.size();
    count = rows.back()[cell] != absentValue
      ? count
      : std::partition_point(
          rows.begin(), rows.end(), [&](const CellRow& row) { return row[cell] != absentValue; }) -
        rows.begin();
    middles[cell] = count > 0 ? rows[count / 2][cell] : 0;
  }
  std::array<double, sortedAtOnce> sums{};
  std::array<double, sortedAtOnce> squares{};
  for (const CellRow& row : rows)
  {
    for (std::size_t cell = 0; cell < sortedAtOnce; ++cell)
    {
      const float middle = middles[cell];
      const double apart =
        static_cast<double>(row[cell] != absentValue ? row[cell] : middle) - middle;
      sums[cell] += apart;
      squares[cell] += apart * apart;
    }
  }
  for (std::size_t cell = 0; cell < cells; ++cell)
  {
    const auto count = static_cast<double>(counts[cell]);
    const auto quantile = [&](double share) -> double
    {
      const double rank = share * std::max(count - 1, 0.0);
      const auto below = static_cast<std::size_t>(rank);
      const double low = rows[below][cell];
      const double beyond = rank - static_cast<double>(below);
      return count == 0 ? NAN : (beyond > 0 ? low + beyond * (rows[below + 1][cell] - low) : low);
    };
    const double shift = count > 0 ? sums[cell] / count : NAN;
    const std::array values{ middles[cell] + shift,
      count > 0 ? std::sqrt(std::max(squares[cell] / count - shift * shift, 0.0)) : NAN,
      quantile(0), quantile(1), quantile(0.9), quantile(0.5), quantile(0.1), count };
    for (std::size_t statistic = 0; statistic < values.size(); ++statistic)
    {
      result[statistic][first + cell] = static_cast<float>(values[statistic]);
    }
  }
}

} // namespace

Ensemble::Ensemble(std::size_t cells, ScratchFile& scratch)
  : cells_(cells)
  , scratch_(scratch)
{
}

void Ensemble::add(const Buffer<float>& values)
{
  realisations_.push_back(scratch_.append(values.data(), cells_ * sizeof(float)));
}

CellStatistics Ensemble::statistics(const Progress& progress) const
{
  CellStatistics result;
  requireMemory(result.size() * cells_ * sizeof(float), "The statistics");
  for (Buffer<float>& values : result)
  {
    values.resize(cells_);
  }
  const std::size_t count = realisations_.size();
  const Exchanges exchanges = sortingNetwork(count);
  constexpr std::size_t valuesInTask = 1 << 19;
  const std::size_t cellsInTask = (valuesInTask / (count + 1) / sortedAtOnce + 1) * sortedAtOnce;
  const auto describeSome = [&](std::size_t task)
  {
    const std::size_t first = task * cellsInTask;
    const std::size_t cells = std::min(cellsInTask, cells_ - first);
    Buffer<float> values(count * cells);
    for (std::size_t run = 0; run < count; ++run)
    {
      scratch_.read({ realisations_[run].offset + first * sizeof(float), cells * sizeof(float) },
        &values[run * cells]);
    }
    CellRow none{};
    none.fill(absentValue);
    std::vector<CellRow> rows(std::max<std::size_t>(count, 1), none);
    for (std::size_t start = 0; start < cells; start += sortedAtOnce)
    {
      const std::size_t width = std::min(sortedAtOnce, cells - start);
      for (std::size_t run = 0; run < count; ++run)
      {
        const float* from = &values[run * cells + start];
        std::transform(from, from + width, rows[run].begin(),
          [](float value) { return std::isfinite(value) ? value : absentValue; });
      }
      for (const auto& [low, high] : exchanges)
      {
        exchangeRows(rows[low].data(), rows[high].data());
      }
      describeRows(rows, first + start, width, result);
    }
  };
  parallelTasks((cells_ + cellsInTask - 1) / cellsInTask, describeSome, progress);
  return result;
}

} // namespace outcrop::reservoir
