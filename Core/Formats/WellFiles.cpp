#include "Core/Formats/WellFiles.h"

#include "Core/Common/Error.h"
#include "Core/Common/Text.h"

#include <filesystem>

namespace outcrop
{
namespace
{

struct Named
{
  Well well;
  std::string path;
  double depthUnit;
  bool hadName;
};

void rescale(Well& well, double across, double down)
{
  for (std::size_t point = 0; point < well.path.size(); ++point)
  {
    well.path[point] = well.path[point] * Vec3{ across, across, down };
    well.measuredDepths[point] *= down;
  }
}

double ratio(double from, double to)
{
  return from > 0 && to > 0 ? from / to : 1;
}

void attach(Named log, std::vector<Named>& wells, std::vector<std::string>& warnings)
{
  const auto isCalled = [&](const std::string& name)
  {
    return std::find_if(wells.begin(), wells.end(),
      [&](const Named& other) { return wellKey(other.well.name) == wellKey(name); });
  };
  auto owner = isCalled(log.well.name);
  owner = owner != wells.end() ? owner : isCalled(std::filesystem::path(log.path).stem().string());
  owner = owner == wells.end() && wells.size() == 1 && !log.hadName ? wells.begin() : owner;
  if (owner == wells.end())
  {
    warnings.push_back(text(log.path, ": its logs are of the well ", quote(log.well.name),
      ", but no path has that name. The first is ", quote(wells.front().well.name),
      ". Name the log file after its well."));
    return;
  }
  rescale(log.well, 1, ratio(log.depthUnit, owner->depthUnit));
  const std::vector<double>& logged = log.well.measuredDepths;
  const std::vector<double>& drilled = owner->well.measuredDepths;
  if (logged.front() > drilled.back() || logged.back() < drilled.front())
  {
    warnings.push_back(text(log.path, ": its logs run from MD ", logged.front(), " to ",
      logged.back(), ", but ", quote(owner->well.name), " from ", drilled.front(), " to ",
      drilled.back(), ". Are they in another unit? Set LengthUnit to that of the path."));
    return;
  }
  if (owner->depthUnit == 0 && log.depthUnit > 0 && log.depthUnit != 1)
  {
    warnings.push_back(text(log.path, ": its depths are not in metres, and ", owner->path,
      " names no unit, so they are taken as they are. Set LengthUnit to that of the path."));
  }
  attachCurves(owner->well, logged, log.well.curves);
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
    WellFile file = areLogs ? readLas(lines)
      : isRmsWell(lines)    ? readRmsWell(lines)
                            : readWellTable(lines, options);
    result.warnings.insert(result.warnings.end(), file.warnings.begin(), file.warnings.end());
    // A grid has one unit for all axes.
    const double unit =
      options.unit > 0 ? options.unit : (file.mapUnit > 0 ? file.mapUnit : file.depthUnit);
    for (Well& well : file.wells)
    {
      const bool hadName = !well.name.empty();
      well.name = hadName ? well.name : asUtf8(std::filesystem::path(path).stem().string());
      rescale(well, ratio(file.mapUnit, unit), ratio(file.depthUnit, unit));
      const std::size_t repeats = well.dropRepeatedPoints();
      if (well.path.size() < 2 && !areLogs)
      {
        result.warnings.push_back(text(path, ": ", quote(well.name),
          " has only one distinct point, and is left out. A path needs two."));
        continue;
      }
      if (repeats > 0)
      {
        result.warnings.push_back(text(path, ": ", quote(well.name),
          " has repeated points, which are left out: ", repeats, " of them."));
      }
      (areLogs ? logs : wells).push_back({ std::move(well), path, unit, hadName });
    }
  }

  if (wells.empty() && !logs.empty())
  {
    result.warnings.push_back(logs.front().path +
      ": a LAS file has no path, so its well stands upright at the origin. Open the well's path, "
      "and choose this file under Log Files.");
    wells.swap(logs);
  }
  for (Named& log : logs)
  {
    attach(std::move(log), wells, result.warnings);
  }
  for (Named& named : wells)
  {
    result.wells.push_back(std::move(named.well));
  }
  return result;
}

double definedOrNan(double value)
{
  const bool isMark = value == -999 || value == -999.25 || value == -9999 || value == -9999.25 ||
    value == -99999 || std::abs(value) >= 1e30;
  return isMark ? NAN : value;
}

char decimalMarkOf(const std::vector<std::string>& fields, char separator)
{
  bool hasWholeNumbers = false;
  bool hasCommas = false;
  bool hasPoints = false;
  for (const std::string& field : fields)
  {
    const bool withPoint = parseTypedNumber(field, '.').has_value();
    const bool withComma = parseTypedNumber(field, ',').has_value();
    if (withPoint != withComma)
    {
      return withPoint ? '.' : ',';
    }
    hasCommas = hasCommas || (withPoint && field.find(',') != std::string::npos);
    hasPoints = hasPoints || (withPoint && field.find('.') != std::string::npos);
    hasWholeNumbers = hasWholeNumbers || (withPoint && field.find(',') == std::string::npos);
  }
  return hasCommas && !hasPoints && !(separator == ',' && hasWholeNumbers) ? ',' : '.';
}

} // namespace outcrop
