#include "Core/Formats/Wells/WellFiles.h"
#include "Testing/Core/Common/Damage.h"
#include "Testing/Core/Reservoir/EclipseFiles.h"

namespace outcrop::testing
{

using namespace wells;

class WellLogsTest : public FileTest
{
protected:
  using Samples = std::vector<std::pair<double, double>>;

  /// On a path with a point at MD 1002.
  WellFiles attached(const std::string& las, const WellFileOptions& options = {}) const
  {
    return readWellFiles({ write("A.csv", "X,Y,TVD (m),MD\n0,0,0,0\n0,0,1002,1002\n0,0,4e3,4e3\n"),
                           write("log.las", las) },
      options);
  }

  static std::string las(
    const std::string& well, const std::string& curves, const std::string& rows)
  {
    return "~V\nVERS. 2.0 :\n~W\nWELL. A :\n" + well + "\n~C\n" + curves + "\n~A\n" + rows;
  }

  /// MD and the first log, where that is defined.
  static Samples samplesOf(const WellFiles& files)
  {
    const Well& well = files.wells.at(0);
    Samples samples;
    for (std::size_t point = 0; point < well.path.size(); ++point)
    {
      if (const double value = well.curves.at(0).values[point]; !std::isnan(value))
      {
        samples.emplace_back(std::round(well.measuredDepths[point] * 1e3) / 1e3, value);
      }
    }
    return samples;
  }

  static std::string rms(const std::string& name, const std::string& rows)
  {
    return "1.0\nUndefined\n" + name + "\n1\nMDepth UNK lin\n" + rows;
  }

