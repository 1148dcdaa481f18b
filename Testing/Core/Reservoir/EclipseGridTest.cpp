#include "Core/Geometry/Box.h"
#include "Testing/Core/Reservoir/EclipseCaseFixture.h"

namespace outcrop::testing
{

using namespace reservoir;

class EclipseGrid : public CaseTest
{
protected:
  void expectBounds(Vec3 low, Vec3 high) const
  {
    const Buffer<double> xyz = open()->buildMesh({}).coordinates;
    Box box;
    for (std::size_t at = 0; at < xyz.size(); at += 3)
    {
      box.add(Vec3{ xyz[at], xyz[at + 1], xyz[at + 2] });
    }
    EXPECT_LT(length(box.low - low) + length(box.high - high), 1e-6);
  }
  void expectUnmoved() const { expectBounds({ 0, 0, -110 }, { 40, 10, -100 }); }

  static std::string gridHeader(std::size_t item, std::int32_t value)
  {
    std::vector<std::int32_t> items{ 1, 4, 1, 1 };
    items.resize(100);
    items[item] = value;
    return integers("GRIDHEAD", items);
  }

  /// The x axis points north and the y axis west, from (1000, 7,000,000).
  const std::string turned = reals("MAPAXES", { 900, 7e6, 1000, 7e6, 1000, 7'000'500 });
};

TEST_F(EclipseGrid, AGridAloneHasItsActiveCellsAndNothingElse)
{
  const auto model = open();
  EXPECT_EQ(model->activeCells().indices(0), (Buffer<std::int32_t>{ 1, 3, 4 }));
  EXPECT_TRUE(model->contents().arrays.empty());
  EXPECT_TRUE(model->contents().steps.empty());
  EXPECT_EQ(warnings(), "");
  expectUnmoved();
}

TEST_F(EclipseGrid, WithoutActnumEveryCellIsActive)
{
  grid.active = "";
  EXPECT_EQ(open()->activeCells().count(), 4U);
}

TEST_F(EclipseGrid, MapAxesTurnAndMoveItWhereverTheyStand)
{
  grid.map = turned;
  expectBounds({ 990, 7e6, -110 }, { 1000, 7'000'040, -100 });
  std::swap(grid.map, grid.end);
  expectBounds({ 990, 7e6, -110 }, { 1000, 7'000'040, -100 });
}

TEST_F(EclipseGrid, TheMapOriginIsConvertedToTheUnitOfTheGrid)
{
  grid.map = words("MAPUNITS", { "feet" }) + turned + words("GRIDUNIT", { "METRES" });
  expectBounds({ 294.8, 2'133'600, -110 }, { 304.8, 2'133'640, -100 });
  EXPECT_EQ(open()->contents().lengthUnit, "METRES");
}

TEST_F(EclipseGrid, CoordinatesThatAreOnTheMapAlreadyStay)
{
  grid.map = turned + words("GRIDUNIT", { "METRES", "MAP" });
  expectUnmoved();
}

TEST_F(EclipseGrid, MapAxesThatCannotBeAppliedGiveAWarning)
{
  grid.map = reals("MAPAXES", { 5, 5, 5, 5, 5, 5 });
  expectUnmoved();
  EXPECT_TRUE(says(warnings(), "MAPAXES does not give two axes"));
  grid.map = words("MAPUNITS", { "YARDS" }) + turned + words("GRIDUNIT", { "METRES" });
  EXPECT_TRUE(says(warnings(), "MAPAXES is in YARDS"));
}

TEST_F(EclipseGrid, TheActiveCellsOfALocalGridAreNotTakenForTheGlobalOnes)
{
  grid.active = "";
  grid.end += words("LGR", { "WELL" }) + RowOfCubes().bytes();
  EXPECT_EQ(open()->activeCells().count(), 4U);
  EXPECT_TRUE(says(warnings(), "LGR starts the local grid refinement WELL, which does not say"));
}

TEST_F(EclipseGrid, OtherKindsOfGridAreRefusedByName)
{
  grid.size = gridHeader(0, 2);
  EXPECT_TRUE(says(refusal(), "CASE.EGRID, byte 60: GRIDHEAD .* unstructured"));
  grid.size = gridHeader(24, 3);
  EXPECT_TRUE(says(refusal(), "3 reservoirs"));
  grid.start = integers("INTEHEAD", { 4, 1, 1 });
  grid.size = "";
  EXPECT_TRUE(says(refusal(), "INTEHEAD .* another kind of Eclipse file"));
}

TEST_F(EclipseGrid, ASizeThatTheArraysDoNotHaveIsRefused)
{
  grid.size = gridHeader(1, -4);
  EXPECT_TRUE(says(refusal(), "CASE.EGRID, byte 60: GRIDHEAD .* -4 x 1 x 1"));
  grid.size = integers("GRIDHEAD", { 1, INT32_MAX, INT32_MAX, INT32_MAX });
  EXPECT_TRUE(says(refusal(), "too large"));
  grid.size = gridHeader(3, 1'000'000);
  EXPECT_TRUE(says(refusal(), "ZCORN has 32 values, but .* 4 x 1 x 1000000 needs 32,000,000"));
  grid = {};
  grid.active = integers("ACTNUM", { 1, 1, 1 });
  EXPECT_TRUE(says(refusal(), "ACTNUM has 3 values"));
}

TEST_F(EclipseGrid, AGridWithoutActiveCellsIsRefused)
{
  grid.active = integers("ACTNUM", { 0, 0, 0, 0 });
  EXPECT_TRUE(says(refusal(), "CASE.EGRID: ACTNUM makes every cell inactive"));
}

TEST_F(EclipseGrid, AFileCutAnywhereBeforeItsLastArrayEndsIsRefused)
{
  const std::string bytes = grid.bytes();
  for (std::size_t size = 0; size < bytes.size() - grid.end.size(); ++size)
  {
    const std::string name = write("CASE.EGRID", bytes.substr(0, size));
    ASSERT_TRUE(says(errorOf([&] { openEclipseCase(name, {}); }), "CASE.EGRID.*cut short")) << size;
  }
}

} // namespace outcrop::testing
