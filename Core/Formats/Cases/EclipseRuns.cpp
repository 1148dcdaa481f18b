#include "Core/Formats/Cases/EclipseRuns.h"

#include "Core/Common/Text.h"
#include "Core/Files/FileWatch.h"

namespace outcrop::reservoir::eclipse
{
namespace
{

bool countsHours(const Results& first, const Results& last)
{
  if (last.unitSystem != "LAB" || !first.moment || !last.moment || !first.clock || !last.clock)
  {
    return false;
  }
  const double counted = *last.clock - *first.clock;
  const double passed = *last.moment - *first.moment;
  // A header need not have the time of day.
  const bool hasHours = passed != std::floor(passed);
  const bool fitsDays = !hasHours && counted >= passed && counted < passed + 1;
  return !fitsDays && std::abs(counted / 24 - passed) < std::min(1.0, std::abs(counted - passed));
}

const Results& earliestOf(const std::vector<RestartStep>& steps, const Results* init)
{
  return steps.size() == 1 && init ? *init : steps.front().results.at("");
}

} // namespace

std::vector<ReportStep> stepsInDays(const std::vector<RestartStep>& steps, const Results* init)
{
  std::vector<ReportStep> reports;
  for (const RestartStep& step : steps)
  {
    reports.push_back(step.report);
    reports.back().days /=
      countsHours(earliestOf(steps, init), steps.back().results.at("")) ? 24 : 1;
  }
  return reports;
}

std::string doubtOfTimes(const std::vector<RestartStep>& steps, const Results* init)
{
  const Results* last = steps.empty() ? nullptr : &steps.back().results.at("");
  if (!last || last->unitSystem != "LAB" || last->clock == 0.0 ||
    last->moment != earliestOf(steps, init).moment || countsHours(earliestOf(steps, init), *last))
  {
    return {};
  }
  return last->file->path() +
    ": a run in LAB units may count hours or days, and its dates do not tell which. The times are "
    "shown as the file has them.";
}

std::vector<std::string> signsOfOtherRuns(
  const Companions& files, const std::vector<RestartStep>& steps, const Results* init)
{
  if (steps.empty())
  {
    return {};
  }
  const auto doubt = [](const std::string& path, const std::string& sign)
  { return std::vector{ path + ": " + sign + ". Is it from another run? If so, move it away." }; };
  const Results& first = steps.front().results.at("");
  if (init && !init->unitSystem.empty() && !first.unitSystem.empty() &&
    init->unitSystem != first.unitSystem)
  {
    return doubt(first.file->path(),
      text("its units are ", first.unitSystem, ", but those of ", init->file->path(), " are ",
        init->unitSystem));
  }
  if (init && init->moment && init->clock == 0.0 && first.moment)
  {
    const double lag = *first.moment - stepsInDays(steps, init).front().days - *init->moment;
    if (std::abs(lag) > 1.5)
    {
      return doubt(first.file->path(),
        text("its run starts ", std::round(std::abs(lag)), " days ", lag > 0 ? "after" : "before",
          " that of ", init->file->path()));
    }
  }

  // A run writes its grid and INIT first, and then its steps in order. A copy may take any order,
  // but seldom so long.
  constexpr double slack = 600;
  std::string newest = files.grid;
  double latest = secondWritten(newest);
  if (files.init && secondWritten(*files.init) > latest)
  {
    latest = secondWritten(newest = *files.init);
  }
  for (const RestartPath& restart : files.restarts)
  {
    const double written = secondWritten(restart.path);
    if (written < latest - slack)
    {
      return doubt(restart.path,
        text("it was written ", grouped(std::llround((latest - written) / 60)), " minutes before ",
          newest, ", which a run writes first"));
    }
    newest = written > latest ? restart.path : newest;
    latest = std::max(latest, written);
  }
  return {};
}

std::vector<const Record*> otherSaturations(
  const Results& step, std::int32_t phases, const std::string& name)
{
  const std::array<std::pair<std::string_view, std::int32_t>, 4> all{ { { "SOIL", oilPhase },
    { "SWAT", waterPhase }, { "SGAS", gasPhase }, { "SSOL", 0 } } };
  std::vector<const Record*> records;
  bool isInRun = phases == 0 && name == "SOIL";
  for (const auto& [own, phase] : all)
  {
    const Record* record = step.find(own);
    if (own == name)
    {
      isInRun = isInRun || (phases & phase) != 0;
    }
    else if (record)
    {
      records.push_back(record);
    }
    else if ((phases & phase) != 0)
    {
      return {};
    }
  }
  return isInRun ? records : decltype(records)();
}

} // namespace outcrop::reservoir::eclipse
