#include "Core/Formats/Cases/ReservoirFiles.h"
#include "Testing/Core/Reservoir/EclipseCaseFixture.h"

#include <map>
#include <random>

namespace outcrop::testing
{

using namespace reservoir;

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
    items[2] = units;
    items[64] = day;
    items[65] = 2;
    items[66] = 2024;
    items[94] = program;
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
  std::int32_t units = 0;
  std::int32_t day = 29;
  std::int32_t program = 100;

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
  EXPECT_TRUE(says(warnings(), "^[^\n]*INIT, byte [0-9]*: PAIR has 2 values[^\n]*\n$"));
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

TEST_F(EclipseResults, ThePhaseThatWasNotWrittenIsWhatTheOthersLeave)
{
  phases = 6;
  write("CASE.UNRST", step(0, 0, water));
  EXPECT_EQ(values("SGAS"), (Floats{ 0.75, 0.5, 0 }));
  phases = 0;
  write("CASE.UNRST", step(0, 0, gas));
  for (const std::string named : { "GAS\nWATER", "CO2STORE" })
  {
    write("CASE.DATA", "RUNSPEC\nTITLE\nOIL\n" + named + "\nGRID\n");
    EXPECT_EQ(names(), (Names{ "SGAS", "SWAT" }));
  }
  write("CASE.DATA", "RUNSPEC\nOIL\nGAS\nGRID\n");
  EXPECT_EQ(values("SOIL"), (Floats{ 0.5, 0.875, 1 }));
}

TEST_F(EclipseResults, TheDeckOfACompositionalRunNamesItsPhases)
{
  program = 300;
  phases = 2;
  write("CASE.UNRST", step(0, 0, water));
  write("CASE.DATA", "RUNSPEC\nGAS\nWATER\nGRID\n");
  EXPECT_EQ(names(), (Names{ "SWAT", "SGAS" }));
  phases = 0;
  write("CASE.UNRST", step(0, 0, water + gas));
  write("CASE.DATA", "RUNSPEC\nCOMPS\n3 /\nWATER\nGRID\n");
  EXPECT_EQ(values("SOIL"), (Floats{ 0.25, 0.375, 0 }));
  EXPECT_EQ(warnings(), "");
}

TEST_F(EclipseResults, TheDatesTellWhetherALaboratoryRunCountsHours)
{
  units = 3;
  for (const double last : { 48.0, 2.0 })
  {
    day = 1;
    const std::string first = step(0, 0, water) + step(1, last / 8, water);
    day = 3;
    write("CASE.UNRST", first + step(2, last, water));
    EXPECT_EQ(open()->contents().steps.at(1).days, 0.25);
    EXPECT_EQ(warnings(), "");
  }
  write("CASE.UNRST", step(0, 0, water) + step(1, 0.5, water));
  EXPECT_TRUE(says(warnings(), "UNRST: .* hours or days, and its dates do not tell"));
}

TEST_F(EclipseResults, FilesAreKnownByTheirContent)
{
  const std::string input = reals("MAPAXES", { 0, 1, 0, 0, 1, 0 }) +
    integers("SPECGRID", { 4, 1, 1 }) + grid.pillars + grid.depths + grid.active;
  const std::string output = words("MAPUNITS", { "METRES" }) + grid.bytes();
  for (const auto& [name, bytes] : { std::pair{ "a.grid", input }, { "b.EGRID", input },
         { "c.grdecl", output }, { "d.INIT", output } })
  {
    EXPECT_EQ(openReservoir(write(name, bytes), {}, {})->activeCells().count(), 3U) << name;
  }
  write("CASE.EGRID", grid.bytes());
  EXPECT_EQ(
    openReservoir(write("CASE.old", step(0, 0, water)), {}, {})->contents().steps.size(), 1U);
}

TEST_F(EclipseResults, ADeckMayTakeItsGridFromAFileAndSoMayItsResults)
{
  write("shape.EGRID", grid.bytes());
  const std::string deck =
    write("RUN.DATA", "RUNSPEC\nDIMENS\n4 1 1 /\nGRID\nACTNUM\n0 3*1 /\nGDFILE\n'shape' /\n");
  EXPECT_EQ(openReservoir(deck, {}, {})->activeCells().indices(0), (Buffer<std::int32_t>{ 3, 4 }));
  EXPECT_EQ(
    openReservoir(write("RUN.UNRST", step(0, 0, water)), {}, {})->activeCells().count(), 3U);
}

TEST_F(EclipseResults, ARestartMayGrowWhileItIsOpenButNotChange)
{
  const std::string first = step(0, 0, water + gas);
  const std::string other = step(0, 0, gas + water);
  for (const std::string& later :
    { first + step(1, 1, water), other, other + first, std::string() })
  {
    write("CASE.UNRST", first);
    const auto model = open();
    const auto time = std::filesystem::last_write_time(path("CASE.UNRST"));
    std::ofstream(path("CASE.UNRST"), std::ios::binary) << later;
    std::filesystem::last_write_time(path("CASE.UNRST"), time);
    const char* expected = later.find(first) == 0 ? "^$" : "UNRST: the file has changed";
    EXPECT_TRUE(says(errorOf([&] { model->cellValues("SWAT", 0, {}); }), expected));
    EXPECT_TRUE(says(errorOf([&] { model->checkFiles(); }), expected));
  }
}

TEST_F(EclipseResults, ResultsLeftFromAnotherRunAreDoubted)
{
  writeInit(doubles("DOUBHEAD", { 0 }) + porosity);
  write("CASE.X0000", step(0, 0, water));
  const std::string stale = write("CASE.X0001", step(1, 0.5, water));
  EXPECT_EQ(warnings(), "");
  std::filesystem::last_write_time(
    stale, std::filesystem::last_write_time(stale) - std::chrono::hours(1));
  EXPECT_TRUE(says(warnings(), "X0001: it was written 60 minutes before .* another run"));
  day = 9;
  write("CASE.X0000", step(0, 0, water));
  EXPECT_TRUE(says(warnings(), "X0000: its run starts 20 days before that of .*INIT"));
}

TEST_F(EclipseResults, WhatARunAMomentAgoLeftBehindIsNotTakenForTheNewOne)
{
  const auto now = std::filesystem::file_time_type::clock::now();
  const auto writeAt = [&](int second, const std::string& name, const std::string& bytes)
  {
    std::string path = write(name, bytes);
    std::filesystem::last_write_time(path, now + std::chrono::seconds(second - 60));
    return path;
  };
  const std::string unified = writeAt(0, "CASE.UNRST", step(0, 0, gas));
  const std::string left = writeAt(1, "CASE.X0001", step(1, 1, water));
  const std::string path = writeAt(10, "CASE.EGRID", grid.bytes());
  writeAt(11, "CASE.X0000", step(0, 0, water));
  const ReservoirContents mixed = openEclipseCase(path, {})->contents();
  EXPECT_EQ(mixed.arrays.at(0).name, "SWAT");
  EXPECT_EQ(mixed.steps.size(), 1U);
  EXPECT_EQ(openEclipseCase(left, {})->contents().steps.size(), 2U);
  EXPECT_TRUE(says(mixed.warnings.at(0), "X0001: it and the steps after it are older than"));
  EXPECT_EQ(openEclipseCase(unified, {})->contents().arrays.at(0).name, "SGAS");
  // As a copy may leave them.
  writeAt(5, "CASE.X0000", step(0, 0, water));
  std::filesystem::remove(unified);
  EXPECT_TRUE(openEclipseCase(path, {})->contents().warnings.empty());
}

TEST_F(EclipseResults, AWellOfSegmentsHasTheirMeasuredDepths)
{
  std::vector<std::int32_t> items(180);
  for (const auto& [item, value] :
    std::map<int, int>{ { 8, 4 }, { 9, 1 }, { 10, 1 }, { 11, 3 }, { 16, 1 }, { 17, 2 }, { 24, 72 },
      { 27, 1 }, { 32, 15 }, { 33, 22 }, { 176, 3 }, { 178, 4 }, { 179, 7 } })
  {
    items[item] = value;
  }
  std::vector<std::int32_t> well(72);
  well[4] = 2;
  // The toe is listed first.
  std::vector<std::int32_t> links{ 1, 4, 1, 1, 0, 1, 0, 0, 0, 0, 0, 0, 0, 0, 3, //
    2, 3, 1, 1, 0, 1, 0, 0, 0, 0, 0, 0, 0, 0, 2 };
  std::vector<float> ends(44);
  ends[20] = 2260;
  ends[21] = ends[42] = 2250;
  ends[43] = 2240;
  const auto wellWith = [&](std::int32_t number, const std::string& perforations)
  {
    well[70] = number;
    write("CASE.UNRST",
      integers("SEQNUM", { 0 }) + integers("INTEHEAD", items) + doubles("DOUBHEAD", { 0 }) +
        words("ZWEL", { "\xD8RN" }) + integers("IWEL", well) + integers("ICON", links) +
        perforations + integers("ISEG", { 1, 0, 2, 1, 2, 1, 3, 1, 3, 2, 0, 1 }) +
        doubles("RSEG",
          { 2000, 0, 0, 0, 0, 0, 2000, 244, 0, 0, 0, 0, 0, 2244, 10, 0, 0, 0, 0, 0, 2254 }) +
        mark("STARTSOL") + water + mark("ENDSOL"));
    return open()->wellsAt(0, false).at(0);
  };
  const wells::Well measured = wellWith(1, reals("SCON", ends));
  EXPECT_EQ(measured.name, "ØRN");
  EXPECT_TRUE(measured.hasSegments);
  EXPECT_EQ(measured.measuredDepths, (std::vector<double>{ 2225, 2245, 2255, 2260 }));
  EXPECT_EQ(measured.path.at(1).x, 25);
  EXPECT_EQ(wellWith(1, "").measuredDepths.at(2), 2254);
  EXPECT_FALSE(wellWith(0, "").hasSegments);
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
