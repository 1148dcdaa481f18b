#include "Core/Common/Progress.h"
#include "Core/Common/Error.h"

#include <gtest/gtest.h>

#include <vector>

namespace outcrop
{

TEST(Progress, NestedPartsReportFractionsOfTheWhole)
{
  std::vector<double> heard;
  const Progress whole(
    [&](double fraction)
    {
      heard.push_back(fraction);
      return true;
    });

  const Progress secondHalf = whole.part(0.5, 1.0);
  secondHalf.report(0.0);
  secondHalf.part(0.25, 0.75).report(1.0);
  whole.report(0.25);

  EXPECT_EQ(heard, (std::vector<double>{ 0.5, 0.875, 0.25 }));
}

TEST(Progress, AListenerCanStopTheWorkFromWithinAPart)
{
  const Progress whole([](double fraction) { return fraction < 0.75; });
  const Progress secondHalf = whole.part(0.5, 1.0);

  EXPECT_NO_THROW(secondHalf.report(0.25));
  EXPECT_THROW(secondHalf.report(0.5), Aborted);
}

TEST(Progress, WorkGoesOnWithoutAListener)
{
  EXPECT_NO_THROW(Progress().part(0.0, 0.5).report(1.0));
}

} // namespace outcrop
