#include "Core/Formats/Wells/WellFiles.h"

#include "Core/Common/Error.h"
#include "Core/Common/Text.h"
#include "Core/Formats/Wells/WellLabels.h"

#include <filesystem>
#include <set>
#include <utility>

namespace outcrop::wells
{
namespace
{

struct Named : FileWell
{
  std::string path;
  /// The file's own name for it, if WellName has given another.
  std::string formerName;
};

std::string stemOf(const std::string& path)
{
  return asUtf8(std::filesystem::path(path).stem().string());
}

/// By the well's name, or else by that of either file.
Named* ownerOf(const Named& log, std::vector<Named>& wells)
{
  const auto isOnlyWellOfFile = [&](const Named& well)
  {
    return std::count_if(wells.begin(), wells.end(),
             [&](const Named& other) { return other.path == well.path; }) == 1;
  };
  for (const std::string& name : { wellKey(log.well.name), wellKey(stemOf(log.path)) })
  {
    for (Named& well : wells)
    {
      if (name == wellKey(well.well.name) || name == wellKey(well.formerName))
      {
        return &well;
      }
    }
  }
  for (Named& well : wells)
  {
    const std::string name = wellKey(log.well.name);
    if ((name == wellKey(stemOf(well.path)) && isOnlyWellOfFile(well)) ||
      "WELL" + name == wellKey(well.well.name))
    {
      return &well;
    }
  }
  return wells.size() == 1 && log.nameSource.empty() ? wells.data() : nullptr;
}

void attach(Named log, std::vector<Named>& wells, std::vector<std::string>& warnings)
{
  Named* owner = ownerOf(log, wells);
  if (!owner)
  {
    warnings.push_back(text(log.path, ": its logs are of the well ", quote(log.well.name),
      ", but no path has that name. The first is ", quote(wells.front().well.name),
      ". Name the log file after its well, or set WellName."));
    return;
  }
  std::vector<double>& logged = log.well.measuredDepths;
  for (double& depth : logged)
  {
    depth *= unitRatio(log.unit, owner->unit);
  }
  const std::vector<double>& drilled = owner->well.measuredDepths;
  if (logged.front() > drilled.back() || logged.back() < drilled.front())
  {
    warnings.push_back(text(log.path, ": its logs run from MD ", logged.front(), " to ",
      logged.back(), ", but ", quote(owner->well.name), " from ", drilled.front(), " to ",
      drilled.back(), ". Are they in another unit? Set LengthUnit to that of the path."));
    return;
  }
  if (owner->unit == 0 && log.unit > 0 && log.unit != 1)
  {
    warnings.push_back(text(log.path, ": its depths are not in metres, and ", owner->path,
      " names no unit, so they are taken as they are. Set LengthUnit to that of the path."));
  }
  attachCurves(owner->well, logged, log.well.curves);
  owner->report.insert(owner->report.end(), log.report.begin(), log.report.end());
}

void renameWells(
  std::vector<Named>& wells, const std::vector<std::string>& names, WellFiles& result)
{
  for (std::size_t index = 0; index < std::min(wells.size(), names.size()); ++index)
  {
    if (!names[index].empty())
    {
      wells[index].formerName = std::exchange(wells[index].well.name, asUtf8(names[index]));
      wells[index].nameSource = "WellName";
    }
  }
  if (names.size() > wells.size())
  {
    result.warnings.push_back(
      text("WellName has ", names.size(), " names, but the files have ", wells.size(), " wells."));
  }
}

void warnOfMixedUnits(const std::vector<Named>& wells, WellFiles& result)
{
  const Named* first = nullptr;
  for (const Named& named : wells)
  {
    first = !first && named.unit > 0 ? &named : first;
    if (first && std::abs(unitRatio(named.unit, first->unit) - 1) > 1e-3)
    {
      result.warnings.push_back(text(named.path, ": ", quote(named.well.name), " is in ",
        lengthUnitName(named.unit), ", but ", quote(first->well.name), " in ",
        lengthUnitName(first->unit), ". Set LengthUnit to bring them together."));
      return;
    }
  }
}

/// A file of a thousand surveys without heads should not give a thousand messages.
void addWarnings(const std::string& path, const std::vector<std::string>& more, WellFiles& result)
{
  constexpr std::size_t most = 8;
  std::set<std::string> seen;
  for (const std::string& warning : more)
  {
    if (seen.insert(warning).second && seen.size() <= most)
    {
      result.warnings.push_back(warning);
    }
  }
  if (seen.size() > most)
  {
    result.warnings.push_back(
      text(path, ": there are ", seen.size() - most, " more warnings. The Report has each well."));
  }
}

} // namespace

WellFiles readWellFiles(
  const std::vector<std::string>& paths, const WellFileOptions& options, const Progress& progress)
{
  WellFiles result;
  std::vector<Named> wells;
  std::vector<Named> logs;
  for (std::size_t index = 0; index < paths.size(); ++index)
  {
    progress.report(static_cast<double>(index) / static_cast<double>(paths.size()));
    const std::string& path = paths[index];
    const TextLines lines(path);
    const bool areLogs = isLas(lines);
    WellFile file = areLogs ? readLas(lines, options)
      : isRmsWell(lines)    ? readRmsWell(lines, options)
                            : readWellTable(lines, options);
    for (FileWell& own : file.wells)
    {
      Well& well = own.well;
      own.nameSource = well.name.empty() ? "" : own.nameSource;
      well.name = well.name.empty() ? stemOf(path) : well.name;
      const std::size_t repeats = well.dropRepeatedPoints();
      if (well.path.size() < 2 && !areLogs)
      {
        file.warnings.push_back(text(path, ": ", quote(well.name),
          " has only one distinct point, and is left out. A path needs two."));
        continue;
      }
      if (repeats > 0)
      {
        file.warnings.push_back(text(path, ": ", quote(well.name),
          " has repeated points, which are left out: ", repeats, " of them."));
      }
      (areLogs ? logs : wells).push_back({ std::move(own), path, {} });
    }
    addWarnings(path, file.warnings, result);
  }

  if (wells.empty() && !logs.empty())
  {
    result.warnings.push_back(logs.front().path +
      ": a LAS file has no path, so its well stands upright at the origin. Open the well's path, "
      "and choose this file under Log Files.");
    wells.swap(logs);
  }
  renameWells(wells, options.names, result);
  warnOfMixedUnits(wells, result);
  for (Named& log : logs)
  {
    attach(std::move(log), wells, result.warnings);
  }
  for (Named& named : wells)
  {
    std::string report = text("Name: ", named.well.name, ", from ",
      named.nameSource.empty() ? "the file's name" : named.nameSource, "\nFile: ", named.path);
    for (const std::string& line : named.report)
    {
      report += '\n' + line;
    }
    result.reports.push_back(asUtf8(report));
    result.wells.push_back(std::move(named.well));
  }
  return result;
}

} // namespace outcrop::wells
