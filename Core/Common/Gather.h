#pragma once

#include "Core/Common/Buffer.h"
#include "Core/Common/Parallel.h"

namespace outcrop
{

/// The listed rows of a table that has `width` items to a row.
template <typename Item>
Buffer<Item> gathered(
  const Buffer<Item>& table, const Buffer<std::uint32_t>& rows, std::size_t width = 1)
{
  Buffer<Item> items(rows.size() * width);
  parallelFor(rows.size(),
    [&](std::size_t row)
    {
      for (std::size_t part = 0; part < width; ++part)
      {
        items[row * width + part] = table[rows[row] * width + part];
      }
    });
  return items;
}

} // namespace outcrop
