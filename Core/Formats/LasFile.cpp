// Sections start with a tilde. A line of the header is "MNEMONIC.UNIT  value : description", and
// the last section has a row of all curves for each depth, which may be wrapped over lines.

#include "Core/Common/Text.h"
#include "Core/Formats/WellColumns.h"
#include "Core/Formats/WellFiles.h"

#include <map>
#include <set>

namespace outcrop
{
namespace
{

struct Entry
{
  std::string mnemonic;
  std::string unit;
  std::string value;
  std::string description;
};

Entry entryOf(std::string_view line)
{
  const std::size_t dot = std::min(line.find_first_of(".:"), line.size());
  const std::size_t colon = std::max(dot, std::min(line.rfind(':'), line.size()));
  const std::string_view middle = dot < colon ? line.substr(dot + 1, colon - dot - 1) : "";
  const std::size_t blank = std::min(middle.find_first_of(" \t"), middle.size());
  return { std::string(trimmed(line.substr(0, dot))),
    upperCase(std::string(middle.substr(0, blank))), std::string(trimmed(middle.substr(blank))),
    std::string(trimmed(line.substr(std::min(colon + 1, line.size())))) };
}

class LasParser
{
public:
  explicit LasParser(const TextLines& lines)
    : lines_(lines)
  {
  }

  WellFile parse()
  {
    char section = 0;
    for (index_ = 0; index_ < lines_.size(); ++index_)
    {
      const std::string_view line = trimmed(lines_[index_]);
      if (line.empty() || line[0] == '#')
      {
        continue;
      }
      if (line[0] == '~')
      {
        section = upperCase(std::string(line) + ' ')[1];
      }
      else if (section == 'A')
      {
        readRow(line);
      }
      else
      {
        readEntry(section, entryOf(line));
      }
    }
    return finish();
  }

private:
  void readEntry(char section, const Entry& entry)
  {
    const std::string key = upperCase(entry.mnemonic);
    if (section == 'V' && key == "VERS")
    {
      version_ = parseWithEitherMark(entry.value).value_or(2);
      if (version_ >= 3)
      {
        lines_.refuse(index_, "LAS 3 is not read. Export the logs as LAS 2.0.");
      }
    }
    else if (section == 'V' && key == "WRAP")
    {
      isWrapped_ = upperCase(entry.value) == "YES";
    }
    else if (section == 'W' && key == "NULL")
    {
      undefined_ = parseWithEitherMark(entry.value).value_or(undefined_);
    }
    else if (section == 'W' && key == "STOP")
    {
      stop_ = definedOrNan(parseWithEitherMark(entry.value).value_or(NAN));
    }
    else if (section == 'W' && key == "WELL")
    {
      // Before version 2, the name stood after the colon.
      well_.name = version_ < 2 ? entry.description : entry.value;
    }
    else if (section == 'C')
    {
      addCurve(entry);
    }
  }

  void addCurve(const Entry& entry)
  {
    if (values_ > 0)
    {
      lines_.refuse(index_, "a curve is defined after the values, which must come last.");
    }
    if (well_.curves.empty())
    {
      const std::string key = upperCase(entry.mnemonic);
      if (key == "TIME" || key == "ETIM" || key.substr(0, 3) == "TVD")
      {
        lines_.refuse(index_,
          "the logs are against " + quote(entry.mnemonic) +
            ". Export them against measured depth.");
      }
      unit_ = metresInWellUnit(entry.unit).value_or(0);
    }
    const int earlier = repeats_[entry.mnemonic]++;
    well_.curves.push_back(
      { earlier == 0 ? entry.mnemonic : text(entry.mnemonic, '_', earlier + 1), false, {} });
  }

  void readRow(std::string_view line)
  {
    const std::vector<std::string> words = splitFields(line, ' ');
    const std::size_t count = well_.curves.size();
    if (count == 0 || (!isWrapped_ && words.size() != count))
    {
      lines_.refuse(index_,
        text("the row has ", words.size(), " values, but the section ~C defines ", count,
          " curves. Is the file cut short?"));
    }
    for (const std::string& word : words)
    {
      const std::optional<double> value = parseWithEitherMark(word);
      const bool isDepth = values_ % count == 0;
      if (!value && !isDepth && values_ < count)
      {
        textCurves_.insert(values_);
      }
      if (textCurves_.count(values_ % count) > 0)
      {
        ++values_;
        continue;
      }
      if (!value || (isDepth && !std::isfinite(definedOrNan(*value))))
      {
        lines_.refuse(index_, quote(word) + (isDepth ? " is not a depth." : " is not a number."));
      }
      well_.curves[values_++ % count].values.push_back(
        *value == undefined_ ? (isDepth ? *value : NAN) : definedOrNan(*value));
    }
  }

  WellFile finish()
  {
    if (values_ == 0 || values_ % well_.curves.size() != 0)
    {
      lines_.refuse(index_,
        text("the file ends ",
          values_ == 0 ? "before the values of the section ~A" : "within a row",
          ". Is it cut short?"));
    }
    std::vector<std::string> warnings;
    const double first = well_.curves[0].values.front();
    const double last = well_.curves[0].values.back();
    if (stop_ != 0 && (stop_ - last) * (last - first) > 0 &&
      std::abs(stop_ - last) > 0.01 * std::abs(stop_ - first) + 1)
    {
      warnings.push_back(text(lines_.place(lines_.size() - 1), "the logs end at ", last,
        ", but STOP is ", stop_, ". Is the file cut short?"));
    }
    for (auto curve = textCurves_.rbegin(); curve != textCurves_.rend(); ++curve)
    {
      warnings.push_back(text(lines_.place(0), "the curve ", quote(well_.curves[*curve].name),
        " is text, and is left out."));
      well_.curves.erase(well_.curves.begin() + static_cast<std::ptrdiff_t>(*curve));
    }
    // Logs are often run from the bottom up.
    if (first > last)
    {
      for (WellCurve& curve : well_.curves)
      {
        std::reverse(curve.values.begin(), curve.values.end());
      }
    }
    well_.measuredDepths = std::move(well_.curves[0].values);
    well_.curves.erase(well_.curves.begin());
    const std::vector<double>& depths = well_.measuredDepths;
    if (const auto turn = std::is_sorted_until(depths.begin(), depths.end()); turn != depths.end())
    {
      lines_.refuse(index_, text("the depths turn back at ", *turn, ". Export one run to a file."));
    }
    for (const double depth : depths)
    {
      well_.path.push_back({ 0, 0, 0 - depth });
    }
    return { { { std::move(well_) }, std::move(warnings) }, unit_, unit_ };
  }

  const TextLines& lines_;
  std::size_t index_ = 0;
  double version_ = 2;
  bool isWrapped_ = false;
  double undefined_ = -999.25;
  double stop_ = NAN;
  double unit_ = 0;
  std::set<std::size_t> textCurves_;
  std::size_t values_ = 0;
  std::map<std::string, int> repeats_;
  Well well_;
};

} // namespace

bool isLas(const TextLines& lines)
{
  for (std::size_t index = 0; index < std::min<std::size_t>(lines.size(), 200); ++index)
  {
    const std::string start = upperCase(std::string(trimmed(lines[index]).substr(0, 2)));
    if (start == "~V" || start == "~W" || start == "~C")
    {
      return true;
    }
  }
  return false;
}

WellFile readLas(const TextLines& lines)
{
  return LasParser(lines).parse();
}

} // namespace outcrop
