#pragma once

#include "Core/Common/Parallel.h"

#include <array>
#include <limits>
#include <vector>

namespace outcrop
{

/// The least and the greatest of value(0) to value(count - 1), on all threads. NaN is left out. If
/// nothing else is left, the first is greater than the second.
template <typename Value>
auto valueRange(std::size_t count, const Value& value)
{
  using Number = decltype(value(0));
  using Limits = std::numeric_limits<Number>;
  constexpr Number most = Limits::has_infinity ? Limits::infinity() : Limits::max();
  constexpr Number least = Limits::has_infinity ? -Limits::infinity() : Limits::lowest();
  std::vector<std::array<Number, 2>> parts(chunkCount(count));
  parallelChunks(count,
    [&](std::size_t chunk, std::size_t begin, std::size_t end)
    {
      // Independent lanes, which the compiler turns into vector instructions.
      constexpr std::size_t lanes = 16;
      std::array<Number, lanes> lows{};
      std::array<Number, lanes> highs{};
      lows.fill(most);
      highs.fill(least);
      const auto add = [&](std::size_t lane, Number number)
      {
        lows[lane] = number < lows[lane] ? number : lows[lane];
        highs[lane] = number > highs[lane] ? number : highs[lane];
      };
      for (; begin + lanes <= end; begin += lanes)
      {
#pragma omp simd
        for (std::size_t lane = 0; lane < lanes; ++lane)
        {
          add(lane, value(begin + lane));
        }
      }
      for (; begin < end; ++begin)
      {
        add(0, value(begin));
      }
      parts[chunk] = { *std::min_element(lows.begin(), lows.end()),
        *std::max_element(highs.begin(), highs.end()) };
    });
  std::array<Number, 2> range{ most, least };
  for (const auto& [low, high] : parts)
  {
    range = { std::min(range[0], low), std::max(range[1], high) };
  }
  return range;
}

} // namespace outcrop
