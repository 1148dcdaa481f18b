#include "Core/Formats/Wells/WellFiles.h"
#include "Core/Sections/Shapes/Crossings.h"
#include "Core/Wells/Survey.h"
#include "Testing/Core/Common/Damage.h"
#include "Testing/Core/Reservoir/EclipseFiles.h"
#include "Testing/Core/Sections/TestMeshes.h"

namespace outcrop::testing
{

using namespace wells;

namespace
{

Well wellThrough(std::vector<Vec3> points)
{
  Well well;
  well.path = std::move(points);
  well.measure(0);
  return well;
}

TEST(Survey, ASteadyBuildIsAQuarterCircle)
{
  const double radius = 1000 / (std::acos(-1.0) / 2);
  const Well well = wellFromSurvey({ 10, 20, 30 }, { { 500, 0, 0 }, { 1500, 90, 90 } });
  EXPECT_LT(length(well.path.back() - Vec3{ 10 + radius, 20, 30 - 500 - radius }), 1e-6);
  for (std::size_t point = 0; point < well.path.size(); ++point)
  {
    if (well.measuredDepths[point] >= 500)
    {
      EXPECT_NEAR(length(well.path[point] - Vec3{ 10 + radius, 20, -470 }), radius, 1e-6);
    }
  }
  EXPECT_GE(well.path.size(), 45U);
}

TEST(Crossings, AWellAlongAFaceOrAnEdgeKeepsToOneSide)
{
  const sections::CellLocator locator(gridMesh({ 4, 4, 4 }, false, [](Vec3 at) { return at; }), {});
  for (const double y : { 1.5, 2.0 })
  {
    const auto cells = sections::cellsCrossed(wellThrough({ { 2, y, 5 }, { 2, y, -1 } }), locator);
    ASSERT_EQ(cells.size(), 4U);
    for (std::size_t row = 0; row < 4; ++row)
    {
      EXPECT_EQ(cells[row].cell % 16, cells[0].cell % 16);
      EXPECT_NEAR(cells[row].entry, 1 + row, 1e-4);
      EXPECT_NEAR(cells[row].exit, 2 + row, 1e-4);
    }
  }
}

TEST(Crossings, CellsThatAreOnlyTouchedAreLeftOut)
{
  const sections::CellLocator locator(gridMesh({ 3, 3, 3 }, false, [](Vec3 at) { return at; }), {});
  const auto cells = sections::cellsCrossed(wellThrough({ { -1, -1, -1 }, { 4, 4, 4 } }), locator);
  ASSERT_EQ(cells.size(), 3U);
  EXPECT_EQ(cells[1].cell, 13U);
}

TEST(Crossings, ACellWithACollapsedCornerHasItsBilinearThickness)
{
  // The top of the middle layer comes down to its base at x = y = 0.
  const auto place = [](Vec3 at) { return at == Vec3{ 0, 0, 2 } ? Vec3{ 0, 0, 1 } : at; };
  const sections::CellLocator locator(gridMesh({ 1, 1, 3 }, false, place), {});
  for (const double at : { 0.02, 0.3, 0.8 })
  {
    const auto cells =
      sections::cellsCrossed(wellThrough({ { at, at, 3 }, { at, at, 0 } }), locator);
    ASSERT_EQ(cells.size(), 3U);
    EXPECT_NEAR(cells[1].exit - cells[1].entry, 1 - (1 - at) * (1 - at), 1e-3);
  }
}

TEST(Crossings, RandomWellsAreInTheCellsThatTheLocatorFindsAlongThem)
{
  std::mt19937 random(3);
  std::uniform_real_distribution<double> unit(0, 1);
  const auto any = [&] { return Vec3{ unit(random), unit(random), unit(random) }; };
  for (const bool tetrahedra : { false, true })
  {
    const sections::CellLocator locator(
      gridMesh({ 6, 5, 4 }, tetrahedra, [&](Vec3 at) { return at + any() * 0.3; }), {});
    for (int trial = 0; trial < 15; ++trial)
    {
      const Well well = wellThrough({ any() * 7, any() * 5, any() * 5, any() * 6 });
      const auto cells = sections::cellsCrossed(well, locator);
      int wrong = 0;
      for (int step = 0; step < 400; ++step)
      {
        const double depth = well.measuredDepths.back() * (step + 0.5) / 400;
        std::optional<sections::CellId> listed;
        for (const sections::Crossing& crossing : cells)
        {
          listed = crossing.entry <= depth && depth < crossing.exit ? crossing.cell : listed;
        }
        // The locator also takes points that are just outside the mesh.
        const auto found = locator.search(locator.pieces().lattice.fromModel(well.pointAt(depth)));
        const bool isOutside = !listed && found && found->margin < 0;
        wrong += !isOutside && listed != locator.find(well.pointAt(depth)) ? 1 : 0;
      }
      EXPECT_EQ(wrong, 0);
    }
  }
}

class WellFileTest : public FileTest
{
protected:
  WellFiles read(const std::string& name, const std::string& bytes) const
  {
    return readWellFiles({ write(name, bytes) }, {});
  }

