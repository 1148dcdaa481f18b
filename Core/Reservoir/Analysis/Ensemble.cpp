#include "Core/Reservoir/Analysis/Ensemble.h"

#undef HWY_TARGET_INCLUDE
#define HWY_TARGET_INCLUDE "Core/Reservoir/Analysis/Ensemble.cpp"
#include <hwy/foreach_target.h>

#include "Core/Common/Parallel.h"
#include "Core/Common/Simd.h"

#include <cmath>

HWY_BEFORE_NAMESPACE();
namespace outcrop::reservoir::HWY_NAMESPACE
{
namespace
{

namespace hn = hwy::HWY_NAMESPACE;

/// The cells that are sorted side by side.
constexpr std::size_t sortedAtOnce = 32;
struct alignas(64) CellRow : std::array<float, sortedAtOnce>
{
};
using Tag = hn::CappedTag<float, 8>;

/// Sorts after all values.
constexpr float absentValue = INFINITY;

struct Exchange
{
  std::uint32_t low;
  std::uint32_t high;
};

/// Batcher's merge exchange. It sorts any values by the same steps, so many cells can take them at
/// once.
std::vector<Exchange> sortingNetwork(std::uint32_t count)
{
  std::vector<Exchange> exchanges;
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
          exchanges.push_back({ low, low + distance });
        }
      }
    }
  }
  return exchanges;
}

void exchangeRows(float* HWY_RESTRICT low, float* HWY_RESTRICT high)
{
#pragma GCC unroll 8
  for (std::size_t cell = 0; cell < sortedAtOnce; cell += hn::MaxLanes(Tag()))
  {
    const auto a = hn::Load(Tag(), low + cell);
    const auto b = hn::Load(Tag(), high + cell);
    hn::Store(hn::Min(a, b), Tag(), low + cell);
    hn::Store(hn::Max(a, b), Tag(), high + cell);
  }
}

void takeFinite(const float* from, CellRow& row)
{
  const auto absent = hn::Set(Tag(), absentValue);
  for (std::size_t cell = 0; cell < sortedAtOnce; cell += hn::MaxLanes(Tag()))
  {
    const auto values = hn::LoadU(Tag(), from + cell);
    hn::Store(hn::IfThenElse(hn::Lt(hn::Abs(values), absent), values, absent), Tag(), &row[cell]);
  }
}

/// Of sorted rows, for the cells from `first`.
void describeRows(
  const std::vector<CellRow>& rows, std::size_t first, std::size_t cells, CellStatistics& result)
{
  // Measured from the median, whose square distance from the mean is at most the variance. So
  // single precision will do.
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
  CellRow sums{};
  CellRow squares{};
  for (const CellRow& row : rows)
  {
#pragma GCC unroll 8
    for (std::size_t cell = 0; cell < sortedAtOnce; cell += hn::MaxLanes(Tag()))
    {
      const auto values = hn::Load(Tag(), &row[cell]);
      const auto apart = hn::IfThenElseZero(hn::Lt(values, hn::Set(Tag(), absentValue)),
        hn::Sub(values, hn::Load(Tag(), &middles[cell])));
      hn::Store(hn::Add(hn::Load(Tag(), &sums[cell]), apart), Tag(), &sums[cell]);
      hn::Store(
        hn::Add(hn::Load(Tag(), &squares[cell]), hn::Mul(apart, apart)), Tag(), &squares[cell]);
    }
  }
  for (std::size_t cell = 0; cell < cells; ++cell)
  {
    const auto count = static_cast<double>(counts[cell]);
    const auto quantile = [&](double share) HWY_ATTR -> double
    {
      const double rank = share * std::max(count - 1, 0.0);
      const auto below = static_cast<int>(rank);
      const double low = rows[below][cell];
      const double beyond = rank - below;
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

OUTCROP_KERNEL void describeCells(
  const std::vector<CellStream>& runs, std::size_t first, std::size_t end, CellStatistics& result)
{
  const std::vector<Exchange> exchanges = sortingNetwork(runs.size());
  // A whole number of rows, and no power of two, which would crowd one set of the cache.
  const std::size_t stride =
    ((std::size_t{ 1 } << 19) / (runs.size() + 20) / sortedAtOnce | 1) * sortedAtOnce;
  std::vector<float> values(runs.size() * stride);
  CellRow none{};
  none.fill(absentValue);
  std::vector<CellRow> rows(std::max<std::size_t>(runs.size(), 1), none);
  for (; first < end; first += stride)
  {
    const std::size_t cells = std::min(stride, end - first);
    for (std::size_t run = 0; run < runs.size(); ++run)
    {
      runs[run](first, cells, &values[run * stride]);
    }
    for (std::size_t start = 0; start < cells; start += sortedAtOnce)
    {
      for (std::size_t run = 0; run < runs.size(); ++run)
      {
        takeFinite(&values[run * stride + start], rows[run]);
      }
      for (const auto [low, high] : exchanges)
      {
        exchangeRows(rows[low].data(), rows[high].data());
      }
      describeRows(rows, first + start, std::min(sortedAtOnce, cells - start), result);
    }
  }
}

} // namespace outcrop::reservoir::HWY_NAMESPACE
HWY_AFTER_NAMESPACE();

#if HWY_ONCE
namespace outcrop::reservoir
{

HWY_EXPORT(describeCells);

CellStatistics statisticsOf(
  const std::vector<CellStream>& runs, std::size_t cells, const Progress& progress)
{
  CellStatistics result;
  requireMemory(result.size() * cells * sizeof(float), "The statistics");
  for (Buffer<float>& values : result)
  {
    values.resize(cells);
  }
  constexpr std::size_t cellsInTask = 4 * chunkSize;
  const auto describe = [&](std::size_t task)
  {
    HWY_DYNAMIC_DISPATCH(describeCells)
    (runs, task * cellsInTask, std::min(cells, (task + 1) * cellsInTask), result);
  };
  parallelTasks((cells + cellsInTask - 1) / cellsInTask, describe, progress);
  return result;
}

} // namespace outcrop::reservoir
#endif
