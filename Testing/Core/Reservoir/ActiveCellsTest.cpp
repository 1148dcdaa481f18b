#include "Core/Reservoir/Grid/ActiveCells.h"

#include <gtest/gtest.h>

#include <numeric>
#include <random>

namespace outcrop::testing
{

using namespace reservoir;

TEST(ActiveCells, RowsOfAnyLengthAreCounted)
{
  std::mt19937 random(1);
  for (std::size_t length = 1; length < 1100; length += 1 + length / 30)
  {
    // The first row is full.
    Buffer<std::uint8_t> flags(2 * length, 1);
    std::generate_n(&flags[length], length, [&] { return random() % 2; });
    const ActiveCells cells(GridSize(length, 2, 1), flags);
    ASSERT_EQ(cells.countIn(0), length);
    ASSERT_EQ(cells.countIn(1), std::accumulate(&flags[length], flags.data() + 2 * length, 0U));
  }
}

} // namespace outcrop::testing
