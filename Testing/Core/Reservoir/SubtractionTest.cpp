#include "Core/Reservoir/Analysis/Subtraction.h"
#include "Testing/Core/Common/InstructionSets.h"

#include <numeric>
#include <vector>

namespace outcrop::testing
{

using namespace reservoir;

TEST(Subtraction, AnyStretchIsSubtractedAndNothingBesideIt)
{
  std::vector<float> values(100);
  std::iota(values.begin(), values.end(), 10.0F);
  const std::vector<float> base(100, 3);
  onEachInstructionSet(
    [&]
    {
      for (std::size_t first = 0; first < 17; ++first)
      {
        for (std::size_t count = 0; count < 70; ++count)
        {
          std::vector<float> found(100, -1);
          std::vector<float> expected = found;
          std::iota(&expected[first], &expected[first + count], 7.0F);
          subtractFloats(values.data(), base.data(), count, &found[first]);
          ASSERT_EQ(found, expected) << count << " from " << first;
        }
      }
    });
}

} // namespace outcrop::testing
