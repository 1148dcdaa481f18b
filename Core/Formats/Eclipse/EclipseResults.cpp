#include "Core/Formats/Eclipse/EclipseResults.h"

#include "Core/Common/Error.h"
#include "Core/Common/Text.h"

#include <set>

namespace outcrop::reservoir::eclipse
{
namespace
{

// Items of INTEHEAD, from 0.
constexpr std::size_t unitsItem = 2;
constexpr std::size_t sizeItem = 8;
constexpr std::size_t activeCountItem = 11;
constexpr std::size_t phasesItem = 14;
constexpr std::size_t dateItem = 64;
constexpr std::size_t programItem = 94;
constexpr std::array<std::size_t, 3> timeItems{ 206, 207, 410 };

using Records = std::vector<const Record*>;

const Record* findIn(const Records& records, std::string_view name)
{
  const auto found = std::find_if(
    records.begin(), records.end(), [name](const Record* record) { return record->name == name; });
  return found == records.end() ? nullptr : *found;
}

/// Nothing but its length marks an array as one of cells, and these can have that length by chance.
bool describesOtherThings(const std::string& name)
{
  static const std::set<std::string_view> names{ // Headers and tables.
    "SEQNUM", "INTEHEAD", "LOGIHEAD", "DOUBHEAD", "TABDIMS", "TAB", "CON", "DLYTIM", "OPMEXTRA",
    "OPM_IWEL", "OPM_XWEL", "LGRHEADI", "LGRHEADQ", "LGRHEADD", "ENDLGR", "LGWEL",
    // Regions and connections.
    "REGDIMS", "REGRPT", "THRESHPR", "TRANGL", "TRANLL",
    // Groups, wells and aquifers.
    "IGRP", "SGRP", "XGRP", "IWEL", "SWEL", "XWEL", "IWLS", "ICON", "SCON", "XCON", "ISEG", "RSEG",
    "ILBS", "ILBR", "ICRS", "IAAQ", "SAAQ", "XAAQ", "ICAQ", "SCAQ", "ACAQ", "ICAQNUM", "SCAQNUM",
    "ACAQNUM", "IAQN", "RAQN",
    // Compositional runs.
    "NCOMPS", "PRCORR", "IEOSDIMS", "IEOS", "IPNTIEOS", "BEOSDIMS", "BEOS", "IPNTBEOS", "CEOSDIMS",
    "CEOS", "IPNTCEOS", "SEOSDIMS", "SEOS", "IPNTSEOS", "SFLD", "IDIMCFLD", "CFLD", "IDIMFTOT",
    "FTOT", "SREP", "FREP", "CREP", "IRCM", "SRCM", "IRWL", "SRWL", "ARWL", "JSEP", "ESEP", "JGRP",
    "CGRP", "SSSW", "SSSG", "RFRF", "RFTF", "RFRC", "RFTC"
  };
  const auto endsIn = [&name](std::string_view end)
  { return name.size() >= end.size() && name.substr(name.size() - end.size()) == end; };
  // As in TRANNNC, and in FLROILN+ for flow through non-neighbour, local and amalgamated links.
  return names.count(name) != 0 || endsIn("NNC") || endsIn("N+") || endsIn("L+") || endsIn("A+");
}

/// The records of a step, or of a whole file that has no SEQNUM, by the name of their grid.
struct StepRecords
{
  std::map<std::string, Records> grids;
  bool endsInLocalGrid = false;

