#include "Core/Reservoir/Grid/ActiveCells.h"

#include <numeric>
#include <utility>

namespace outcrop::reservoir
{

ActiveCells::ActiveCells(GridSize size, Buffer<std::uint8_t> flags)
  : size_(size)
  , flags_(std::move(flags))
  , rowStarts_(size.nj() * size.nk() + 1)
{
  for (std::size_t row = 0; row + 1 < rowStarts_.size(); ++row)
  {
    const std::uint8_t* first = flags_.data() + row * size.ni();
    rowStarts_[row + 1] = std::accumulate(first, first + size.ni(), rowStarts_[row]);
  }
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
