#include "Core/Formats/Export/LasWriter.h"

#include "Core/Common/Buffer.h"
#include "Core/Common/Error.h"
#include "Core/Common/Text.h"
#include "Core/Files/NumberText.h"

namespace outcrop::wells
{
namespace
{

constexpr double lasNull = -999.25;

struct LasLine
{
  double depth;
  std::optional<std::size_t> row;
};

std::vector<LasLine> lasLines(const LogRows& log, double step)
{
  std::vector<LasLine> rows;
  for (std::size_t row = 0; row < log.middles.size(); ++row)
  {
    if (std::isfinite(log.middles[row] + log.entries[row] + log.exits[row]))
    {
      rows.push_back({ std::round(log.middles[row] * 1e4) / 1e4, row });
    }
  }
  std::stable_sort(
    rows.begin(), rows.end(), [](const LasLine& a, const LasLine& b) { return a.depth < b.depth; });
  if (!(step > 0) || rows.empty())
  {
    return rows;
  }
  const double first = std::ceil(log.entries[*rows.front().row] / step);
  const double count = std::floor(log.exits[*rows.back().row] / step) - first + 1;
  requireMemory(
    static_cast<std::uint64_t>(std::clamp(count, 0.0, 1e14)) * 40 * (log.curves.size() + 2),
    text("A log with a step of ", step));
  std::vector<LasLine> lines;
  auto row = rows.begin();
  while (static_cast<double>(lines.size()) < count)
  {
    const double depth = std::round((first + static_cast<double>(lines.size())) * step * 1e6) / 1e6;
    row = std::find_if(
      row, rows.end() - 1, [&](const LasLine& own) { return log.exits[*own.row] > depth; });
    lines.push_back({ depth, log.entries[*row->row] <= depth ? row->row : std::nullopt });
  }
  return lines;
}

/// With none of the `signs`, nor a line's end.
std::string lasWord(std::string word, std::string_view signs)
{
  std::replace_if(
    word.begin(), word.end(),
    [&](char letter)
    { return static_cast<unsigned char>(letter) < ' ' || signs.find(letter) != signs.npos; },
    '_');
  return word;
}

/// LAS files are ASCII.
std::string asciiUnit(std::string unit)
{
  replaceAll(unit, "³", "3");
  replaceAll(unit, "°", "deg");
  return unit;
}

} // namespace

void writeLas(OutputFile& file, const LogRows& log, double step)
{
  const std::vector<LasLine> lines = lasLines(log, step);
  if (lines.empty())
  {
    throw Error(file.path() + ": nothing is written, as the well has no values at these depths.");
  }
  const std::string unit = log.lengthUnit == "FEET" ? "FT" : (log.lengthUnit == "CM" ? "CM" : "M");
  std::string words = "~Version Information\n VERS. 2.0 : CWLS Log ASCII Standard\n"
                      " WRAP. NO : One line for each depth\n~Well Information\n";
  for (const auto& [name, value] : { std::pair(" STRT.", lines.front().depth),
         std::pair(" STOP.", lines.back().depth), std::pair(" STEP.", step > 0 ? step : 0) })
  {
    appendNumber(words += name + unit + ' ', value) += " :\n";
  }
  appendNumber(words += " NULL. ", lasNull) += " :\n WELL. " + lasWord(log.well, "") + " : Well\n";
  for (const char* name : { "COMP", "FLD", "LOC", "PROV", "SRVC", "DATE", "UWI" })
  {
    words += text(" ", name, ". :\n");
  }
  words += "~Curve Information\n DEPT." + unit + " : Measured depth\n";
  for (std::size_t curve = 0; curve < log.curves.size(); ++curve)
  {
    const std::string& name = log.curves[curve].name;
    words += text(" ", lasWord(name, " .:#~"), ".",
      name == "TVDSS" ? unit : asciiUnit(log.units.at(curve)), " :\n");
  }
  words += "~ASCII\n";
  for (const LasLine& line : lines)
  {
    appendNumber(words, line.depth);
    for (const WellCurve& curve : log.curves)
    {
      const double value =
        line.row && std::isfinite(curve.values[*line.row]) ? curve.values[*line.row] : lasNull;
      words += ' ';
      std::abs(value) < 1e38 && value == static_cast<float>(value)
        ? appendNumber(words, static_cast<float>(value))
        : appendNumber(words, value);
    }
    words += '\n';
  }
  file.append(words);
}

} // namespace outcrop::wells
