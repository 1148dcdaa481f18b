#include "Testing/Core/EclipseCaseFixture.h"

#include <random>

namespace outcrop::testing
{

using Floats = Buffer<float>;
using Names = std::vector<std::string>;

class EclipseResults : public CaseTest
{
protected:
  std::string simulationHeader() const
  {
    std::vector<std::int32_t> items(95);
    std::copy(size.begin(), size.end(), &items[8]);
    items[11] = activeCount;
    items[14] = phases;
    items[64] = 29;
    items[65] = 2;
    items[66] = 2024;
    return integers("INTEHEAD", items);
  }

  void writeInit(const std::string& arrays) const
  {
    write("CASE.INIT", simulationHeader() + arrays);
  }

  std::string step(std::int32_t number, double days, const std::string& arrays) const
  {
    return integers("SEQNUM", { number }) + simulationHeader() + doubles("DOUBHEAD", { days }) +
      mark("STARTSOL") + arrays + mark("ENDSOL");
  }

  template <typename T = float>
  Buffer<T> values(const std::string& name, std::size_t at = 0) const
  {
    return std::get<Buffer<T>>(open()->cellValues(name, at, {}).value());
  }

  Names names() const
  {
    const auto model = open();
    Names found;
    for (const CellArrayInfo& array : model->contents().arrays)
    {
      found.push_back(array.name);
    }
    return found;
  }

  std::array<std::int32_t, 3> size{ 4, 1, 1 };
  std::int32_t activeCount = 3;
  std::int32_t phases = 7;

