#pragma once

#include "Core/Common/Buffer.h"
#include "Core/Common/Parallel.h"

#include <cstdint>
#include <vector>

namespace outcrop
{

/// Numbers sorted into groups. Group g has the items from starts[g] up to starts[g + 1].
struct Groups
{
  std::vector<std::size_t> starts;
  Buffer<std::uint32_t> items;

  std::size_t size(std::size_t group) const { return starts[group + 1] - starts[group]; }
};

/// A stable counting sort of the numbers below `items`, on all threads. groupsOf(item, add) calls
/// add(group) for each group that the item belongs to, if any. It is asked twice for every item.
template <typename GroupsOf>
Groups groupItems(
  std::size_t items, std::size_t groups, const GroupsOf& groupsOf, const Progress& progress)
{
  // Each slice of the items has a counter for every group, so many groups allow few slices.
  const std::size_t slices = std::clamp<std::size_t>(items / (2 * groups + 1024), 1, 32);
  std::vector<std::vector<std::size_t>> next(slices, std::vector<std::size_t>(groups));
  const auto forAllItems = [&](const auto& visit, const Progress& part)
  {
    parallelTasks(
      slices,
      [&](std::size_t slice)
      {
        std::size_t* counters = next[slice].data();
        const std::size_t end = items * (slice + 1) / slices;
        for (std::size_t item = items * slice / slices; item < end; ++item)
        {
          groupsOf(item, [&](std::size_t group) { visit(item, counters[group]++); });
        }
      },
      part);
  };

  forAllItems([](std::size_t /*item*/, std::size_t /*place*/) {}, progress.part(0, 0.5));
  Groups result;
  result.starts.resize(groups + 1);
  std::size_t total = 0;
  for (std::size_t group = 0; group < groups; ++group)
  {
    for (std::vector<std::size_t>& counters : next)
    {
      const std::size_t count = std::exchange(counters[group], total);
      total += count;
    }
    result.starts[group + 1] = total;
  }
  requireMemory(total * sizeof(std::uint32_t), "The index of the cells");
  result.items.resize(total);
  forAllItems([&](std::size_t item, std::size_t place)
    { result.items[place] = static_cast<std::uint32_t>(item); },
    progress.part(0.5, 1));
  return result;
}

} // namespace outcrop
