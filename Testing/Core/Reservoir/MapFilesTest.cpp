#include "Core/Formats/Eclipse/EclipseFluids.h"
#include "Core/Formats/Eclipse/WellTests.h"
#include "Core/Formats/Maps/PolygonFile.h"
#include "Core/Formats/Maps/Raster.h"
#include "Core/Reservoir/Analysis/FluidExpansion.h"
#include "Testing/Core/Common/Damage.h"
#include "Testing/Core/Reservoir/EclipseFiles.h"

namespace outcrop::testing
{
namespace
{

using MapFiles = FileTest;

const std::string irapSample = "-996 2 10 20\n100 120 200 220\n3 90 100 200\n0 0 0 0 0 0 0\n"
                               "1 2 3 9999900.0000\n5 6\n";
const std::string zmapSample = "! A remark\n@TOP HEADER, GRID, 3\n6, -99.0, , 2, 1\n"
                               "2, 3, 100, 120, 200, 220\n0, 0, 0\n@\n+ Values\n"
                               " -99.0   1.0\n   500   2.0\n6.00003.0000\n";

void expectOneToSix(const maps::Raster& raster)
{
  ASSERT_EQ(raster.columns, 3);
  ASSERT_EQ(raster.values.size(), 6);
  for (std::size_t node = 0; node < 6; ++node)
  {
    EXPECT_TRUE(node == 3 ? std::isnan(raster.values[node]) : raster.values[node] == node + 1.0)
      << node;
  }
}

TEST_F(MapFiles, IrapRowsRunAlongTheTurnedAxis)
{
  const maps::Raster raster = maps::readRaster(write("a", irapSample), {});
  expectOneToSix(raster);
  EXPECT_LT(length(raster.lattice.node(2, 1) - Vec3{ 80, 220, 0 }), 1e-12);
}

TEST_F(MapFiles, ZmapColumnsRunFromTheNorthAndMayTouchOrLackTheirPoint)
{
  const maps::Raster raster = maps::readRaster(write("a", zmapSample), {});
  expectOneToSix(raster);
  EXPECT_EQ(raster.lattice.node(2, 1), (Vec3{ 120, 220, 0 }));
}

TEST_F(MapFiles, AMistakeGetsItsLine)
{
  const auto errorIn = [&](const std::string& words)
  { return errorOf([&] { maps::readRaster(write("a", words), {}); }); };
  EXPECT_TRUE(says(errorIn(irapSample + "7\n"), "a:7: here are more than the 6 values"));
  EXPECT_TRUE(says(errorIn(irapSample.substr(0, irapSample.size() - 3)), "a:6: .* 5 of 6 values"));
  EXPECT_TRUE(says(errorIn("x y z\n"), "a:1: this is no horizon"));
  EXPECT_TRUE(
    says(errorOf([&] { maps::readPolygons(write("b", "1 2 3\n1 2\n"), {}); }), "b:2: .*missing"));
}

TEST_F(MapFiles, DamageIsRefusedOrHarmless)
{
  maps::writeIrap(path("binary"), maps::readRaster(write("a", irapSample), {}), false);
  expectOneToSix(maps::readRaster(path("binary"), {}));
  std::ifstream file(path("binary"), std::ios::binary);
  const std::string binary(std::istreambuf_iterator<char>(file), {});
  for (const std::string& bytes : { irapSample, zmapSample, binary })
  {
    expectSafeWhenDamaged(bytes, path("a"),
      [&](const std::string& own)
      {
        const maps::Raster raster = maps::readRaster(write("a", own), {});
        EXPECT_EQ(raster.values.size(), raster.columns * raster.rows);
      });
  }
  expectSafeWhenDamaged("1 2 3\n4 5 6\n999 999 999\n7 8 9\n", path("a"),
    [&](const std::string& own)
    { EXPECT_FALSE(maps::readPolygons(write("a", own), {}).back().empty()); });
}

TEST_F(MapFiles, DamagedWellTestsAreRefusedOrHarmless)
{
  const std::string test = reals("TIME", { 30 }) + integers("DATE", { 31, 1, 2020 }) +
    words("WELLETC", { "DAYS", "OP_1" }) + integers("CONIPOS", { 2, 2 }) +
    integers("CONKPOS", { 1, 2 }) + reals("PRESSURE", { 200, 201 });
  expectSafeWhenDamaged(test + test, path("a"),
    [&](const std::string& own)
    {
      const auto tests = reservoir::eclipse::readWellTests(write("a", own), {});
      EXPECT_EQ(tests.columns.back().values.size(), tests.wells.size());
    });
}

TEST_F(MapFiles, DamagedFluidTablesAreRefusedOrHarmless)
{
  using namespace reservoir;
  const std::string init =
    integers("TABDIMS", { 20, 1, 1, 1, 1, 1, 6, 18, 2, 2, 1, 1, 1, 1, 1, 1, 1, 1, 3, 1 }) +
    doubles("TAB",
      { 200, 1e-4, 0, 0, 0, 100, 2e20, 200, 300, 0.9, 2e20, 0.8, 0.88, 0, 0, 0, 0, 50, 100 });
  const auto oilAt = [&](const std::string& bytes, float pressure, float ratio)
  {
    const FluidTables tables = eclipse::readFluidTables(eclipse::RecordFile(write("a", bytes), {}));
    const auto values = expansionOf(FluidPoint::Oil, tables, { 1, &pressure, {}, &ratio });
    return values ? values->at(0) : NAN;
  };
  // Halfway along the line of saturation, and then on a branch that borrows the next one's shape.
  EXPECT_FLOAT_EQ(oilAt(init, 150, 75), 0.85);
  EXPECT_FLOAT_EQ(oilAt(init, 200, 50), 0.99);
  expectSafeWhenDamaged(init, path("a"), [&](const std::string& own) { oilAt(own, 150, 75); });
}

} // namespace
} // namespace outcrop::testing
