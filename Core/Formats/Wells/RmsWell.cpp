// The version, the kind of well, its name and head, the number of logs, a line for each log, and
// then a row for each point: x, y, depth and the logs. Another well may follow.

#include "Core/Common/Text.h"
#include "Core/Formats/Wells/WellFiles.h"
#include "Core/Formats/Wells/WellLabels.h"

#include <iomanip>

namespace outcrop::wells
{
namespace
{

using Words = std::vector<std::string>;

std::size_t nextLine(const TextLines& lines, std::size_t index)
{
  while (index < lines.size() &&
    (trimmed(lines[index]).empty() || lines[index][0] == '#' || lines[index].substr(0, 2) == "--"))
  {
    ++index;
  }
  return index;
}

/// The line with the version, which titles may precede.
std::optional<std::size_t> firstLine(const TextLines& lines)
{
  std::size_t index = nextLine(lines, 0);
  for (int tried = 0; tried < 10 && index < lines.size(); ++tried)
  {
    const std::size_t next = nextLine(lines, index + 1);
    if (const auto version = parseWithEitherMark(trimmed(lines[index])))
    {
      const bool isKind =
        next == lines.size() || !parseWithEitherMark(splitFields(lines[next], ' ').at(0));
      return *version >= 1 && *version < 2 && isKind ? std::optional(index) : std::nullopt;
    }
    index = next;
  }
  return std::nullopt;
}

/// The head's x and y, and perhaps the height of the rig, follow the name. Returns that height.
/// A name may end in a number too, so the well's first point tells which are x and y.
std::optional<double> readName(Words words, Well& well)
{
  std::vector<double> numbers;
  while (numbers.size() + 1 < words.size() && numbers.size() < 3)
  {
    const std::optional<double> number =
      parseWithEitherMark(words[words.size() - 1 - numbers.size()]);
    if (!number)
    {
      break;
    }
    numbers.push_back(*number);
  }
  const auto away = [&](std::size_t y)
  { return std::hypot(numbers[y + 1] - well.path[0].x, numbers[y] - well.path[0].y); };
  const bool hasHeight = numbers.size() == 3 && !(2 * away(0) < away(1));
  words.resize(words.size() - (hasHeight ? 3 : (numbers.size() > 1 ? 2 : 0)));
  for (const std::string& word : words)
  {
    well.name += (well.name.empty() ? "" : " ") + word;
  }
  return hasHeight && std::isfinite(definedOrNan(numbers[0])) ? std::optional(numbers[0])
                                                              : std::nullopt;
}

/// Where the log has no value, the length along the path carries it on from its neighbours.
std::vector<double> withGapsFilled(std::vector<double> log, const std::vector<double>& lengths)
{
  std::optional<std::size_t> above;
  for (std::size_t below = 0; below <= log.size(); ++below)
  {
    if (below < log.size() && std::isnan(log[below]))
    {
      continue;
    }
    const std::size_t anchor = above.value_or(below);
    const bool isBetween = above && below < log.size() && lengths[below] > lengths[anchor];
    const double stretch =
      isBetween ? (log[below] - log[anchor]) / (lengths[below] - lengths[anchor]) : 1;
    for (std::size_t gap = above ? anchor + 1 : 0; gap < below && anchor < log.size(); ++gap)
    {
      log[gap] = log[anchor] + stretch * (lengths[gap] - lengths[anchor]);
      log[gap] = isBetween ? std::min(log[gap], log[below]) : log[gap];
    }
    above = below;
  }
  return log;
}

class RmsParser
{
public:
  RmsParser(const TextLines& lines, const WellFileOptions& options)
    : lines_(lines)
    , options_(options)
    , index_(firstLine(lines).value_or(0))
  {
  }

  WellFile parse()
  {
    for (; index_ < lines_.size(); index_ = nextLine(lines_, index_ + 1))
    {
      Well well;
      take("the kind of the well");
      const Words name = take("the name of the well");
      const std::size_t nameLine = index_;
      readLogNames(well);
      readPoints(well);
      const std::optional<double> rigHeight = readName(name, well);
      finish(std::move(well), rigHeight, nameLine);
    }
    return std::move(file_);
  }

private:
  Words take(const char* what)
  {
    index_ = nextLine(lines_, index_ + 1);
    if (index_ >= lines_.size())
    {
      lines_.refuse(index_, text("the file ends before ", what, ". Is it cut short?"));
    }
    return splitFields(lines_[index_], ' ');
  }

  void readLogNames(Well& well)
  {
    const std::optional<double> count = parseWithEitherMark(take("the number of logs").at(0));
    if (!count || !(*count >= 0 && *count < 1e6) || *count != std::floor(*count))
    {
      lines_.refuse(
        index_, quote(lines_[index_]) + " stands where an RMS well has the number of logs.");
    }
    while (static_cast<double>(well.curves.size()) < *count)
    {
      const Words words = take("the last of its logs");
      well.curves.push_back({ words.at(0), words.size() > 1 && upperCase(words[1]) == "DISC", {} });
    }
  }

