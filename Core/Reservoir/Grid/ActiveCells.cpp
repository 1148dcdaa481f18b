#include "Core/Reservoir/Grid/ActiveCells.h"

#include <numeric>
#include <utility>

namespace outcrop::reservoir
{
namespace
{

std::uint32_t sumOfFlags(const std::uint8_t* flags, std::size_t count)
{
  // Sums that fit in a byte are made sixteen at once.
  constexpr std::size_t run = 240;
  std::uint32_t sum = 0;
  for (std::size_t first = 0; first < count; first += run)
  {
    sum += std::accumulate(flags + first, flags + std::min(first + run, count), std::uint8_t{});
  }
  return sum;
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
