#include "Core/Formats/EclipseResults.h"

#include "Core/Common/Error.h"
#include "Core/Common/Text.h"

#include <set>

namespace outcrop::eclipse
{
namespace
{

// Items of INTEHEAD, from 0.
constexpr std::size_t sizeItem = 8;
constexpr std::size_t activeCountItem = 11;
constexpr std::size_t phasesItem = 14;
constexpr std::size_t dateItem = 64;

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
    "OPM_IWEL", "OPM_XWEL",
    // Regions and connections.
    "REGDIMS", "REGRPT", "THRESHPR", "TRANGL", "TRANLL",
    // Groups, wells and aquifers.
    "IGRP", "SGRP", "XGRP", "IWEL", "SWEL", "XWEL", "IWLS", "ICON", "SCON", "XCON", "ISEG", "RSEG",
    "ILBS", "ILBR", "ICRS", "IAAQ", "SAAQ", "XAAQ", "ICAQ", "SCAQ", "ACAQ", "ICAQNUM", "SCAQNUM",
    "ACAQNUM", "IAQN", "RAQN",
    // Compositional runs.
    "NCOMPS", "PRCORR", "IEOSDIMS", "IEOS", "IPNTIEOS", "BEOSDIMS", "BEOS", "IPNTBEOS", "CEOSDIMS",
    "CEOS", "IPNTCEOS", "SEOSDIMS", "SEOS", "IPNTSEOS", "SFLD", "IDIMCFLD", "CFLD", "IDIMFTOT",
    "FTOT", "SREP", "FREP", "CREP"
  };
  const auto endsIn = [&name](std::string_view end)
  { return name.size() >= end.size() && name.substr(name.size() - end.size()) == end; };
  // As in TRANNNC, and in FLROILN+ for flow through non-neighbour, local and amalgamated links.
  return names.count(name) != 0 || endsIn("NNC") || endsIn("N+") || endsIn("L+") || endsIn("A+");
}

/// The records of the global grid, cut into parts at each SEQNUM.
std::vector<Records> globalParts(const RecordFile& file)
{
  std::vector<Records> parts;
  bool local = false;
  for (const Record& record : file.records())
  {
    if (parts.empty() || record.name == "SEQNUM")
    {
      parts.emplace_back(1, &record);
      local = false;
    }
    else if (record.name == "LGR" || record.name == "ENDLGR" || record.name == "LGRSGONE")
    {
      local = record.name == "LGR";
    }
    else if (!local)
    {
      parts.back().push_back(&record);
    }
  }
  return parts;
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

Results describe(const RecordFile& file, const Records& records)
{
  Results results;
  results.file = &file;
  results.header = &require(file, records, "INTEHEAD");
  const Buffer<std::int32_t> items = file.load<std::int32_t>(*results.header, 0, phasesItem + 1);
  results.size = { items[sizeItem], items[sizeItem + 1], items[sizeItem + 2] };
  results.activeCount = items[activeCountItem];
  results.phases = items[phasesItem] > 0 && items[phasesItem] <= 7 ? items[phasesItem] : 0;
  results.wells = { findIn(records, "ZWEL"), findIn(records, "IWEL"), findIn(records, "ICON") };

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

RestartStep describeStep(const RecordFile& file, const Records& records)
{
  RestartStep step{ {}, describe(file, records) };
  const Record& clock = require(file, records, "DOUBHEAD");
  const Buffer<std::int32_t> date = file.load<std::int32_t>(*step.results.header, dateItem, 3);
  step.report = { file.load<std::int32_t>(*records.front(), 0, 1)[0],
    file.load<double>(clock, 0, 1)[0], { date[2], date[1], date[0] } };
  if (!std::isfinite(step.report.days))
  {
    throw Error(
      file.place(clock) + " gives a time that is not a finite number. The file is damaged.");
  }
  return step;
}

bool lastStepIsComplete(const RecordFile& file, const Records& step)
{
  const std::optional<Cut>& cut = file.cut();
  if (cut && !cut->name.empty())
  {
    return cut->name == "SEQNUM";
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

Results indexInit(const RecordFile& file)
{
  file.requireWhole();
  if (const Record* step = file.find("SEQNUM"))
  {
    throw Error(file.place(*step) + " starts a time step, so this is not an INIT file.");
  }
  return describe(file, globalParts(file).front());
}

Restart indexRestart(const RecordFile& file)
{
  std::vector<Records> parts = globalParts(file);
  if (!parts.empty() && parts.front().front()->name != "SEQNUM")
  {
    throw Error(file.place(file.records().front()) +
      " starts the file instead of SEQNUM, so this is not a unified restart file.");
  }
  const std::optional<Cut>& cut = file.cut();
  std::string unfinished = cut ? cut->message : "";
  if (!parts.empty() && !lastStepIsComplete(file, parts.back()))
  {
    parts.pop_back();
    if (!cut)
    {
      unfinished = file.place(file.records().back()) + " ends the file in the middle of a step.";
    }
  }

  Restart restart;
  for (const Records& part : parts)
  {
    // A run that was restarted into the same file supersedes what it had written from there on.
    RestartStep step = describeStep(file, part);
    while (!restart.steps.empty() && restart.steps.back().report.days >= step.report.days)
    {
      restart.steps.pop_back();
      if (restart.warnings.empty())
      {
        restart.warnings.push_back(
          text(file.place(*part.front()), " starts a step at day ", step.report.days,
            ", which is not after the step before. It replaces the steps from that ", "day on."));
      }
    }
    restart.steps.push_back(std::move(step));
  }
  if (!unfinished.empty())
  {
    restart.warnings.push_back(text(unfinished, " Complete steps read: ", restart.steps.size(),
      ". If the simulation is still running, reload the files later."));
  }
  return restart;
}

} // namespace outcrop::eclipse
