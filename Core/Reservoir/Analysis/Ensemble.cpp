#include "Core/Reservoir/Analysis/Ensemble.h"

// Sorting gains from AVX-512's lanes and registers. No result depends on the number of lanes.
#undef HWY_DISABLED_TARGETS
#define HWY_DISABLED_TARGETS (OUTCROP_UNUSED_TARGETS & ~HWY_AVX3)
#undef HWY_TARGET_INCLUDE
#define HWY_TARGET_INCLUDE "Core/Reservoir/Analysis/Ensemble.cpp"
#include <hwy/foreach_target.h>

#include "Core/Common/Parallel.h"
#include "Core/Common/Simd.h"
#include "Core/Reservoir/Analysis/SortingNetwork.h"

#include <cmath>

HWY_BEFORE_NAMESPACE();
namespace outcrop::reservoir::HWY_NAMESPACE
{
namespace
{

namespace hn = hwy::HWY_NAMESPACE;

/// The cells that are sorted side by side.
constexpr std::size_t sortedAtOnce = 64;
struct alignas(64) CellRow : std::array<float, sortedAtOnce>
{
};
using Tag = hn::CappedTag<float, 16>;

/// Sorts after all values.
constexpr float absentValue = INFINITY;

using Values = hn::Vec<Tag>;

void order(Values& low, Values& high)
{
  const Values least = hn::Min(low, high);
  high = hn::Max(low, high);
  low = least;
}

/// Takes the finite values of eight runs into their rows, sorted. `last` stands for runs that are
/// not there.
void takeEight(
  const float* values, std::size_t stride, std::size_t first, std::size_t last, CellRow* rows)
{
  static constexpr std::array<std::array<int, 2>, 19> pairs{ { { 0, 2 }, { 1, 3 }, { 4, 6 },
    { 5, 7 }, { 0, 4 }, { 1, 5 }, { 2, 6 }, { 3, 7 }, { 0, 1 }, { 2, 3 }, { 4, 5 }, { 6, 7 },
    { 2, 4 }, { 3, 5 }, { 1, 4 }, { 3, 6 }, { 1, 2 }, { 3, 4 }, { 5, 6 } } };
  const Values absent = hn::Set(Tag(), absentValue);
  for (std::size_t cell = 0; cell < sortedAtOnce; cell += hn::MaxLanes(Tag()))
  {
    Values own[8];
#pragma GCC unroll 8
    for (std::size_t run = 0; run < 8; ++run)
    {
      const Values read = hn::LoadU(Tag(), values + std::min(first + run, last) * stride + cell);
      own[run] = hn::IfThenElse(hn::Lt(hn::Abs(read), absent), read, absent);
    }
#pragma GCC unroll 19
    for (const auto [low, high] : pairs)
    {
      order(own[low], own[high]);
    }
#pragma GCC unroll 8
    for (std::size_t run = 0; run < 8; ++run)
    {
      hn::Store(own[run], Tag(), &rows[std::min(first + run, last)][cell]);
    }
  }
}

template <int Layers, bool IsMirrored>
void mergeRows(const MergeStep& step, CellRow* rows)
{
  constexpr int width = 1 << Layers;
  for (std::size_t cell = 0; cell < sortedAtOnce; cell += hn::MaxLanes(Tag()))
  {
    Values own[width];
#pragma GCC unroll 16
    for (int part = 0; part < width; ++part)
    {
      own[part] = hn::Load(Tag(), &rows[step.places[part]][cell]);
    }
#pragma GCC unroll 64
    for (int pair = 0; pair < Layers * width; ++pair)
    {
      const int low = pair % width;
      if (const int high =
            low ^ (IsMirrored && pair < width ? width - 1 : width / 2 >> pair / width);
          low < high)
      {
        order(own[low], own[high]);
      }
    }
#pragma GCC unroll 16
    for (int part = 0; part < width; ++part)
    {
      hn::Store(own[part], Tag(), &rows[step.places[part]][cell]);
    }
  }
}

template <bool IsMirrored>
void mergeRows(const MergeStep& step, CellRow* rows)
{
  step.layers == 2 ? mergeRows<2, IsMirrored>(step, rows)
                   : (step.layers == 3 ? mergeRows<3, IsMirrored>(step, rows)
                                       : mergeRows<4, IsMirrored>(step, rows));
}

Values countsIn(const std::vector<CellRow>& rows, std::size_t cell)
{
  Values counts = hn::Set(Tag(), static_cast<float>(rows.size()));
  for (auto row = rows.rbegin(); row != rows.rend(); ++row)
  {
    const auto isAbsent = hn::Eq(hn::Load(Tag(), &(*row)[cell]), hn::Set(Tag(), absentValue));
    if (hn::AllFalse(Tag(), isAbsent))
    {
      break;
    }
    counts = hn::Sub(counts, hn::IfThenElseZero(isAbsent, hn::Set(Tag(), 1)));
  }
  return counts;
}

Values quantilesIn(const std::vector<CellRow>& rows, std::size_t cell, Values counts, float tenths)
{
  const Values ten = hn::Set(Tag(), 10);
  const Values last = hn::Max(hn::Sub(counts, hn::Set(Tag(), 1)), hn::Zero(Tag()));
  const Values tenfoldRank = hn::Mul(last, hn::Set(Tag(), tenths));
  const Values below = hn::Floor(hn::Div(tenfoldRank, ten));
  const auto at = [&](Values rank) HWY_ATTR
  {
    // Neighbours mostly have one count, and a load is much faster than a gather.
    if (const float first = hn::GetLane(rank);
        hn::AllTrue(Tag(), hn::Eq(rank, hn::Set(Tag(), first))))
    {
      return hn::Load(Tag(), &rows[static_cast<std::uint32_t>(first)][cell]);
    }
    const hn::RebindToSigned<Tag> whole;
    const auto start = hn::Mul(hn::ConvertTo(whole, rank), hn::Set(whole, sortedAtOnce));
    return hn::GatherIndex(Tag(), &rows[0][cell], hn::Add(start, hn::Iota(whole, 0)));
  };
  const Values low = at(below);
  const Values high = at(hn::Min(hn::Add(below, hn::Set(Tag(), 1)), last));
  const Values share = hn::Div(hn::Sub(tenfoldRank, hn::Mul(below, ten)), ten);
  // Without values this is infinity less itself, which is NaN.
  return hn::Add(low, hn::Mul(share, hn::Sub(high, low)));
}

/// Of sorted rows, in the order of statisticNames.
void describeRows(const std::vector<CellRow>& rows, CellRow* statistics)
{
  for (std::size_t cell = 0; cell < sortedAtOnce; cell += hn::MaxLanes(Tag()))
  {
    const Values counts = countsIn(rows, cell);
    // Measured from the median, whose square distance from the mean is at most the variance. So
    // single precision will do.
    const Values middles = quantilesIn(rows, cell, counts, 5);
    const auto apartIn = [&](std::size_t row) HWY_ATTR
    {
      const Values values = hn::Load(Tag(), &rows[row][cell]);
      return hn::IfThenElseZero(
        hn::Lt(values, hn::Set(Tag(), absentValue)), hn::Sub(values, middles));
    };
    Values sums = hn::Zero(Tag());
    Values squares = hn::Zero(Tag());
    // In pairs, which halves the wait for the sums. The last row has no values.
    for (std::size_t row = 0; row + 1 < rows.size(); row += 2)
    {
      const Values low = apartIn(row);
      const Values high = apartIn(row + 1);
      sums = hn::Add(sums, hn::Add(low, high));
      squares = hn::Add(squares, hn::Add(hn::Mul(low, low), hn::Mul(high, high)));
    }
    const Values shifts = hn::Div(sums, counts);
    const Values variances = hn::Abs(hn::Sub(hn::Div(squares, counts), hn::Mul(shifts, shifts)));
    const Values all[statisticNames.size()] = { hn::Add(middles, shifts), hn::Sqrt(variances),
      quantilesIn(rows, cell, counts, 0), quantilesIn(rows, cell, counts, 10),
      quantilesIn(rows, cell, counts, 9), middles, quantilesIn(rows, cell, counts, 1), counts };
    for (std::size_t statistic = 0; statistic < statisticNames.size(); ++statistic)
    {
      hn::Store(all[statistic], Tag(), &statistics[statistic][cell]);
    }
  }
}

} // namespace

OUTCROP_KERNEL void describeCells(
  const std::vector<CellStream>& runs, std::size_t first, std::size_t end, CellStatistics& result)
{
  const std::vector<MergeStep> steps = mergeSteps(runs.size());
  // A whole number of rows, and no power of two, which would crowd one set of the cache.
  const std::size_t stride =
    ((std::size_t{ 1 } << 19) / (runs.size() + 20) / sortedAtOnce | 1) * sortedAtOnce;
  std::vector<float> values((runs.size() + 1) * stride, absentValue);
  CellRow none{};
  none.fill(absentValue);
  std::vector<CellRow> rows(runs.size() + 1, none);
  for (; first < end; first += stride)
  {
    const std::size_t cells = std::min(stride, end - first);
    for (std::size_t run = 0; run < runs.size(); ++run)
    {
      runs[run](first, cells, &values[run * stride]);
    }
    for (std::size_t start = 0; start < cells; start += sortedAtOnce)
    {
      for (std::size_t run = 0; run < runs.size(); run += 8)
      {
        takeEight(&values[start], stride, run, runs.size(), rows.data());
      }
      for (const MergeStep& step : steps)
      {
        step.isMirrored ? mergeRows<true>(step, rows.data()) : mergeRows<false>(step, rows.data());
      }
      std::array<CellRow, statisticNames.size()> found;
      describeRows(rows, found.data());
      for (std::size_t statistic = 0; statistic < found.size(); ++statistic)
      {
        float* to = &result[statistic][first + start];
        // A copy of a known length needs no loop.
        cells - start >= sortedAtOnce ? std::copy_n(found[statistic].begin(), sortedAtOnce, to)
                                      : std::copy_n(found[statistic].begin(), cells - start, to);
      }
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
