#include "Core/Geometry/Frustum.h"

#include <gtest/gtest.h>

#include <random>

namespace outcrop
{
namespace
{

/// At the origin, down -z, with 90 degrees across 200 x 100 pixels, from distance 1 to 9.
Camera wideCamera()
{
  return { { { 1, 0, 0 }, 0 }, { { 0, 2, 0 }, 0 }, { { 0, 0, -1.25 }, -2.25 }, { { 0, 0, -1 }, 0 },
    200, 100 };
}

TEST(Frustum, HoldsThePointsThatFallOnItsPixelsAndBetweenItsEnds)
{
  const PixelRect pixels{ 20, 30, 150, 90 };
  std::mt19937 random(1);
  std::uniform_real_distribution<float> anywhere(-10, 10);
  int inside = 0;
  for (int round = 0; round < 5000; ++round)
  {
    const Vec3f at{ anywhere(random), anywhere(random), anywhere(random) };
    const double column = 100 - 100.0 * at.x / at.z;
    const double row = 50 - 100.0 * at.y / at.z;
    const bool isOn = at.z < 0 && column > 20 && column < 150 && row > 30 && row < 90;
    const auto holds = [&](Frustum::Ends ends) {
      return Frustum(wideCamera(), ends, pixels).meets(Boxf{ at, at });
    };
    ASSERT_EQ(holds(Frustum::Ends::None), isOn);
    ASSERT_EQ(holds(Frustum::Ends::Near), isOn && at.z < -1);
    ASSERT_EQ(holds(Frustum::Ends::Both), isOn && at.z < -1 && at.z > -9);
    inside += isOn ? 1 : 0;
  }
  EXPECT_GT(inside, 100);
}

TEST(Frustum, MeetsWhatOnlyReachesIntoIt)
{
  const Frustum seen(wideCamera(), Frustum::Ends::Both);
  // The right side is the plane x = -z, and this point is the root of 2 beyond it.
  EXPECT_TRUE(seen.meets({ 7, 0, -5 }, 1.42));
  EXPECT_FALSE(seen.meets({ 7, 0, -5 }, 1.41));
  EXPECT_TRUE(seen.meets(Boxf{ { 5.9F, 0, -6 }, { 8, 1, -4 } }));
  EXPECT_FALSE(seen.meets(Boxf{ { 6.1F, 0, -6 }, { 8, 1, -4 } }));
  EXPECT_TRUE(Frustum(wideCamera(), Frustum::Ends::Both, 1.5).meets({ 7, 0, -5 }, 0));
  EXPECT_FALSE(seen.meets(Boxf()));
}

} // namespace
} // namespace outcrop