  const std::string third = "~Version\nVERS. 3.0 :\nDLM. COMMA :\n~Well\nWELL. A : {S}\n"
                            "~Core_Definition\nTOP.M : {F}\n~Core_Data | Core_Definition\n7\n"
                            "~Log_Definition\nDEPT.M : {F}\nGR.API : {F}\n"
                            "~Log_Data | Log_Definition\n1010, 50\n1020, 60\n";
};

TEST_F(WellLogsTest, FeetAreFoundWhereverTheyAreNamed)
{
  for (const auto& [well, depth] :
    { std::pair{ "STRT.FT 1000 :", "DEPT. :" }, { "", "DEPT.(ft) :" }, { "", "DEPT [F] . :" },
      { "", "DEPT. : Depth in feet" }, { "STEP.F 0 :", "DEPT. :" } })
  {
    EXPECT_EQ(samplesOf(attached(las(well, depth + std::string("\nGR.API :"), "1000 50\n2000 60"))),
      (Samples{ { 304.8, 50 }, { 609.6, 60 } }))
      << well << depth;
  }
  const std::string torn = las("STRT.FT 1 :", "DEPT.M :\nGR.API :", "1000 50");
  EXPECT_TRUE(says(attached(torn).warnings.at(0), "taken in metres, though STRT"));
  WellFileOptions options;
  options.logDepthUnit = 0.3048;
  EXPECT_EQ(samplesOf(attached(torn, options)), (Samples{ { 304.8, 50 } }));
}

TEST_F(WellLogsTest, RowsMayHaveAnySeparatorOrNoneAndAnyMarkForMissing)
{
  for (const char* rows :
    { "1010 **** 1\n1020 50 2\n1030 void 3\n1040 60 4", "1020,50,2\n1030,,3\n1040, 60, 4",
      "DEPT GR RT\n1020.00050.000002.000000\n1040.00060.000004.000000",
      "1020;50,0;2\n1030;NaN;3\n1040;60;4",
      "1020.0   50.00  2.0\n1030.0-999.250-999.25\n1040.0   60.00  4.0",
      "1020.0 50.00    2.00\n1030.0******12345.67\n1040.0 60.0012345.67" })
  {
    const WellFiles files = attached(las("NULL. VOID :", "DEPT.M :\nGR.API :\nRT.OHMM :", rows));
    EXPECT_EQ(samplesOf(files), (Samples{ { 1020, 50 }, { 1040, 60 } })) << rows;
    EXPECT_TRUE(files.warnings.empty()) << rows;
  }
  EXPECT_TRUE(says(errorOf([&] { attached(las("", "DEPT.M :\nGR.API :\nRT. :", "1 2 3\n2 3")); }),
    "the row has 2 values"));
}

TEST_F(WellLogsTest, WrappedRowsMayBeSeparatedByCommas)
{
  EXPECT_EQ(
    samplesOf(attached(
      las("~V\nWRAP. YES :\nDLM. COMMA :", "DEPT.M :\nGR.API :\nRT. :", "1020\n50,2\n1040\n60,4"))),
    (Samples{ { 1020, 50 }, { 1040, 60 } }));
}

TEST_F(WellLogsTest, OfVersionThreeTheLogsAreReadAndOtherTablesNamed)
{
  EXPECT_EQ(samplesOf(attached(third)), (Samples{ { 1010, 50 }, { 1020, 60 } }));
  EXPECT_TRUE(says(attached(third).warnings.at(0), "las:8: \"~Core_Data.* is left out"));
  expectSafeWhenDamaged(third, path(""), [&](const std::string& bytes) { attached(bytes); });
}

TEST_F(WellLogsTest, CodesAreNotInterpolated)
{
  const auto between = [&](const std::string& curve, const WellFileOptions& options = {})
  { return samplesOf(attached(las("", "DEPT.M :\n" + curve, "1000 1\n1004 4"), options)).at(1); };
  for (const char* curve : { "FACIES. :", "LITHO.UNITLESS :", "EF. :", "X1.IDX : Zone code" })
  {
    EXPECT_EQ(between(curve), std::pair(1002.0, 1.0)) << curve;
  }
  EXPECT_EQ(between("GR.API :").second, 2.5);
  WellFileOptions options;
  options.discreteLogs = { "gr" };
  EXPECT_EQ(between("GR.API :", options).second, 1);
  const std::string survey = write("B.csv", "MD,Inc,Azi,Facies\n0,0,350,1\n100,40,10,4\n");
  const Well well = readWellFiles({ survey }, {}).wells.at(0);
  const std::size_t middle = well.path.size() / 2;
  EXPECT_EQ(well.curves.at(2).values.at(middle), 1);
  EXPECT_GT(std::abs(well.curves.at(1).values.at(middle) - 180), 170);
}

TEST_F(WellLogsTest, AnRmsNameMayEndInANumberAndAFileHoldManyWells)
{
  const std::string rows = "5000 7000 100 -999\n5000 7000 1100 -999\n";
  const WellFiles files = readWellFiles(
    { write("a.w",
      rms("PROD 12 5000 7000", rows) + rms("P 7 5000 7000 25", rows) + rms("P-8 0 0 25", rows)) },
    {});
  ASSERT_EQ(files.wells.size(), 3U);
  EXPECT_EQ(files.wells[0].name, "PROD 12");
  EXPECT_EQ(files.wells[0].measuredDepths, (std::vector<double>{ 100, 1100 }));
  EXPECT_EQ(files.wells[1].name, "P 7");
  EXPECT_EQ(files.wells[2].measuredDepths, (std::vector<double>{ 125, 1125 }));
}

TEST_F(WellLogsTest, GapsInAnRmsLogOfMdAreFilledFromThePath)
{
  const std::string rows = "0 0 90 -999\n0 0 100 500\n0 0 110 -999\n0 0 140 580\n0 0 150 -999\n";
  EXPECT_EQ(readWellFiles({ write("a.w", rms("A 0 0", rows)) }, {}).wells.at(0).measuredDepths,
    (std::vector<double>{ 490, 500, 520, 580, 590 }));
}

TEST(Utf8, LatinLettersAreKeptAndAnyBytesBecomeValid)
{
  EXPECT_EQ(asUtf8("\xD8RN \x80 \xC3\x85"), "ØRN € Å");
  // Too long a form, half a surrogate pair, and past the last letter.
  EXPECT_EQ(asUtf8("\xE0\x80\xAF"), "à€¯");
  EXPECT_EQ(asUtf8("\xED\xB0\xB0"), "í°°");
  EXPECT_EQ(asUtf8("\xF4\xB0\xB0\xB0"), "ô°°°");
  EXPECT_EQ(asUtf8("井 😀"), "井 😀");
  EXPECT_EQ(quote(std::string(59, 'a') + "Øb"), '"' + std::string(59, 'a') + "Ø...\"");
}

} // namespace outcrop::testing