  const std::string rms = "1.0\nOIL\nA-1 100 200 25\n2\nZone DISC 1 Upper 2 Lower\nPORO UNK lin\n"
                          "100.5 200 1000 1 0.25\n100.5 200 1010 2 -999\n";
  const std::string petrel = "# WELL TRACE FROM PETREL\n# WELL NAME: A-1\n"
                             "# WELL DATUM (KB, Kelly bushing, from MSL): 25.0 (m)\n#====\n"
                             "  MD X Y Z TVD\n#====\n1025 100.5 200 -1000 1025\n"
                             "1035 100.5 200 -1010 1035\n";
  const std::string las = "~Version\nVERS. 2.0 :\nWRAP. NO :\n~Well\nNULL. -1 :\nWELL. a_1 : name\n"
                          "~Curve\nDEPT.M :\nGR.API :\n~A\n1026 40\n1030 -1\n1034 80\n";
};

TEST_F(WellFileTest, EveryFormGivesTheSamePath)
{
  std::string wide = "\xFF\xFE";
  for (const char letter : std::string("Well\tX\tY\tDepth\r\nA-1\t100.5\t200\t1000\r\n"
                                       "A-1\t100.5\t200\t1010"))
  {
    wide += { letter, '\0' };
  }
  for (const std::string& bytes : { rms, petrel, wide,
         std::string("WELLNAME: A-1\n100.5 200 1000 1025\n100.5 200 1010 1035\n-999\n"),
         std::string("x,y,z,well\n100.5,200,-1000,A-1\n100.5,200,-1010,A-1\n"),
         std::string("\xEF\xBB\xBFSurvey of 2021\n\nwell;tvd (m);Northing;EASTING\n"
                     "A-1;1000;200;100,5\n;;;\nA-1;1010,0;200;100,5\n") })
  {
    const WellFiles file = read("well.txt", bytes);
    ASSERT_EQ(file.wells.size(), 1U) << bytes;
    EXPECT_EQ(file.wells[0].name, "A-1") << bytes;
    EXPECT_EQ(
      file.wells[0].path, (std::vector<Vec3>{ { 100.5, 200, -1000 }, { 100.5, 200, -1010 } }))
      << bytes;
    EXPECT_TRUE(file.warnings.empty()) << bytes;
  }
}

TEST_F(WellFileTest, ColumnsMayHaveTheirUsualNamesAndUnits)
{
  for (const char* bytes : { "X,Y,Depth,TVD RKB\n5,6,0,0\n5,6,1524,1524\n",
         "X,Y,TVD\n5,6,0\n5,6,\"1,524\"\n", "X (m),Y (m),TVD (ft RKB)\n5,6,0\n5,6,5000\n",
         "X,Y,TVD (m),MD (foot)\n5,6,0,0\n5,6,1524,5000\n", "MD (usft),Inc,Azi\n0,0,0\n5000,0,0\n",
         "MD,Inc,Azi,TVD,North,East\n0,0,0,0,0,0\n1524,0,0,1524,0,0\n" })
  {
    const WellFiles file = readWellFiles({ write("A.csv", bytes) }, { { 5, 6, 0 }, false, 1 });
    EXPECT_LT(length(file.wells.at(0).path.back() - Vec3{ 5, 6, -1524 }), 0.01) << bytes;
    EXPECT_NEAR(file.wells[0].measuredDepths.back(), 1524, 0.01) << bytes;
    EXPECT_TRUE(file.warnings.empty()) << bytes;
  }
  EXPECT_NEAR(read("A.csv", "MD,INC (rad),AZI (rad)\n0,0,0\n157.08,1.5708,1.5708\n")
                .wells.at(0)
                .path.back()
                .x,
    100, 0.01);
  EXPECT_EQ(
    read("A.csv", "Borehole,X,Y,TVD\n#1,0,0,1\n#1,0,0,2\n#2,5,5,1\n#2,5,5,2\n").wells.at(1).name,
    "#2");
}

TEST_F(WellFileTest, WhatMayBeMisreadGetsAWarning)
{
  const auto warning = [&](const std::string& bytes) {
    return readWellFiles({ write("A-1.w", rms), write("B.txt", bytes) }, {}).warnings.at(0);
  };
  EXPECT_TRUE(says(warning("Bohrung,X,Y,TVD\nA,0,0,1\nB,5,5,2\n"), "B.txt:3: the column"));
  EXPECT_TRUE(says(warning("X,Y,TVD (fathoms)\n0,0,1\n0,0,2\n"), "\"FATHOMS\""));
  const auto changed = [&](const std::string& from, const std::string& to)
  { return std::string(las).replace(las.find(from), from.size(), to); };
  EXPECT_TRUE(says(warning(changed("DEPT.M", "DEPT.F")), "not in metres"));
  EXPECT_TRUE(says(warning(changed("NULL.", "STOP.M 2000 :\nNULL.")), "STOP is 2000"));
  EXPECT_TRUE(says(warning(changed("1026 40", "1026 sand")), "\"GR\" is text"));
}

TEST_F(WellFileTest, UndefinedValuesAreNan)
{
  const Well well = read("A.w", rms).wells.at(0);
  ASSERT_EQ(well.curves.size(), 2U);
  EXPECT_EQ(well.curves[1].values[0], 0.25);
  EXPECT_TRUE(std::isnan(well.curves[1].values[1]));
}

TEST_F(WellFileTest, LogsAttachByNameAndDepth)
{
  const Well well = readWellFiles({ write("x.las", las), write("y.dev", petrel) }, {}).wells.at(0);
  ASSERT_EQ(well.measuredDepths, (std::vector<double>{ 1025, 1026, 1030, 1034, 1035 }));
  const WellCurve& gamma = well.curves.back();
  EXPECT_EQ(gamma.name, "GR");
  EXPECT_EQ(gamma.values[3], 80);
  EXPECT_TRUE(std::isnan(gamma.values[2]) && std::isnan(gamma.values[0]));
  EXPECT_NEAR(well.path[3].z, -1009, 1e-9);
}

TEST_F(WellFileTest, FaultsAreNamedWithTheirLine)
{
  const auto refusal = [&](const std::string& bytes)
  { return errorOf([&] { read("A.csv", bytes); }); };
  EXPECT_TRUE(says(refusal(" \n"), "A.csv: the file is empty"));
  EXPECT_TRUE(says(refusal("X,Y,Z\n"), "A.csv:1: the well is empty"));
  EXPECT_TRUE(says(refusal("X,Y,Z\n1,2,-3\n1,2,deep\n"), "A.csv:3: \"deep\""));
  EXPECT_TRUE(says(refusal("MD,INC,AZI\n10,0,0\n5,0,0\n"), "A.csv:3: MD falls"));
}

TEST_F(WellFileTest, DamagedFilesAreReadOrRefused)
{
  for (const std::string& bytes :
    { rms, petrel, las, std::string("MD,Inc,Azi\n0,0,0\n100,10,45\n300,80,50\n") })
  {
    expectSafeWhenDamaged(bytes, "A.dev", [&](const std::string& text) { read("A.dev", text); });
  }
}

} // namespace
} // namespace outcrop::testing
