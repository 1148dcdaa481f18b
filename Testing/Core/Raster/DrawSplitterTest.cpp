#include "Core/Raster/DrawSplitter.h"

#include <gtest/gtest.h>

#include <random>

namespace outcrop
{
namespace
{

constexpr int windowSide = 48;

/// At the origin, looking along z, with a right angle of view.
Camera wideCamera()
{
  Camera camera{ { { 1, 0, 0 }, 0 }, { { 0, 1, 0 }, 0 }, { { 0, 0, 1 }, -0.01 }, { { 0, 0, 1 }, 0 },
    windowSide, windowSide };
  camera.pixelsPerLength = windowSide / 2.0;
  camera.cornerStretch = std::sqrt(3.0);
  return camera;
}

/// Whether the line of sight through a pixel meets a triangle.
bool meetsSight(const Vec3f* corners, int column, int row)
{
  const Vec3 sight{ (column + 0.5) * 2 / windowSide - 1, (row + 0.5) * 2 / windowSide - 1, 1 };
  const Vec3 a = corners[0].as<double>();
  const Vec3 b = corners[1].as<double>();
  const Vec3 c = corners[2].as<double>();
  const Vec3 sides{ dot(cross(a, b), sight), dot(cross(b, c), sight), dot(cross(c, a), sight) };
  return smallest(sides * dot(cross(a, b), c)) > 0;
}

std::size_t fragmentsIn(const Vec3f* corners, const PixelRect& pixels)
{
  std::size_t count = 0;
  for (int row = pixels.bottom; row < pixels.top; ++row)
  {
    for (int column = pixels.left; column < pixels.right; ++column)
    {
      count += meetsSight(corners, column, row);
    }
  }
  return count;
}

TEST(DrawSplitter, EveryFragmentIsMadeOnceAndInOrderAndNoDrawMakesTooMany)
{
  std::mt19937 random(4);
  std::uniform_real_distribution<float> any(-1, 1);
  // Stretches of specks, of triangles that pile up, and of some that reach behind the eye.
  std::vector<Vec3f> points;
  for (const float size : { 0.01F, 0.2F, 4.0F, 0.03F, 1.0F })
  {
    for (int corner = 0; corner < 3 * 150; ++corner)
    {
      points.push_back(
        Vec3f{ 0.3F, -0.2F, 2 } + Vec3f{ any(random), any(random), any(random) } * size);
    }
  }
  const DrawSplitter splitter(points, {});
  for (const double most : { 100.0, 900.0, 20000.0 })
  {
    std::vector<std::size_t> made(points.size() / 3);
    std::size_t last = 0;
    for (const ShortDraw& draw : splitter.split(7, 700, wideCamera(), most))
    {
      EXPECT_GE(draw.first, last);
      double fragments = 0;
      for (std::size_t triangle = draw.first; triangle < draw.first + draw.count; ++triangle)
      {
        const std::size_t own = fragmentsIn(&points[3 * triangle], draw.pixels);
        made[last = triangle] += own;
        fragments += static_cast<double>(own);
      }
      EXPECT_LE(fragments, draw.fragments);
      EXPECT_LE(draw.fragments, most);
    }
    for (std::size_t triangle = 0; triangle < made.size(); ++triangle)
    {
      const bool isAsked = triangle >= 7 && triangle < 707;
      ASSERT_EQ(made[triangle],
        isAsked ? fragmentsIn(&points[3 * triangle], { 0, 0, windowSide, windowSide }) : 0);
    }
  }
}

TEST(DrawSplitter, LittleWorkStaysOneDrawEvenWithACornerThatIsNotANumber)
{
  const DrawSplitter splitter(
    { { 0, 0, 2 }, { 1, 0, 2 }, { 0, 1, 2 }, { NAN, 0, 2 } }, { 0, 1, 2, 1, 2, 3, 2, 1, 0 });
  const std::vector<ShortDraw> draws = splitter.split(0, 3, wideCamera(), 1000);
  ASSERT_EQ(draws.size(), 1U);
  EXPECT_EQ(draws[0].count, 3U);
}

} // namespace
} // namespace outcrop
