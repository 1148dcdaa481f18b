#include "Core/Reservoir/Grid/ActiveCells.h"

#include <cstring>
#include <numeric>
#include <utility>

namespace outcrop::reservoir
{
namespace
{

std::uint32_t sumOfFlags(const std::uint8_t* flags, std::size_t count)
{
  // Eight sums are made at once, for as long as their total fits in a byte.
  std::uint32_t sum = 0;
  const std::size_t words = count / 8;
  for (std::size_t word = 0; word < words;)
  {
    std::uint64_t sums = 0;
    for (const std::size_t end = std::min(word + 30, words); word < end; ++word)
    {
      std::uint64_t eight = 0;
      std::memcpy(&eight, flags + 8 * word, 8);
      sums += eight;
    }
    sum += sumOfBytes(sums);
  }
  return std::accumulate(flags + 8 * words, flags + count, sum);
}

} // namespace

ActiveCells::ActiveCells(GridSize size, Buffer<std::uint8_t> flags)
  : size_(size)
  , flags_(std::move(flags))
  , rowStarts_(size.nj() * size.nk() + 1)
{
  forEachGridRow(size, Progress(),
    [&](std::size_t j, std::size_t k)
    {
      const std::size_t row = k * size.nj() + j;
      rowStarts_[row + 1] = sumOfFlags(flags_.data() + row * size.ni(), size.ni());
    });
  std::partial_sum(rowStarts_.begin(), rowStarts_.end(), rowStarts_.begin());
}

ActiveCells::ActiveCells(GridSize size)
  : ActiveCells(size, Buffer<std::uint8_t>(size.cells(), 1))
{
}

Buffer<std::int32_t> ActiveCells::indices(int axis) const
{
  return tabulate({},
    [axis](std::size_t i, std::size_t j, std::size_t k, std::size_t)
    {
      const std::size_t across = axis == 1 ? j : k;
      return static_cast<std::int32_t>((axis == 0 ? i : across) + 1);
    });
}

} // namespace outcrop::reservoir
