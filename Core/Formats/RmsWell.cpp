// The version, the kind of well, its name and head, the number of logs, a line for each log, and
// then a row for each point: x, y, depth and the logs.

#include "Core/Common/Text.h"
#include "Core/Formats/WellFiles.h"

namespace outcrop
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
double readName(Words words, Well& well)
{
  std::vector<double> numbers;
  while (words.size() > 1 && numbers.size() < 3 && parseWithEitherMark(words.back()))
  {
    numbers.push_back(parseWithEitherMark(words.back()).value_or(0));
    words.pop_back();
  }
  for (const std::string& word : words)
  {
    well.name += (well.name.empty() ? "" : " ") + word;
  }
  return numbers.size() == 3 && std::isfinite(definedOrNan(numbers[0])) ? numbers[0] : 0;
}

void takeMeasuredDepths(Well& well, double rigHeight)
{
  // Without a log of them, the well is taken to be vertical above its first point.
  well.measure(rigHeight - well.path.front().z);
  for (auto curve = well.curves.begin(); curve != well.curves.end(); ++curve)
  {
    const std::string key = wellKey(curve->name);
    const std::vector<double>& values = curve->values;
    if ((key == "MD" || key == "MDEPTH" || key == "MEASUREDDEPTH" || key == "MMDEPTH") &&
      std::none_of(values.begin(), values.end(), [](double value) { return std::isnan(value); }) &&
      std::is_sorted(values.begin(), values.end()))
    {
      well.measuredDepths = values;
      return;
    }
  }
}

} // namespace

bool isRmsWell(const TextLines& lines)
{
  return firstLine(lines).has_value();
}

WellFile readRmsWell(const TextLines& lines)
{
  std::size_t index = firstLine(lines).value_or(0);
  const auto take = [&](const char* what)
  {
    index = nextLine(lines, index + 1);
    if (index >= lines.size())
    {
      lines.refuse(index, text("the file ends before ", what, ". Is it cut short?"));
    }
    return splitFields(lines[index], ' ');
  };
  take("the kind of the well");
  WellFile file;
  Well& well = file.wells.emplace_back();
  const double rigHeight = readName(take("the name of the well"), well);
  const std::optional<double> count = parseWithEitherMark(take("the number of logs").at(0));
  if (!count || !(*count >= 0 && *count < 1e6) || *count != std::floor(*count))
  {
    lines.refuse(index, quote(lines[index]) + " stands where an RMS well has the number of logs.");
  }
  while (static_cast<double>(well.curves.size()) < *count)
  {
    const Words words = take("the last of its logs");
    well.curves.push_back({ words.at(0), words.size() > 1 && upperCase(words[1]) == "DISC", {} });
  }

  std::size_t unplaced = 0;
  std::vector<double> row(3 + well.curves.size());
  do
  {
    const Words words = take("the first point of the well");
    if (words.size() != row.size())
    {
      lines.refuse(index,
        text("the row has ", words.size(), " values, but x, y, depth and ", well.curves.size(),
          " logs make ", row.size(), ". Is the file cut short?"));
    }
    for (std::size_t column = 0; column < row.size(); ++column)
    {
      const std::optional<double> value = parseWithEitherMark(words[column]);
      if (!value)
      {
        lines.refuse(index, quote(words[column]) + " is not a number.");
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
  } while (nextLine(lines, index + 1) < lines.size());

  if (well.path.empty())
  {
    lines.refuse(index, "no point of the well has a defined position.");
  }
  if (unplaced > 0)
  {
    file.warnings.push_back(
      text(lines.path(), ": rows without a position are left out: ", unplaced, " of them."));
  }
  takeMeasuredDepths(well, rigHeight);
  return file;
}

} // namespace outcrop
