#pragma once

#include <cstdint>

namespace outcrop
{

/// The item that stands for the set of `item`, in a forest whose roots are their own parents. It
/// halves the path on its way.
template <typename Parents>
std::uint32_t rootIn(Parents& parents, std::uint32_t item)
{
  while (parents[item] != item)
  {
    item = parents[item] = parents[parents[item]];
  }
  return item;
}

} // namespace outcrop
