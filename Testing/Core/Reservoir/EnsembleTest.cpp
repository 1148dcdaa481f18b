#include "Core/Reservoir/Analysis/Ensemble.h"
#include "Core/Formats/Cases/EnsembleRuns.h"
#include "Core/Reservoir/Analysis/MatchedStream.h"
#include "Testing/Core/Common/InstructionSets.h"
#include "Testing/Core/Reservoir/ReservoirFixture.h"

#include <cmath>
#include <filesystem>
#include <numeric>
#include <random>

namespace outcrop::testing
{
namespace
{

/// Each cell has the numbers from its own up, in an order of its own, and one run has no values.
void expectStatisticsOfConsecutiveNumbers(std::size_t count)
{
  constexpr std::size_t cells = 77;
  std::mt19937 random(count);
  std::vector<std::vector<float>> values(cells, std::vector<float>(count + 1));
  for (std::size_t cell = 0; cell < cells; ++cell)
  {
    std::iota(values[cell].begin(), values[cell].end(), static_cast<float>(cell));
    values[cell].back() = NAN;
    std::shuffle(values[cell].begin(), values[cell].end(), random);
  }
  std::vector<reservoir::CellStream> runs;
  for (std::size_t run = 0; run <= count; ++run)
  {
    runs.emplace_back(
      [&, run](std::size_t first, std::size_t some, float* read)
      {
        std::transform(&values[first], &values[first] + some, read,
          [run](const std::vector<float>& own) { return own[run]; });
      });
  }
  const reservoir::CellStatistics found = reservoir::statisticsOf(runs, cells, Progress());
  const auto span = static_cast<double>(count - 1);
  for (std::size_t cell = 0; cell < cells; ++cell)
  {
    const auto least = static_cast<double>(cell);
    const std::array expected{ least + span / 2, std::sqrt(span * (span + 2) / 12), least,
      least + span, least + 0.9 * span, least + span / 2, least + 0.1 * span, span + 1 };
    for (std::size_t statistic = 0; statistic < expected.size(); ++statistic)
    {
      ASSERT_NEAR(found[statistic][cell], expected[statistic], 1e-4)
        << reservoir::statisticNames[statistic] << " of " << count;
    }
  }
}

TEST(Ensemble, AnyNumberOfRunsHasItsStatisticsOnEachInstructionSet)
{
  const auto expectAll = []
  {
    for (std::size_t count = 1; count < 300; count += 1 + count / 20)
    {
      expectStatisticsOfConsecutiveNumbers(count);
    }
  };
  expectAll();
  onEachInstructionSet(expectAll);
}

TEST(Ensemble, AnyPartOfAStreamIsMatchedToOtherActiveCells)
{
  const reservoir::GridSize size(37, 41, 19);
  std::mt19937 random(1);
  const auto cellsWith = [&](double share, std::size_t gapStart)
  {
    Buffer<std::uint8_t> flags(size.cells());
    std::generate(flags.begin(), flags.end(),
      [&] { return std::bernoulli_distribution(share)(random) ? 1 : 0; });
    std::fill_n(&flags[gapStart], gapStart, 0);
    return reservoir::ActiveCells(size, std::move(flags));
  };
  ScratchFile scratch(std::filesystem::path(::testing::TempDir()) / "stretches");
  for (const auto& [storedShare, wantedShare] :
    { std::pair(1.0, 1.0), { 0.99, 0.99 }, { 0.5, 0.6 }, { 1.0, 0.01 }, { 0.0, 0.9 } })
  {
    const reservoir::ActiveCells stored = cellsWith(storedShare, random() % 14'000);
    const reservoir::ActiveCells wanted = cellsWith(wantedShare, random() % 14'000);
    // A stored value is its cell's place in the grid, and -1 stands for NaN.
    std::vector<float> places;
    std::vector<float> expected;
    for (std::size_t place = 0; place < size.cells(); ++place)
    {
      const float value = stored.flags()[place] != 0 ? static_cast<float>(place) : -1;
      places.resize(places.size() + stored.flags()[place], value);
      expected.resize(expected.size() + wanted.flags()[place], value);
    }
    const reservoir::CellStream stream = reservoir::matchOf(stored, wanted, scratch)(
      [&](std::size_t first, std::size_t count, float* values)
      { std::copy_n(&places.at(first + count - 1) + 1 - count, count, values); });
    std::vector<float> found(expected.size());
    for (std::size_t first = 0, count = 0; first < found.size(); first += count)
    {
      count = std::min<std::size_t>(1 + random() % (2 << random() % 14), found.size() - first);
      stream(first, count, &found[first]);
    }
    std::replace_if(
      found.begin(), found.end(), [](float value) { return std::isnan(value); }, -1);
    EXPECT_EQ(found, expected) << storedShare << " and " << wantedShare;
  }
}

class EnsembleFiles : public FileTest
{
protected:
  static constexpr int rowLength = 300;

  /// A row of cells, of which that of its number is not active. PORO is the sum of the two numbers.
  std::string writeRun(int run) const
  {
    std::vector<std::int32_t> flags(rowLength, 1);
    flags[run] = 0;
    std::vector<float> values(rowLength);
    std::iota(values.begin(), values.end(), static_cast<float>(run));
    values.erase(values.begin() + run);
    std::vector<std::int32_t> header(411, 0);
    header[2] = 1;
    std::copy_n(std::array{ rowLength, 1, 1, rowLength - 1 }.begin(), 4, &header[8]);
    write(std::to_string(run) + ".INIT", integers("INTEHEAD", header) + reals("PORO", values));
    return write(std::to_string(run) + ".EGRID",
      integers("GRIDHEAD", { 1, rowLength, 1, 1 }) +
        reals("COORD", std::vector<float>(std::size_t{ 12 } * (rowLength + 1))) +
        reals("ZCORN", std::vector<float>(std::size_t{ 8 } * rowLength)) +
        integers("ACTNUM", flags));
  }
};

TEST_F(EnsembleFiles, ThreadsMakeNoDifference)
{
  Buffer<CellKey> cells;
  for (int i = 1; i <= rowLength; ++i)
  {
    cells.push_back({ 0, 1, 1, i });
  }
  // More than are left in their files.
  std::vector<std::string> paths(270);
  std::generate(paths.begin(), paths.end(), [&, run = 0]() mutable { return writeRun(run++); });
  EnsembleRuns ensemble(paths, { "PORO" }, cells, {});
  const std::vector<Realisation> runs = ensemble.open({}, {});
  for (std::size_t run = 0; run < paths.size(); ++run)
  {
    ASSERT_EQ(runs[run].failure, "");
    std::vector<float> found(rowLength);
    runs[run].streams[0](0, found.size(), found.data());
    ASSERT_TRUE(std::isnan(std::exchange(found[run], static_cast<float>(2 * run)))) << run;
    std::vector<float> expected(rowLength);
    std::iota(expected.begin(), expected.end(), static_cast<float>(run));
    ASSERT_EQ(found, expected) << run;
  }
}

} // namespace
} // namespace outcrop::testing
