#include "Core/Reservoir/Analysis/Ensemble.h"
#include "Testing/Core/Common/InstructionSets.h"

#include <cmath>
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

} // namespace
} // namespace outcrop::testing
