#include "Core/Reservoir/Analysis/CellMatch.h"

#include "Core/Common/Parallel.h"
#include "Core/Reservoir/Analysis/Subtraction.h"

#include <numeric>

namespace outcrop::reservoir
{

CellMatch::CellMatch(
  const Buffer<CellKey>& cells, const Buffer<CellKey>& others, const Progress& progress)
  : count_(cells.size())
{
  if (cells == others)
  {
    return;
  }
  Buffer<std::int32_t> order(others.size());
  std::iota(order.begin(), order.end(), 0);
  if (!std::is_sorted(others.begin(), others.end()))
  {
    std::sort(order.begin(), order.end(),
      [&](std::int32_t a, std::int32_t b) { return others[a] < others[b]; });
  }
  matches_.resize(count_);
  const auto match = [&](std::size_t /*chunk*/, std::size_t begin, std::size_t end)
  {
    auto next = order.begin();
    for (std::size_t cell = begin; cell < end; ++cell)
    {
      const auto isFound = [&] { return next != order.end() && others[*next] == cells[cell]; };
      if (!isFound())
      {
        next = std::partition_point(order.begin(), order.end(),
          [&](std::int32_t other) { return others[other] < cells[cell]; });
      }
      matches_[cell] = isFound() ? *next++ : -1;
    }
  };
  parallelChunks(count_, match, progress);
  isComplete_ = std::find(matches_.begin(), matches_.end(), -1) == matches_.end();
}

template <typename Value>
void CellMatch::subtract(const Value* values, const CellColumn& others, Value* differences) const
{
  const auto subtractAll = [&](const auto* base)
  {
    if constexpr (std::is_same_v<Value, float> && std::is_same_v<decltype(base), const float*>)
    {
      if (matches_.empty())
      {
        return subtractFloats(values, base, count_, differences);
      }
    }
    if (matches_.empty())
    {
      parallelFor(count_,
        [=](std::size_t cell)
        { differences[cell] = values[cell] - static_cast<Value>(base[cell]); });
      return;
    }
    parallelFor(count_,
      [&](std::size_t cell)
      {
        if (matches_[cell] >= 0)
        {
          differences[cell] = values[cell] - static_cast<Value>(base[matches_[cell]]);
        }
      });
  };
  std::visit(subtractAll, others);
}

template void CellMatch::subtract(const float*, const CellColumn&, float*) const;
template void CellMatch::subtract(const double*, const CellColumn&, double*) const;

} // namespace outcrop::reservoir