  const std::string porosity = reals("PORO", { 1, 2, 3 });
  const std::string water = reals("SWAT", { 0.25, 0.5, 1 });
  const std::string gas = reals("SGAS", { 0.5, 0.125, 0 });
};

TEST_F(EclipseResults, ArraysKeepTheirTypeAndThoseForAllCellsLoseTheInactiveOnes)
{
  writeInit(reals("PORV", { 5, 0, 7, 8 }) + integers("FIPNUM", { 1, 2, 16'777'217 }) +
    doubles("FINE", { 0.1, 0.2, 0.3 }));
  EXPECT_EQ(values("PORV"), (Floats{ 5, 7, 8 }));
  EXPECT_EQ(values<std::int32_t>("FIPNUM"), (Buffer<std::int32_t>{ 1, 2, 16'777'217 }));
  EXPECT_EQ(values<double>("FINE"), (Buffer<double>{ 0.1, 0.2, 0.3 }));
}

TEST_F(EclipseResults, RecordsThatOnlyHappenToHaveAValueForEachCellAreNotOffered)
{
  writeInit(porosity + reals("TRANNNC", { 1, 2, 3 }) + doubles("CON", { 1, 2, 3 }) +
    integers("K", { 7, 7, 7 }) + words("NAMES", { "A", "B", "C" }) + reals("PAIR", { 1, 2 }));
  std::string bytes = step(0, 0, reals("FLROILN+", { 1, 2, 3 }) + reals("FLROILI+", { 1, 2, 3 }));
  write("CASE.UNRST", bytes.insert(bytes.find(mark("STARTSOL")), integers("IUDQ", { 1, 2, 3 })));
  EXPECT_EQ(names(), (Names{ "PORO", "FLROILI+" }));
}

TEST_F(EclipseResults, EachStepHasItsNumberTimeDateAndOwnArrays)
{
  write("CASE.UNRST", step(0, 0, gas) + step(6, 182.5, water));
  const auto model = open();
  ASSERT_EQ(model->contents().steps.size(), 2U);
  const ReportStep& last = model->contents().steps[1];
  EXPECT_EQ(last.number, 6);
  EXPECT_EQ(last.days, 182.5);
  EXPECT_EQ(isoText(last.date), "2024-02-29");
  EXPECT_EQ(values("SWAT", 1), (Floats{ 0.25, 0.5, 1 }));
  EXPECT_FALSE(model->cellValues("SWAT", 0, {}));
}

TEST_F(EclipseResults, AKeywordInBothFilesFollowsTheSteps)
{
  writeInit(porosity);
  write("CASE.UNRST", step(0, 0, reals("PORO", { 4, 5, 6 })));
  EXPECT_EQ(names(), Names{ "PORO" });
  EXPECT_EQ(values("PORO"), (Floats{ 4, 5, 6 }));
}

TEST_F(EclipseResults, OilIsWhatTheOtherPhasesLeaveUnlessTheStepHasIt)
{
  const std::string solvent = reals("SSOL", { 0.25, 0, 0 });
  write("CASE.UNRST",
    step(0, 0, water + gas) + step(1, 1, water + gas + solvent) +
      step(2, 2, water + gas + reals("SOIL", { 7, 8, 9 })));
  EXPECT_EQ(values("SOIL", 0), (Floats{ 0.25, 0.375, 0 }));
  EXPECT_EQ(values("SOIL", 1), (Floats{ 0, 0.375, 0 }));
  EXPECT_EQ(values("SOIL", 2), (Floats{ 7, 8, 9 }));
}

TEST_F(EclipseResults, OilIsNotInventedForARunWithoutItOrWithAPhaseUnwritten)
{
  write("CASE.UNRST", step(0, 0, water));
  EXPECT_EQ(names(), Names{ "SWAT" });
  phases = 6;
  write("CASE.UNRST", step(0, 0, water + gas));
  EXPECT_EQ(names(), (Names{ "SWAT", "SGAS" }));
}

TEST_F(EclipseResults, PoreVolumeTellsWhichCellTheSimulatorDropped)
{
  activeCount = 2;
  writeInit(reals("PORV", { 5, 0, 0, 8 }) + reals("PORO", { 1, 2 }));
  EXPECT_EQ(open()->activeCells().indices(0), (Buffer<std::int32_t>{ 1, 4 }));
  EXPECT_EQ(values("PORO"), (Floats{ 1, 2 }));
}

TEST_F(EclipseResults, SolidRockThatTheSimulatorKeptStaysActive)
{
  writeInit(reals("PORV", { 5, 0, 0, 8 }) + porosity);
  EXPECT_EQ(values("PORV"), (Floats{ 5, 0, 8 }));
}

TEST_F(EclipseResults, DualPorosityGivesTwoArraysWithGapsWhereAPartIsInactive)
{
  grid.start = integers("FILEHEAD", { 3, 2007, 0, 0, 0, 1, 1 });
  grid.active = integers("ACTNUM", { 1, 0, 3, 2 });
  size = { 4, 1, 2 };
  activeCount = 4;
  writeInit(reals("PORV", { 1, 0, 2, 0, 0, 0, 3, 4 }) + integers("SATNUM", { 5, 6, 7, 8 }));
  EXPECT_EQ(values<std::int32_t>("SATNUM"), (Buffer<std::int32_t>{ 5, 6, 0 }));
  EXPECT_EQ(values<std::int32_t>("SATNUM_FRACTURE"), (Buffer<std::int32_t>{ 0, 7, 8 }));
  const Floats fractures = values("PORV_FRACTURE");
  EXPECT_TRUE(std::isnan(fractures.at(0)));
  EXPECT_EQ(Floats(fractures.begin() + 1, fractures.end()), (Floats{ 3, 4 }));
}

TEST_F(EclipseResults, ValuesOfLocalGridsAreLeftOutEvenIfTheyWouldFit)
{
  const std::string local = words("LGR", { "WELL" }) + reals("PORO", { 7, 8, 9 }) + gas;
  writeInit(local + mark("LGRSGONE") + porosity);
  write("CASE.UNRST", step(0, 0, "") + local + integers("ENDLGR", { 1 }) + step(1, 1, water));
  EXPECT_EQ(names(), (Names{ "PORO", "SWAT" }));
  EXPECT_EQ(values("PORO"), (Floats{ 1, 2, 3 }));
}

TEST_F(EclipseResults, ACoarsenedGridComesAloneWithAWarning)
{
  grid.active += integers("CORSNUM", { 0, 0, 1, 1 });
  writeInit(porosity);
  EXPECT_EQ(names(), Names{});
  EXPECT_TRUE(says(warnings(), "CORSNUM merges cells"));
}

TEST_F(EclipseResults, FilesOfAnotherGridAreRefused)
{
  writeInit(reals("PORV", { 5, 6, 0, 8 }));
  EXPECT_TRUE(says(refusal(), "CASE.INIT, byte 412: PORV .* inactive in .*CASE.EGRID"));
  writeInit(reals("PORO", { 1, 2 }));
  EXPECT_TRUE(says(refusal(), "CASE.INIT, byte 412: PORO is for 2 cells, not the 3 active"));
  writeInit(porosity);
  activeCount = 4;
  write("CASE.UNRST", step(0, 0, ""));
  EXPECT_TRUE(says(refusal(), "CASE.UNRST, byte 36: INTEHEAD is for 4 cells, not the 3 active"));
  size = { 2, 2, 1 };
  writeInit(porosity);
  EXPECT_TRUE(says(refusal(), "CASE.INIT, byte 0: INTEHEAD .* 2 x 2 x 1, not the 4 x 1 x 1"));
}

TEST_F(EclipseResults, FilesOfAnotherKindAreRefused)
{
  write("CASE.INIT", "");
  EXPECT_TRUE(says(refusal(), "CASE.INIT: the file is empty"));
  write("CASE.INIT", grid.bytes());
  EXPECT_TRUE(says(refusal(), "CASE.INIT, byte 0: FILEHEAD is not followed by INTEHEAD"));
  write("CASE.INIT", step(0, 0, water));
  EXPECT_TRUE(says(refusal(), "not an INIT file"));
  write("CASE.UNRST", simulationHeader());
  EXPECT_TRUE(says(refusal(), "CASE.UNRST.* not a unified restart file"));
}

TEST_F(EclipseResults, ARestartCutAnywhereGivesItsCompleteStepsAndAWarning)
{
  const std::string first = step(0, 0, water + gas);
  const std::string bytes = first + step(1, 30, water + gas);
  for (std::size_t length = 0; length <= bytes.size(); ++length)
  {
    write("CASE.UNRST", bytes.substr(0, length));
    const ReservoirContents contents = open()->contents();
    ASSERT_EQ(contents.steps.size(), length / first.size()) << length;
    ASSERT_EQ(contents.warnings.size(), length > 0 && length % first.size() == 0 ? 0U : 1U)
      << length;
  }
}

TEST_F(EclipseResults, AStepThatGoesBackInTimeReplacesTheLaterOnes)
{
  write("CASE.UNRST", step(0, 0, gas) + step(1, 10, gas) + step(2, 20, gas) + step(1, 10, water));
  EXPECT_EQ(open()->contents().steps.size(), 2U);
  EXPECT_EQ(values("SWAT", 1), (Floats{ 0.25, 0.5, 1 }));
  EXPECT_TRUE(says(warnings(), "SEQNUM starts a step at day 10"));
}

TEST_F(EclipseResults, CompanionsAreFoundInAnyLetterCase)
{
  write("case.Init", simulationHeader() + porosity);
  write("Case.unrst", step(0, 0, water));
  EXPECT_EQ(names(), (Names{ "PORO", "SWAT" }));
}

TEST_F(EclipseResults, CompanionsSpeltLikeAnotherGridAreLeftToIt)
{
  write("case.EGRID", grid.bytes());
  write("case.INIT", simulationHeader() + porosity);
  EXPECT_EQ(names(), Names{});
}

TEST_F(EclipseResults, SplitRestartsAreOrderedByNumberAndAnyFileOpensTheCase)
{
  const std::size_t sequence = integers("SEQNUM", { 0 }).size();
  write("CASE.x0010", step(0, 50, water).substr(sequence));
  write("CASE.X0002", step(0, 20, gas).substr(sequence));
  write("CASE.Y0001", step(0, 70, water).substr(sequence, 500));
  writeInit(porosity);
  EXPECT_EQ(values("SWAT", 1), (Floats{ 0.25, 0.5, 1 }));
  for (const char* name : { "CASE.EGRID", "CASE.INIT", "CASE.x0010" })
  {
    const ReservoirContents contents = openEclipseCase(path(name), {})->contents();
    ASSERT_EQ(contents.steps.size(), 2U);
    EXPECT_EQ(contents.steps[0].number, 2);
    EXPECT_EQ(contents.steps[1].number, 10);
    EXPECT_TRUE(says(contents.warnings.at(0), "CASE.Y0001.* Complete steps read: 2"));
  }
  EXPECT_TRUE(says(errorOf([&] { openEclipseCase(write("LONE.INIT", ""), {}); }), "no EGRID"));
}

TEST_F(EclipseResults, ASplitRestartThatIsWrittenAgainIsNotMisread)
{
  write("CASE.X0001", step(1, 20, water));
  const auto model = open();
  write("CASE.X0001", step(1, 20, gas + water));
  EXPECT_TRUE(says(errorOf([&] { model->cellValues("SWAT", 0, {}); }), "X0001: .* has changed"));
}

TEST_F(EclipseResults, RandomDamageGivesAnErrorThatNamesAFileOrElseAConsistentModel)
{
  grid.map = words("GRIDUNIT", { "FEET" }) + reals("MAPAXES", { 0, 1, 0, 0, 1, 0 });
  const Names fileNames{ "CASE.EGRID", "CASE.INIT", "CASE.UNRST" };
  const Names intact{ grid.bytes(), simulationHeader() + reals("PORV", { 5, 0, 7, 8 }) + porosity,
    step(0, 0, water + gas) + step(1, 30, water + gas) };
  const auto readAll = [&]
  {
    const auto model = openEclipseCase(path(fileNames[0]), {});
    const std::size_t cells = model->activeCells().count();
    EXPECT_EQ(model->buildMesh({}).corners.size(), 8 * cells);
    for (const CellArrayInfo& array : model->contents().arrays)
    {
      if (const auto found = model->cellValues(array.name, 0, {}))
      {
        EXPECT_EQ(std::visit([](const auto& buffer) { return buffer.size(); }, *found), cells);
      }
    }
  };

  std::mt19937 random(2);
  for (int trial = 0; trial < 1500; ++trial)
  {
    Names files = intact;
    std::string& victim = files[trial % 3];
    const std::array<std::int32_t, 4> choices{ static_cast<std::int32_t>(random()),
      static_cast<std::int32_t>(random() % 10), -1, INT32_MAX };
    const std::size_t at = random() % (victim.size() / 4) * 4;
    victim.replace(at, 4, bigEndianBytes(choices[random() % 4]));
    for (std::size_t file = 0; file < files.size(); ++file)
    {
      write(fileNames[file], files[file]);
    }
    const std::string error = errorOf(readAll);
    ASSERT_TRUE(error.empty() || error.find(path("CASE.")) == 0) << trial << ": " << error;
  }
}

} // namespace outcrop::testing
