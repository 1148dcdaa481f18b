#include "Core/Reservoir/Grid/CornerPointMesh.h"
#include "Core/Common/Error.h"

#include <gtest/gtest.h>

#include <array>
#include <random>
#include <set>
#include <tuple>

namespace outcrop
{

using namespace reservoir;

namespace
{

/// A grid on leaning pillars 10 apart, with random faults, pinch-outs and inactive cells.
struct RandomGrid
{
  RandomGrid(GridSize gridSize, std::uint32_t seed)
    : size(gridSize)
    , depths(8 * size.cells())
    , flags(size.cells())
  {
    std::mt19937 random(seed);
    const std::size_t surface = 4 * size.ni() * size.nj();
    for (std::size_t at = 0; at < depths.size(); ++at)
    {
      const bool isBottom = at / surface % 2 == 1;
      depths[at] = (at < surface ? 1000 + random() % 2 : depths[at - surface]) +
        (isBottom ? static_cast<float>(random() % 3) : 0);
    }
    std::generate(flags.begin(), flags.end(), [&] { return random() % 5 != 0; });
  }

  Vec3 onPillar(std::size_t i, std::size_t j, double depth) const
  {
    return { 10.0 * i + depth / 4, 7e6 + 10 * yDirection * j, depth };
  }

  /// `corner` has a bit for each of I, J and K.
  Vec3 corner(std::size_t cell, std::size_t corner) const
  {
    const std::size_t column = cell % size.ni() * 2 + corner % 2;
    const std::size_t row = cell / size.ni() % size.nj() * 2 + corner / 2 % 2;
    const std::size_t surface = cell / size.ni() / size.nj() * 2 + corner / 4;
    const float depth = depths[(surface * 2 * size.nj() + row) * 2 * size.ni() + column];
    return onPillar((column + 1) / 2, (row + 1) / 2, depth) * Vec3{ 1, 1, -1 };
  }

  CornerPointMesh build(const Progress& progress = {}) const
  {
    CornerPointGeometry geometry;
    geometry.pillar = [this](std::size_t index)
    {
      const std::size_t i = index % (size.ni() + 1);
      const std::size_t j = index / (size.ni() + 1);
      return Pillar{ onPillar(i, j, 0), onPillar(i, j, 2048) };
    };
    geometry.depths = [this](std::size_t surface, std::size_t first, std::size_t rows, float* out)
    {
      const std::size_t width = 2 * size.ni();
      std::copy_n(&depths[(surface * 2 * size.nj() + first) * width], rows * width, out);
    };
    return buildCornerPointMesh(geometry, ActiveCells(size, flags), progress);
  }

  GridSize size;
  std::vector<float> depths;
  Buffer<std::uint8_t> flags;
  double yDirection = 1;
};

void expectCornersAsGivenAndMerged(const RandomGrid& grid)
{
  // VTK wants the second face above the first if the first goes round anticlockwise.
  const std::array<std::size_t, 8> order{ 0, 1, 3, 2, 4, 5, 7, 6 };
  const std::size_t swapFaces = grid.yDirection > 0 ? 4 : 0;

  const CornerPointMesh mesh = grid.build();
  std::set<std::tuple<double, double, double>> distinct;
  std::size_t next = 0;
  for (std::size_t cell = 0; cell < grid.size.cells(); ++cell)
  {
    for (std::size_t corner = 0; corner < 8 && grid.flags[cell] != 0; ++corner)
    {
      const Vec3 expected = grid.corner(cell, order[corner] ^ swapFaces);
      const double* xyz = &mesh.coordinates.at(3 * mesh.corners.at(next++));
      ASSERT_EQ((Vec3{ xyz[0], xyz[1], xyz[2] }), expected) << "cell " << cell;
      distinct.emplace(expected.x, expected.y, expected.z);
    }
  }
  EXPECT_EQ(mesh.corners.size(), next);
  EXPECT_EQ(mesh.coordinates.size(), 3 * distinct.size());
}

} // namespace

TEST(CornerPointMesh, RandomGridsOfEitherHandednessHaveTheirCornersWithNoPointTwice)
{
  std::uint32_t seed = 0;
  for (const GridSize size : { GridSize(1, 1, 9), { 3, 4, 5 }, { 40, 30, 3 }, { 600, 2, 2 } })
  {
    for (const double yDirection : { 1, -1 })
    {
      SCOPED_TRACE(size.text());
      RandomGrid grid(size, ++seed);
      grid.yDirection = yDirection;
      expectCornersAsGivenAndMerged(grid);
    }
  }
}

TEST(CornerPointMesh, ADepthThatIsNoNumberMattersOnlyInAnActiveCell)
{
  RandomGrid grid({ 3, 3, 3 }, 1);
  grid.depths[0] = NAN;
  grid.flags[0] = 0;
  expectCornersAsGivenAndMerged(grid);
  grid.flags[0] = 1;
  EXPECT_THROW(grid.build(), Error);
}

TEST(CornerPointMesh, AGridWithoutThicknessIsRefused)
{
  RandomGrid grid({ 3, 3, 3 }, 1);
  std::fill(grid.depths.begin(), grid.depths.end(), 1000);
  EXPECT_THROW(grid.build(), Error);
}

TEST(CornerPointMesh, BuildingCanBeStopped)
{
  EXPECT_THROW(RandomGrid({ 3, 3, 3 }, 1).build(Progress([](double) { return false; })), Aborted);
}

} // namespace outcrop
