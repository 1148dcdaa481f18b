#include "Core/Formats/Eclipse/Summary.h"

#include "Testing/Core/Common/Damage.h"
#include "Testing/Core/Reservoir/EclipseFiles.h"

#include <cmath>
#include <map>
#include <numeric>

namespace outcrop::testing
{
namespace
{

using reservoir::eclipse::Summary;

class SummaryFiles : public FileTest
{
protected:
  /// Of a run that starts on 28 February 2020, with six places in a step.
  static std::string specification(const std::string& well, const std::string& restart = "")
  {
    return words("RESTART", { restart }) + integers("DIMENS", { 6, 4, 3, 2, 0, 0 }) +
      words("KEYWORDS", { "TIME", "WOPR", "WOPR", "BPR", "COFR", "ROFT" }) +
      words("WGNAMES", { ":+:+:+:+", well, ":+:+:+:+", ":+:+:+:+", "P", ":+:+:+:+" }) +
      integers("NUMS", { 0, 0, 0, 18, 24, 1 + 32768 * 12 }) +
      words("UNITS", { "DAYS", "SM3/DAY", "SM3/DAY", "BARSA", "SM3/DAY", "SM3" }) +
      integers("STARTDAT", { 28, 2, 2020 });
  }

  static std::string steps(const std::vector<float>& days, float value)
  {
    std::string bytes = integers("SEQHDR", { 0 });
    for (const float day : days)
    {
      bytes += integers("MINISTEP", { 0 }) + reals("PARAMS", { day, value, 0, value, 0, 0 });
    }
    return bytes;
  }
};

TEST_F(SummaryFiles, VectorsAreNamedByWellCellAndRegions)
{
  write("A.UNSMRY", steps({ 1, 2.5, 367 }, 7));
  const Summary summary(write("A.SMSPEC", specification("P")), {});
  std::string names;
  for (const Summary::Vector& vector : summary.vectors())
  {
    names += vector.name + " ";
  }
  EXPECT_EQ(names, "TIME WOPR:P BPR:2,2,2 COFR:P:4,3,2 ROFT:1-2 ");
  EXPECT_EQ(
    summary.dates(), (std::vector<std::string>{ "2020-02-29", "2020-03-01 12:00", "2021-03-01" }));
}

TEST_F(SummaryFiles, ARestartedRunFollowsTheStepsBeforeIt)
{
  write("A.SMSPEC", specification("P"));
  write("A.UNSMRY", steps({ 1, 2, 3, 4 }, 7));
  write("B.S0002", steps({ 3 }, 8));
  write("B.S0003", steps({ 5 }, 9));
  const Summary summary(write("B.SMSPEC", specification("Q", "A")), {});
  const std::vector<Buffer<float>> columns = summary.read({ 0, 1, 2 }, {});
  EXPECT_EQ(columns[0], (Buffer<float>{ 1, 2, 3, 5 }));
  EXPECT_TRUE(std::isnan(columns[1][1]) && columns[1][2] == 8);
  EXPECT_EQ(columns[2], (Buffer<float>{ 7, 7, 8, 9 }));
}

TEST_F(SummaryFiles, ARunningJobGivesItsWholeSteps)
{
  const std::string bytes = steps({ 1, 2, 3 }, 7);
  write("A.UNSMRY", bytes.substr(0, bytes.size() - 9));
  const Summary summary(write("A.SMSPEC", specification("P")), {});
  EXPECT_EQ(summary.dates().size(), 2U);
  EXPECT_EQ(summary.warnings().size(), 1U);
  write("A.UNSMRY", "");
  EXPECT_TRUE(says(Summary(path("A.SMSPEC"), {}).warnings().back(), "no steps"));
}

TEST_F(SummaryFiles, DamageIsRefusedOrHarmless)
{
  const std::map<std::string, std::string> files{ { "A.SMSPEC", specification("P") },
    { "A.UNSMRY", steps({ 1, 2, 3 }, 7) } };
  for (const auto& file : files)
  {
    const auto read = [&](const std::string& bytes)
    {
      for (const auto& [name, intact] : files)
      {
        write(name, name == file.first ? bytes : intact);
      }
      const Summary summary(path("A.SMSPEC"), {});
      std::vector<std::size_t> all(summary.vectors().size());
      std::iota(all.begin(), all.end(), 0);
      EXPECT_EQ(summary.read(all, {}).front().size(), summary.dates().size());
    };
    expectSafeWhenDamaged(file.second, path("A."), read);
  }
}

} // namespace
} // namespace outcrop::testing
