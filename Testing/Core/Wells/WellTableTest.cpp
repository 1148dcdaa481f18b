#include "Core/Formats/Wells/WellFiles.h"
#include "Testing/Core/Common/Damage.h"
#include "Testing/Core/Reservoir/EclipseFiles.h"

namespace outcrop::testing
{

using namespace wells;

class WellTableTest : public FileTest
{
protected:
  WellFiles read(const std::string& bytes) const
  {
    return readWellFiles({ write("file.txt", bytes) }, options);
  }

  std::string warnings(const std::string& bytes) const
  {
    std::string all;
    for (const std::string& warning : read(bytes).warnings)
    {
      all += warning + '\n';
    }
    return all;
  }

  void expectPath(const std::string& bytes, Vec3 top, Vec3 bottom, std::size_t index = 0) const
  {
    SCOPED_TRACE(bytes);
    ASSERT_EQ(errorOf([&] { read(bytes); }), "");
    const WellFiles file = read(bytes);
    ASSERT_GT(file.wells.size(), index);
    EXPECT_LT(length(file.wells[index].path.front() - top), 0.01) << file.reports[index];
    EXPECT_LT(length(file.wells[index].path.back() - bottom), 0.01) << file.reports[index];
    EXPECT_EQ(warnings(bytes), "");
  }