  /// At the end of the file, or at the version of the next well.
  bool isAfterLastPoint() const
  {
    const std::size_t next = nextLine(lines_, index_ + 1);
    const std::optional<double> version = next < lines_.size() && lines_[next].size() < 12
      ? parseWithEitherMark(trimmed(lines_[next]))
      : std::nullopt;
    return next >= lines_.size() || std::floor(version.value_or(0)) == 1;
  }

  void readPoints(Well& well)
  {
    std::size_t unplaced = 0;
    std::vector<double> row(3 + well.curves.size());
    do
    {
      const Words words = take("the first point of the well");
      if (words.size() != row.size())
      {
        lines_.refuse(index_,
          text("the row has ", words.size(), " values, but x, y, depth and ", well.curves.size(),
            " logs make ", row.size(), ". Is the file cut short?"));
      }
      for (std::size_t column = 0; column < row.size(); ++column)
      {
        const std::optional<double> value = parseWithEitherMark(words[column]);
        if (!value)
        {
          lines_.refuse(index_, quote(words[column]) + " is not a number.");
        }
        row[column] = definedOrNan(*value);
      }
      if (!isFinite(Vec3{ row[0], row[1], row[2] }))
      {
        ++unplaced;
        continue;
      }
      well.path.push_back({ row[0], row[1], 0 - row[2] });
      for (std::size_t curve = 0; curve < well.curves.size(); ++curve)
      {
        well.curves[curve].values.push_back(row[3 + curve]);
      }
    } while (!isAfterLastPoint());

    if (well.path.empty())
    {
      lines_.refuse(index_, "no point of the well has a defined position.");
    }
    if (unplaced > 0)
    {
      file_.warnings.push_back(
        text(lines_.path(), ": rows without a position are left out: ", unplaced, " of them."));
    }
  }

  /// Returns where they are from.
  std::string takeMeasuredDepths(Well& well, double scale)
  {
    for (WellCurve& curve : well.curves)
    {
      if (wellLabelOf(curve.name).role != WellRole::MeasuredDepth)
      {
        continue;
      }
      std::vector<double> log = curve.values;
      std::for_each(log.begin(), log.end(), [&](double& depth) { depth *= scale; });
      log = withGapsFilled(std::move(log), well.measuredDepths);
      if (!std::is_sorted(log.begin(), log.end()))
      {
        file_.warnings.push_back(text(lines_.path(), ": the log ", curve.name, " of ",
          quote(well.name), " falls, so MD is the length along the path instead."));
      }
      else if (!std::isnan(log[0]))
      {
        well.measuredDepths = std::move(log);
        return "the log " + curve.name;
      }
    }
    return "the length along the path, which is taken as vertical above its first point";
  }

  void finish(Well well, std::optional<double> rigHeight, std::size_t nameLine)
  {
    // The format names no unit.
    const double unit = options_.unit > 0 ? options_.unit
      : options_.mapUnit > 0              ? options_.mapUnit
                                          : options_.depthUnit;
    const double across = unitRatio(options_.mapUnit, unit);
    const double down = unitRatio(options_.depthUnit, unit);
    const Vec3 shift = options_.overridesHead
      ? (options_.head - well.path[0] * across) * Vec3{ 1, 1, 0 }
      : Vec3{ 0, 0, 0 };
    for (Vec3& point : well.path)
    {
      point = point * Vec3{ across, across, down } + shift;
    }
    const double datum = options_.datum.value_or(rigHeight.value_or(0) * down);
    // Without a datum, a well on land starts at its first point.
    const double top = datum - well.path.front().z;
    well.measure(options_.datum || rigHeight ? top : std::max(top, 0.0));
    const std::string line = text("line ", nameLine + 1);
    std::vector<std::string> report{ text(std::setprecision(12), "Head: x ", well.path[0].x, ", y ",
                                       well.path[0].y, ", from ",
                                       options_.overridesHead ? "WellHead" : "the first row"),
      options_.datum || rigHeight
        ? text("Datum: ", datum, ", from ", options_.datum ? "Datum" : line, "; for MD only")
        : "Datum: not given, so 0; for MD only",
      text("Units: map in ", lengthUnitName(options_.mapUnit), "; depths in ",
        lengthUnitName(options_.depthUnit)),
      "Columns: x, y, depth below sea level, and logs; MD is " + takeMeasuredDepths(well, down) };
    for (WellCurve& curve : well.curves)
    {
      curve.isDiscrete = curve.isDiscrete || holdsCodes(curve, "CONT", options_);
    }
    file_.wells.push_back({ std::move(well), unit, line, std::move(report) });
  }

  const TextLines& lines_;
  const WellFileOptions& options_;
  std::size_t index_;
  WellFile file_;
};

} // namespace

bool isRmsWell(const TextLines& lines)
{
  return firstLine(lines).has_value();
}

WellFile readRmsWell(const TextLines& lines, const WellFileOptions& options)
{
  return RmsParser(lines, options).parse();
}

} // namespace outcrop::wells
