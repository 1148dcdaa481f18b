#include "Core/Reservoir/Skin/PropertyBricks.h"
#include "Core/Reservoir/Skin/SmoothingCoordinates.h"
#include "Testing/Core/Reservoir/TestGrids.h"

#include <gtest/gtest.h>

namespace outcrop::testing
{

using namespace reservoir;

namespace
{

/// The smoothing coordinates that the top faces give a node; x and y in cells, as in Abraham's
/// thesis.
std::vector<std::array<float, 2>> coordinatesAt(const TestGrid& grid, Vec3f position)
{
  const Skin skin = grid.skin({}, true);
  std::vector<std::array<float, 2>> found;
  for (const SkinVertex& vertex : skin.vertices)
  {
    if (vertex.axis() == 2 && vertex.position + skin.origin.as<float>() == position)
    {
      found.push_back({ position.x + vertex.smoothing[0] / SkinVertex::smoothingSteps,
        position.y + vertex.smoothing[1] / SkinVertex::smoothingSteps });
      EXPECT_EQ(vertex.smoothing[2], SkinVertex::smoothingSteps / 2);
    }
  }
  std::sort(found.begin(), found.end());
  found.erase(std::unique(found.begin(), found.end()), found.end());
  return found;
}

using Found = std::vector<std::array<float, 2>>;

TEST(Smoothing, TheLineOfFourCellsKeepsItsInnerValues)
{
  const TestGrid line({ 4, 1, 1 }, TestGrid::cubes);
  const std::array<float, 5> expected{ 0.5, 1, 2, 3, 3.5 };
  for (int node = 0; node < 5; ++node)
  {
    EXPECT_EQ(
      coordinatesAt(line, { static_cast<float>(node), 0, 0 }), (Found{ { expected[node], 0.5 } }));
  }
}

TEST(Smoothing, AFaultInALineGivesEachSideItsOwnCentre)
{
  const TestGrid line({ 4, 1, 1 },
    [](Vec3i cell, Vec3 node) {
      return node + Vec3{ 0, 0, cell.x < 2 ? 0 : 0.25 };
    });
  EXPECT_EQ(coordinatesAt(line, { 2, 0, 0 }), (Found{ { 1.5, 0.5 } }));
  EXPECT_EQ(coordinatesAt(line, { 2, 0, 0.25 }), (Found{ { 2.5, 0.5 } }));
}

TEST(Smoothing, AVertexInsideOnABorderAndAtACornerTakesTheMeanOfItsCells)
{
  const TestGrid square({ 2, 2, 1 }, TestGrid::cubes);
  EXPECT_EQ(coordinatesAt(square, { 1, 1, 0 }), (Found{ { 1, 1 } }));
  EXPECT_EQ(coordinatesAt(square, { 2, 1, 0 }), (Found{ { 1.5, 1 } }));
  EXPECT_EQ(coordinatesAt(square, { 2, 0, 0 }), (Found{ { 1.5, 0.5 } }));
}

TEST(Smoothing, AVertexInABendTakesTheCellAcrossFromTheHole)
{
  const TestGrid bend({ 2, 2, 1 }, TestGrid::cubes,
    [](Vec3i cell) {
      return cell != Vec3i{ 1, 0, 0 };
    });
  EXPECT_EQ(coordinatesAt(bend, { 1, 1, 0 }), (Found{ { 0.5, 1.5 } }));
}

TEST(Smoothing, AVertexAtTheTipOfAFaultTakesTheTwoCellsBeyondIt)
{
  const TestGrid torn({ 2, 2, 1 },
    [](Vec3i cell, Vec3 node) {
      return node + Vec3{ 0, 0, cell.x == 1 && node.y == 0 ? 0.25 : 0 };
    });
  EXPECT_EQ(coordinatesAt(torn, { 1, 1, 0 }), (Found{ { 1, 1.5 } }));
}

TEST(Smoothing, CellsThatTouchOnlyAlongAnEdgeAreNotBlended)
{
  const TestGrid diagonal(
    { 2, 2, 1 }, TestGrid::cubes, [](Vec3i cell) { return cell.x == cell.y; });
  EXPECT_EQ(coordinatesAt(diagonal, { 1, 1, 0 }), (Found{ { 0.5, 0.5 }, { 1.5, 1.5 } }));
}

TEST(Smoothing, InThreeDimensionsANotchTakesSeveralRoundsToReachOneCell)
{
  unsigned shared = 0xfff;
  for (int axis = 0; axis < 3; ++axis)
  {
    shared &= ~sharedFaceBit(0, axis);
  }
  EXPECT_EQ(smoothingOffset(shared, 1), (Vec3f{ 0.5, 0.5, 0.5 }));
  EXPECT_EQ(smoothingOffset(0xfff, 1), (Vec3f{ 0, 0, 0 }));
}

TEST(PropertyBricks, OnlyBricksAtTheSkinExist)
{
  const TestGrid grid({ 40, 40, 40 }, TestGrid::cubes);
  const PropertyBricks bricks(CellIndex(grid, Progress()), grid.skin());
  EXPECT_EQ(bricks.cells().size(), 40U * 40 * 40 - 32 * 32 * 32);
}

TEST(PropertyBricks, AnInactiveCellGetsTheMeanOfItsNeighbours)
{
  const TestGrid grid({ 3, 3, 1 }, TestGrid::cubes,
    [](Vec3i cell) {
      return cell != Vec3i{ 1, 1, 0 };
    });
  const PropertyBricks bricks(CellIndex(grid, Progress()), grid.skin({}, true));
  const std::array<float, 8> values{ 100, 1, 100, 2, 3, 100, 6, 100 };
  Buffer<float> texels;
  for (const std::uint32_t cell : bricks.cells())
  {
    texels.push_back(cell == CellIndex::noCell ? NAN : values[cell]);
  }
  bricks.fillInactive(texels, 1);
  const auto at = [&](int x, int y, int z) { return texels[x + 1 + 6 * (y + 1) + 36 * (z + 1)]; };
  EXPECT_EQ(at(1, 1, 0), 3);
  EXPECT_EQ(at(-1, -1, -1), 100);
}

} // namespace
} // namespace outcrop::testing