  const Records& global() const { return grids.at(""); }
};

std::vector<StepRecords> splitSteps(const RecordFile& file)
{
  std::vector<StepRecords> steps;
  std::string grid;
  for (const Record& record : file.records())
  {
    if (steps.empty() || record.name == "SEQNUM" || record.name == "ENDLGR" ||
      record.name == "LGRSGONE")
    {
      grid.clear();
    }
    else if (record.name == "LGR")
    {
      grid = file.word(record, 0);
      grid = grid.empty() ? "?" : grid;
    }
    if (steps.empty() || record.name == "SEQNUM")
    {
      steps.emplace_back();
    }
    steps.back().grids[grid].push_back(&record);
    steps.back().endsInLocalGrid = !grid.empty();
  }
  return steps;
}

const Record& require(const RecordFile& file, const Records& records, std::string_view name)
{
  const Record* record = findIn(records, name);
  if (!record)
  {
    throw Error(text(file.place(*records.front()), " is not followed by ", name,
      ". The file is damaged, or of another kind than its name says."));
  }
  return *record;
}

/// Nothing unless the header has a date.
std::optional<double> momentIn(const Buffer<std::int32_t>& items)
{
  const auto item = [&](std::size_t index) { return index < items.size() ? items[index] : 0; };
  const Date date{ item(dateItem + 2), item(dateItem + 1), item(dateItem) };
  if (date.month < 1 || date.month > 12 || date.year < 1 || date.year > 1'000'000)
  {
    return std::nullopt;
  }
  const double seconds =
    3600.0 * item(timeItems[0]) + 60.0 * item(timeItems[1]) + 1e-6 * item(timeItems[2]);
  return dayNumber(date) + seconds / 86'400;
}

Results describe(const RecordFile& file, const Records& records)
{
  Results results;
  results.file = &file;
  results.header = &require(file, records, "INTEHEAD");
  const Buffer<std::int32_t> items = file.load<std::int32_t>(
    *results.header, 0, std::clamp(results.header->count, phasesItem + 1, timeItems[2] + 1));
  results.moment = momentIn(items);
  results.isCompositional = items.size() > programItem && items[programItem] >= 300;
  if (const Record* clock = findIn(records, "DOUBHEAD"); clock && clock->count > 0)
  {
    results.clock = file.load<double>(*clock, 0, 1)[0];
  }
  results.size = { items[sizeItem], items[sizeItem + 1], items[sizeItem + 2] };
  results.activeCount = items[activeCountItem];
  results.phases = items[phasesItem] > 0 && items[phasesItem] <= 7 ? items[phasesItem] : 0;
  constexpr std::array units{ "", "METRIC", "FIELD", "LAB", "PVT-M" };
  results.unitSystem = units[items[unitsItem] > 0 && items[unitsItem] < 5 ? items[unitsItem] : 0];
  results.wells = { findIn(records, "ZWEL"), findIn(records, "IWEL"), findIn(records, "ICON") };
  results.segments = { findIn(records, "SCON"), findIn(records, "ISEG"), findIn(records, "RSEG") };

  if (const Record* end = findIn(records, "ENDSOL"))
  {
    results.solutionEnd = end->offset;
  }
  // What comes before the solution is about wells, groups and the like.
  const Record* solution = findIn(records, "STARTSOL");
  for (const Record* record : records)
  {
    if (record->holdsNumbers() && !record->name.empty() && !describesOtherThings(record->name) &&
      (!solution || record->offset > solution->offset))
    {
      results.arrays.push_back(record);
    }
  }
  return results;
}

GridResults describeGrids(const RecordFile& file, const StepRecords& step)
{
  GridResults results;
  for (const auto& [name, records] : step.grids)
  {
    if (name.empty() || findIn(records, "INTEHEAD"))
    {
      results[name] = describe(file, records);
    }
  }
  return results;
}

RestartStep describeStep(const RecordFile& file, const StepRecords& part, std::optional<int> number)
{
  const Records& records = part.global();
  RestartStep step{ {}, describeGrids(file, part) };
  const Record& clock = require(file, records, "DOUBHEAD");
  const Buffer<std::int32_t> date = file.load<std::int32_t>(*step.results[""].header, dateItem, 3);
  step.report = { records.front()->name == "SEQNUM"
      ? file.load<std::int32_t>(*records.front(), 0, 1)[0]
      : number.value_or(0),
    file.load<double>(clock, 0, 1)[0], { date[2], date[1], date[0] } };
  if (!std::isfinite(step.report.days))
  {
    throw Error(
      file.place(clock) + " gives a time that is not a finite number. The file is damaged.");
  }
  return step;
}

bool lastStepIsComplete(const RecordFile& file, const StepRecords& part)
{
  const std::optional<Cut>& cut = file.cut();
  const Records& step = part.global();
  const Record* localGrids = findIn(step, "LGRNAMES");
  if (cut && !cut->name.empty())
  {
    return cut->name == "SEQNUM";
  }
  if (part.endsInLocalGrid || (localGrids && part.grids.size() <= localGrids->count))
  {
    return false;
  }
  if (file.find("STARTSOL"))
  {
    return findIn(step, "ENDSOL") != nullptr;
  }
  // Simulators mark the solution, but scripts that write restart files need not.
  return !cut && findIn(step, "INTEHEAD") && !describe(file, step).arrays.empty();
}

} // namespace

const Record* Results::find(std::string_view name) const
{
  return findIn(arrays, name);
}

GridResults indexInit(const RecordFile& file)
{
  file.requireWhole();
  if (const Record* step = file.find("SEQNUM"))
  {
    throw Error(file.place(*step) + " starts a time step, so this is not an INIT file.");
  }
  return describeGrids(file, splitSteps(file).front());
}

void Restart::add(const RecordFile& file, std::optional<int> number)
{
  std::vector<StepRecords> parts = splitSteps(file);
  if (const Record* first = file.records().data();
      !parts.empty() && first->name != "SEQNUM" && (!number || first->name != "INTEHEAD"))
  {
    throw Error(file.place(*first) +
      (number ? " starts the file instead of INTEHEAD, so this is not a restart file."
              : " starts the file instead of SEQNUM, so this is not a unified restart file."));
  }
  const std::optional<Cut>& cut = file.cut();
  unfinished_ = cut ? cut->message : unfinished_;
  if (!parts.empty() && !lastStepIsComplete(file, parts.back()))
  {
    parts.pop_back();
    if (!cut)
    {
      unfinished_ = file.place(file.records().back()) + " ends the file in the middle of a step.";
    }
  }

  for (const StepRecords& part : parts)
  {
    // A run that was restarted into the same file supersedes what it had written from there on.
    RestartStep step = describeStep(file, part, number);
    while (!steps_.empty() && steps_.back().report.days >= step.report.days)
    {
      steps_.pop_back();
      if (stepBack_.empty())
      {
        stepBack_ =
          text(file.place(*part.global().front()), " starts a step at day ", step.report.days,
            ", which is not after the step before. It replaces the steps from that day on.");
      }
    }
    steps_.push_back(std::move(step));
  }
}

std::vector<std::string> Restart::warnings() const
{
  std::vector<std::string> all(stepBack_.empty() ? 0 : 1, stepBack_);
  if (!unfinished_.empty())
  {
    all.push_back(text(unfinished_, " Complete steps read: ", steps_.size(),
      ". If the simulation is still running, reload the files later."));
  }
  return all;
}

} // namespace outcrop::reservoir::eclipse
