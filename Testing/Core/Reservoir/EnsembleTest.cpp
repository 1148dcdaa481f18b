#include "Core/Reservoir/Analysis/Ensemble.h"
#include "Core/Reservoir/Analysis/MatchedStream.h"
#include "Testing/Core/Common/InstructionSets.h"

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
  constexpr std::size_t cells = 45;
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
    const reservoir::CellStream stream =
      reservoir::matchedStream([&](std::size_t first, std::size_t count, float* values)
        { std::copy_n(&places.at(first + count - 1) + 1 - count, count, values); },
        stored, wanted, scratch);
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

} // namespace
} // namespace outcrop::testing