  WellFileOptions options;
  const Vec3 head{ 5000, 7000, 30 };
  const Vec3 foot{ 5000, 7000, -1970 };
  const std::string plotted = "MD X Y TVD\n0 5000 7000 0\n2000 5000 7000 2000\n";
  /// Straight down for 1000, and then a quarter circle to the east.
  const std::string stations = "0 0 90\n1000 0 90\n2000 90 90\n";
  const Vec3 reach{ 2000 / std::acos(-1.0), 0, -1000 - 2000 / std::acos(-1.0) };
  const std::string placed = "X: 5000\nY: 7000\nKB: 30\n";
};

TEST_F(WellTableTest, TheDatumIsFoundHoweverItIsWritten)
{
  for (const std::string titles : { "KB: 30m", "# KB = 30", "RKB elevation (m): 30", "KB 30 m",
         "Kelly bushing elevation,30,m", "KB;30,0", "-- Datum elevation: 30.0 m above MSL",
         "Rotary table: +30", "Drill floor elevation [m MSL]\t30", "RKB-MSL: 30", "KB_ELEV=30",
         "TVD Reference: Rig 7 @ 30.00m", "Datum: RKB 30 m", "Elevation: 30", "Elevation (RKB): 30",
         "Field: Example, KB: 30", "Ground level: 22\nKB above ground: 8",
         "Ground elevation: 22\nKB: 30", "KB: 30\nTotal depth (m RKB): 2000\nWater depth: 110",
         "Total depth (m RKB): 2000\nKB: 30\nKick-off (m below KB): 500",
         "Datum: ED50\nDatum: WGS 84\nDatum: 12.03.2020\nKB: 30", "Elevation: 22\nRKB: 30",
         "KB: 30 m\nKB: 98.43 ft", "Rig: 7\nKB to wellhead: 12\nAir gap: 25\nK.B.: 30",
         "Report for A-1 (KB 30 m)", "Datum: 0 (MSL)\nKB: 30", "Depth unit: m\nKB: 98.4252 ft",
         "# WELL KB: 30.000", "KB is 30 m", "Borehole KB: 30",
         "RKB - wellhead: 150 m\nRKB - MSL: 30 m", "TVD Reference Elevation: 30.000 m above MSL",
         "Well GL: 22\nWell RKB: 30" })
  {
    expectPath(titles + '\n' + plotted, head, foot);
  }
  expectPath(plotted + "# KB: 30\n", head, foot);
  expectPath("KB,30\nX,Y,TVD\n-,-,-\n5000,7000,0\n5000,7000,2000\n", head, foot);
}

TEST_F(WellTableTest, TheHeadIsFoundHoweverItIsWritten)
{
  for (const std::string titles : { "Surface easting: 5000.0 m\nSurface northing: 7000.0 m",
         "X = 5000 Y = 7000", "Wellhead X (m): 5,000.0\nWellhead Y (m): 7 000", "N: 7000  E: 5000",
         "X 5000 Y 7000", "Easting,5000,Northing,7000", "Wellhead,5000,7000",
         "Location (N, E): (7000, 5000)", "Surface X/Y: 5000 / 7000",
         "Location: 58.4, 1.9\nTop hole X: 5000\nTop hole Y: 7000", "Surface location: 5000, 7000",
         "Wellhead: 7000 N, 5000 E", "Surface location: X = 5000, Y = 7000",
         "Target: X = 1, Y = 2\nUTM East: 5000\nUTM North: 7000",
         "Slot X=5000; Slot Y=7000\nBottom hole easting: 5636\nBottom hole northing: 7000",
         "Surface location (Easting): 5000\nSurface location (Northing): 7000",
         "Wellhead (Northing, Easting): 7000, 5000", "EW UTM [m]: 5000\nNS UTM [m]: 7000",
         "Location Grid N/E Y/X: N 7000 m, E 5000 m" })
  {
    expectPath(titles + "\nKB: 30\nMD Inc Azim\n" + stations, head, head + reach);
  }
}

TEST_F(WellTableTest, ColumnsThatRepeatTheHeadAreTheHead)
{
  for (const std::string header : { "Surface X,Surface Y,KB", "WELLHEAD_X,WELLHEAD_Y,RKB (m)",
         "SurfaceEasting,SurfaceNorthing,KB Elevation", "X,Y,Z", "Easting,Northing,Elevation",
         "Well X,Well Y,Well KB" })
  {
    const std::string table = "Well," + header +
      ",MD,INC,AZI\nA,5000,7000,30,0,0,90\nA,5000,7000,30,1000,0,90\nA,5000,7000,30,2000,90,90\n"
      "B,6000,8000,25,0,0,0\nB,,,,900,0,0\n";
    expectPath(table, head, head + reach);
    expectPath(table, { 6000, 8000, 25 }, { 6000, 8000, -875 }, 1);
  }
  for (const std::string depth : { "TVD", "Depth" })
  {
    expectPath("Elevation,X,Y," + depth + "\n30,5000,7000,0\n30,5000,7000,2000\n", head, foot);
  }
  // A level stretch has a constant Z of its own.
  expectPath("MD X Y Z\n900 0 0 -800\n1000 100 0 -800\n", { 0, 0, -800 }, { 100, 0, -800 });
}

TEST_F(WellTableTest, OffsetsCountFromTheHead)
{
  for (const std::string header : { "DX DY", "+E/-W +N/-S", "East North", "X-offset Y-offset" })
  {
    expectPath(placed + "MD TVD " + header + "\n0 0 0 0\n2100 2000 300 -400\n", head,
      foot + Vec3{ 300, -400, 0 });
  }
}

TEST_F(WellTableTest, DepthsBelowTheSeaNeedNoDatumAndMayHaveEitherSign)
{
  for (const std::string title : { "TVD (m MSL)", "TVD LAT", "TVDSS", "TVD SS", "TVD_MSL",
         "TVD [mSS]", "Depth below sea level", "Subsea TVD (m)", "Z (TVDSS)", "mTVDMSL" })
  {
    expectPath("KB: 30\nX,Y," + title + "\n5000,7000,-30\n5000,7000,1970\n", head, foot);
    expectPath("KB: 30\nX,Y," + title + "\n5000,7000,30\n5000,7000,-1970\n", head, foot);
  }
  expectPath(
    "KB: 30\nTVD is relative to MSL\nX Y TVD\n5000 7000 -30\n5000 7000 1970\n", head, foot);
  expectPath("MD X Y TVDSS\n0 0 0 -1500\n1000 0 0 -500\n", { 0, 0, 1500 }, { 0, 0, 500 });
}

TEST_F(WellTableTest, TitlesOfSeveralWordsKeepTheirColumns)
{
  for (const std::string header : { "Measured Depth   Inclination   Azimuth", "DEPT DEVI HAZI",
         "Measured Depth (m) Hole Angle (deg) Hole Azimuth (deg)", "MD m INC deg AZI deg",
         "MD RKB Incl. Azim. Remarks", "\"Measured Depth\" Inc° Azi°", "MD Inc Azi\nm deg deg",
         "MD Inkl Azimuth GN", "Profundidad Inclinación Azimut", "SDEPTH SINC SAZI" })
  {
    expectPath(placed + header + '\n' + stations, head, head + reach);
  }
  expectPath(
    "Well X Y Tool Code True Vertical Depth\nA 5 7 1 0\nA 5 7 1 9\n", { 5, 7, 0 }, { 5, 7, -9 });
  expectPath(placed + "Measured,Hole,Hole\nDepth,Angle,Azimuth\n0,0,0\n2000,0,0\n", head, foot);
  EXPECT_TRUE(says(errorOf([&] { read("Aa Bb MD Cc Dd Inc Azi\n1 0 2 3 0 0\n1 9 2 3 0 0\n"); }),
    "file.txt:1: the header's words cannot be matched to the 6 values"));
}

TEST_F(WellTableTest, WordsAboveEachOtherAreOneTitle)
{
  const std::string table = "KB: 30\n"
                            "  Measured      Map      Map  Vertical\n"
                            "     Depth  Easting Northing     Depth\n"
                            "         0     5000     7000         0\n"
                            "      2000     5000     7000      2000\n";
  expectPath(table, head, foot);
  EXPECT_EQ(read(table).wells.at(0).measuredDepths.back(), 2000);
  expectPath(placed + "Measured Inclination Azimuth\n   Depth\n" + stations, head, head + reach);
  const std::string survey = placed + "Measured\n  Depth   Inc   Azi\n" + stations;
  EXPECT_EQ(read(survey).wells.at(0).name, "file");
}

TEST_F(WellTableTest, TheAzimuthFromTheMapsNorthComesFirst)
{
  for (const std::string titles : { "Az (True),Az (Grid)", "AZIM_TN,AZIM_GN",
         "Azimuth,Grid Azimuth", "Magnetic Azimuth,Azi", "Azimuth True North,Azimuth Grid North" })
  {
    expectPath(placed + "MD,Inc," + titles + "\n0,0,92,90\n1000,0,92,90\n2000,90,92,90\n", head,
      head + reach);
  }
}

TEST_F(WellTableTest, TheHeadMayBeATableOfItsOwn)
{
  const std::string survey = "\nMD,Inc,Azi\n0,0,0\n2000,0,0\n";
  const std::string table = "Well,Easting,Northing,KB\nA,5000,7000,30\n" + survey +
    "Well,X,Y,Elevation\nB,1,2,3\n" + survey;
  expectPath(table, head, foot);
  expectPath(table, { 1, 2, 3 }, { 1, 2, -1997 }, 1);
  EXPECT_EQ(read(table).wells.at(1).name, "B");
}

TEST_F(WellTableTest, ARigWhoseHeightIsNotUnderstoodIsReported)
{
  EXPECT_TRUE(says(warnings("KB depth: 30\n" + plotted), "datum that is not given.* Line 1"));
}

TEST_F(WellTableTest, ASurveyWithoutAHeaderIsDoubted)
{
  EXPECT_TRUE(says(errorOf([&] { read("C1 C2 C3\n" + stations); }), "txt:1: these columns"));
  EXPECT_TRUE(
    says(warnings("A-1\n" + stations), "txt:2: .* look like MD, inclination and azimuth"));
  expectPath(
    "A-1\n0 0 100 0\n1000 0 100 1000\n-999 -999 -999 -999\n", { 0, 0, -100 }, { 1000, 0, -100 });
}

TEST_F(WellTableTest, WithoutADatumAWellOnLandStartsAtItsFirstPoint)
{
  for (const std::string bytes : { "X Y Z\n5 7 400\n5 7 -600\nEnd of report\n",
         "1.0\nUndefined\nA 5 7\n0\n5 7 -400\n5 7 600\n" })
  {
    expectPath(bytes, { 5, 7, 400 }, { 5, 7, -600 });
    EXPECT_EQ(read(bytes).wells.at(0).measuredDepths, (std::vector<double>{ 0, 1000 }));
  }
}

TEST_F(WellTableTest, AHeaderThatIsNotUnderstoodIsNoName)
{
  for (const std::string header :
    { "Dybde Vinkel Retning", "# MD INCL Retning", "MD Inc Foo (deg)" })
  {
    options.columns = {};
    EXPECT_TRUE(says(errorOf([&] { read(header + '\n' + stations); }), "txt:1: these columns"));
    options.columns = { "1=MD", "2=Inclination", "3=Azimuth" };
    expectPath(placed + header + '\n' + stations, head, head + reach);
  }
}

TEST_F(WellTableTest, AStatedNameStays)
{
  for (const std::string titles :
    { "WELL NAME: A 1\nField: Example\nSURVEY STATIONS", "Well,A 1", "Well = A 1\nName: Final",
      "Field: Example   Well: A 1   Rig: Seven", "A 1\nSurvey report", "Well: A 1 KB: 0",
      "Wellbore: 'A 1'\nField name: Example", "A 1\nFinal version", "Survey for well A 1\nPage 1" })
  {
    EXPECT_EQ(read(titles + '\n' + plotted).wells.at(0).name, "A 1") << titles;
  }
  EXPECT_EQ(read("Deviation survey\n" + plotted).wells.at(0).name, "file");
  const std::string logs =
    write("b.las", "~W\nWELL. A-1 :\n~C\nDEPT.M :\nGR.API :\n~A\n1 5\n2 6\n");
  const WellFiles both = readWellFiles({ write("a.dev", "Well A-1\n" + plotted), logs }, options);
  EXPECT_EQ(both.wells.at(0).curves.size(), 1U);
}

TEST_F(WellTableTest, AWellTakesNoHeadFromTheOneBefore)
{
  const std::string first = "KB: 30\nWell: A\nX: 5000\nY: 7000\nMD Inc Azi\n" + stations;
  expectPath(first + "Well: B\nX: 1\nY: 2\n" + stations, { 1, 2, 30 }, Vec3{ 1, 2, 30 } + reach, 1);
  EXPECT_TRUE(says(warnings(first + "Well: B\n" + stations), "txt:10: .*\"B\" has no head"));
}

TEST_F(WellTableTest, WhatIsLackingOrAtOddsIsSaid)
{
  EXPECT_TRUE(says(warnings("MD Inc Azi\n" + stations), "has no head"));
  EXPECT_TRUE(says(warnings("X: 1\nY: 2\nMD Inc Azi\n" + stations), "datum that is not given"));
  EXPECT_TRUE(says(warnings("Boredekk: 30 m\n" + plotted), "Line 1, \"Boredekk: 30 m\", was not"));
  EXPECT_TRUE(says(warnings("X Y TVD Dekk\n1 2 0 30\n1 2 9 30\n"), "column \"Dekk\" was not"));
  EXPECT_TRUE(says(warnings("KB: 30\nKB: 35\n" + plotted), "txt:2: .* contradicts line 1"));
  EXPECT_TRUE(
    says(warnings("X;Y;TVD\n5.000;7.000;0\n5.000;7.000;9\n"), "\"5.000\" is read as 5\\."));
  EXPECT_TRUE(
    says(warnings("Well X Y TVD\nA 1 2 0\nA 1 2 9\nTotal 2 4 9\n"), "txt:4: .* not a row"));
  EXPECT_TRUE(says(warnings("GL: 30\n" + plotted), "taken from the ground"));
  EXPECT_TRUE(says(warnings("MD X Y TVD\n0 1 2 0\n3281 1 2 1000\n"), "1000 long, but its MD"));
  const std::vector<std::string> files{ write("a.csv", "X,Y,TVD (m)\n0,0,0\n0,0,1\n"),
    write("b.csv", "X,Y,TVD (ft)\n0,0,0\n0,0,1\n") };
  EXPECT_TRUE(says(readWellFiles(files, {}).warnings.at(0), "in feet, but \"a\" in metres"));
}

TEST_F(WellTableTest, TheReportAccountsForEveryTitleAndColumn)
{
  const std::string report = read("Well: A-1\nField: Example\nKB: 30 m\nMD,X,Y,TVD,GR,Note\n"
                                  "0,5000,7000,0,1,top\n9,5000,7000,9,2,end\n")
                               .reports.at(0);
  EXPECT_EQ(report,
    "Name: A-1, from line 1\nFile: " + path("file.txt") +
      "\nHead: x 5000, from the first row; y 7000, from the first row\nDatum: 30, from line 3\n"
      "Units: map in no named unit; depths in metres, from line 3\n"
      "Columns: \"MD\" = MD; \"X\" = x; \"Y\" = y; \"TVD\" = depth below the datum; \"GR\" = log; "
      "\"Note\" = left out\nNot used: line 2, \"Field: Example\"");
}

TEST_F(WellTableTest, OptionsOverrideTheFile)
{
  const std::string survey = placed + "MD (m),Inc (deg),Azi (deg)\n0,0,0\n1000,0,0\n";
  options.head = { 1, 2, 3 };
  expectPath(survey, head, head - Vec3{ 0, 0, 1000 });
  options.overridesHead = true;
  expectPath(survey, { 1, 2, 3 }, { 1, 2, -997 });
  options.datum = 10;
  expectPath("KB: 30\n" + plotted, { 1, 2, 10 }, { 1, 2, -1990 });
  options.depthUnit = 0.3048;
  options.unit = 1;
  expectPath(survey, { 1, 2, 10 }, { 1, 2, -294.8 });

  options = {};
  options.angleUnit = 180 / std::acos(-1.0);
  expectPath(placed + "MD Inc Azi\n1000 0 0\n2000 1.5707963 1.5707963\n", head, head + reach);
  options.names = { "B-2" };
  options.columns = { "x=Y", "Y=X", "Z=Log", "Dyp=-TVDSS (ft)" };
  options.mapUnit = 1;
  const std::string table = "Well: A\nX Y Z Dyp\n1 2 7 -1000\n1 2 8 0\n";
  expectPath(table, { 2, 1, -304.8 }, { 2, 1, 0 });
  EXPECT_EQ(read(table).wells[0].name, "B-2");
  options.columns = { "X=sideways" };
  EXPECT_TRUE(says(errorOf([&] { read(table); }), "Columns has \"X=sideways\""));
}

TEST_F(WellTableTest, AnyOrderSeparatorAndUnitGivesTheSameWell)
{
  std::mt19937 random(11);
  const auto any = [&](const std::vector<std::string>& all) { return all[random() % all.size()]; };
  options.unit = 1;
  for (int trial = 0; trial < 200; ++trial)
  {
    const bool inFeet = random() % 2 == 0;
    const std::string unit = inFeet ? any({ " (ft)", "[feet]", "_FT" }) : any({ " (m)", "_m" });
    const auto depth = [&](double metres)
    { return std::to_string(metres / (inFeet ? 0.3048 : 1)); };
    std::vector<std::array<std::string, 4>> columns{
      { any({ "MD", "Measured Depth", "Depth" }) + unit, "0", depth(1000), depth(2000) },
      { any({ "INC", "Inclination", "Incl (deg)" }), "0", "0", "90" },
      { any({ "AZI", "Azimuth", "Grid Azimuth" }), "90", "90", "90" },
      { any({ "DLS", "Dogleg Severity", "Quality" }), "0", "0", "2.7" }
    };
    std::vector<std::string> titles{ "Well: A-1", "Operator: Some Company", "Easting = 5000 m",
      "Northing: 7000m", "RKB" + unit + ": " + depth(30), "Total depth (m RKB): 2000" };
    std::shuffle(columns.begin(), columns.end(), random);
    std::shuffle(titles.begin(), titles.end(), random);
    const std::string mark = any({ "", "# ", "-- " });
    const std::string separator = any({ ",", ";", "\t", " ", "   ", " | " });
    std::string bytes;
    for (const std::string& title : titles)
    {
      bytes.append(mark).append(title).append("\n");
    }
    for (std::size_t field = 0; field < 16; ++field)
    {
      bytes.append(columns[field % 4][field / 4]).append(field % 4 < 3 ? separator : "\n");
    }
    expectPath(bytes, head, head + reach);
  }
}

TEST_F(WellTableTest, DamagedTitlesAreReadOrRefused)
{
  expectSafeWhenDamaged("Well: A Field: B\nHead: 5 E, 7 N\nKB (ft) = 30'\nDepths in feet\n"
                        "Well Measured Depth Inc Azi North East TVD (m MSL)\nm deg deg m m m\n"
                        "A 0 0 0 0 0 0\nA 9 0 0 0 0 9\nWell: B\nB 1 0 0 0 0 0\nB 2 0 0 0 0 1\n",
    "file.txt", [&](const std::string& bytes) { read(bytes); });
}

} // namespace outcrop::testing
