// Sections start with a tilde. A line of the header is "MNEMONIC.UNIT  value : description", and
// the last section has a row of all curves for each depth, which may be wrapped over lines.

#include "Core/Common/Text.h"
#include "Core/Formats/Wells/WellTable.h"

#include <map>
#include <set>
#include <utility>

namespace outcrop::wells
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

/// Metres in the unit of a depth: after its dot, in brackets anywhere, or as "in feet".
std::optional<double> depthUnitOf(const Entry& entry)
{
  if (entry.unit == ".1IN" || entry.unit == "0.1IN")
  {
    return 0.00254;
  }
  for (const std::string& words : { entry.unit, entry.mnemonic, entry.value, entry.description })
  {
    if (const std::optional<double> metres = metresInWellUnit(words))
    {
      return metres;
    }
  }
  return std::nullopt;
}

/// Columns of fixed width touch where a value fills one. A minus sign then shows the seam.
std::vector<std::string> splitAtSigns(std::string_view line)
{
  std::string spaced;
  for (std::size_t at = 0; at < line.size(); ++at)
  {
    const bool isSeam = line[at] == '-' && at > 0 &&
      std::string_view("0123456789.*").find(line[at - 1]) != std::string_view::npos;
    spaced.append(isSeam ? 1 : 0, ' ') += line[at];
  }
  return splitFields(spaced, ' ');
}

/// By the columns of another row, which are aligned to the right.
std::vector<std::string> splitLike(std::string_view line, std::string_view model)
{
  std::vector<std::string> fields;
  for (model = trimmed(model); !model.empty();)
  {
    const std::size_t gap = model.find_last_of(" \t");
    const std::string_view rest = trimmed(model.substr(0, gap == model.npos ? 0 : gap));
    const std::size_t width =
      rest.empty() ? line.size() : std::min(line.size(), model.size() - rest.size());
    fields.emplace(fields.begin(), trimmed(line.substr(line.size() - width)));
    line.remove_suffix(width);
    model = rest;
  }
  return fields;
}

class LasParser
{
public:
  LasParser(const TextLines& lines, const WellFileOptions& options)
    : lines_(lines)
    , options_(options)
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
        section = sectionOf(line);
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
  /// The letter that version 2 has for it. Version 3 has other tables beside the logs.
  char sectionOf(std::string_view line)
  {
    const std::vector<std::string> words = wordsOf(line.substr(0, line.find('|')));
    if (version_ < 3 || words.empty())
    {
      return words.empty() ? ' ' : words[0][0];
    }
    const auto has = [&](const char* word) { return std::count(words.begin(), words.end(), word); };
    const bool isLog = words[0] == "LOG";
    if (values_ == 0 && (isListed(" A ASCII ", words[0]) || (isLog && has("DATA") > 0)))
    {
      return 'A';
    }
    if (values_ == 0 &&
      (isListed(" C CURVE CURVES ", words[0]) || (isLog && has("DEFINITION") > 0)))
    {
      return 'C';
    }
    if (has("DATA") > 0 || has("ASCII") > 0)
    {
      warnings_.push_back(
        lines_.place(index_) + quote(line) + " is left out: only the first table of logs is read.");
    }
    return isListed(" V VERSION W WELL ", words[0]) ? words[0][0] : ' ';
  }

  void readEntry(char section, const Entry& entry)
  {
    const std::string key = upperCase(entry.mnemonic);
    if (section == 'V' && key == "VERS")
    {
      version_ = parseWithEitherMark(entry.value).value_or(2);
    }
    else if (section == 'V' && key == "DLM")
    {
      hasCommas_ = upperCase(entry.value) == "COMMA";
    }
    else if (section == 'V' && key == "WRAP")
    {
      isWrapped_ = upperCase(entry.value) == "YES";
    }
    else if (section == 'W' && key == "NULL")
    {
      undefinedWord_ = entry.value.empty() ? entry.unit : upperCase(entry.value);
      undefined_ = parseWithEitherMark(undefinedWord_).value_or(undefined_);
    }
    else if (section == 'W' && isListed(" STRT STOP STEP ", wordsOf(key + " X")[0]))
    {
      rangeUnit_ = rangeUnit_ ? rangeUnit_ : depthUnitOf(entry);
      stop_ = key == "STOP" ? definedOrNan(parseWithEitherMark(entry.value).value_or(NAN)) : stop_;
    }
    else if (section == 'W' && key == "WELL")
    {
      // Before version 2, the name stood after the colon.
      const bool isAfter = version_ < 2 &&
        !isListed(" WELL WELLNAME ", wellKey(entry.description)) && !entry.description.empty();
      well_.name = isAfter ? entry.description : entry.value;
      nameLine_ = index_;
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
      findUnit(entry);
    }
    units_.push_back(isCodeName(entry.description) ? "CODE" : entry.unit);
    const int earlier = repeats_[entry.mnemonic]++;
    well_.curves.push_back(
      { earlier == 0 ? entry.mnemonic : text(entry.mnemonic, '_', earlier + 1), false, {} });
  }

  void findUnit(const Entry& depth)
  {
    const std::optional<double> own = depthUnitOf(depth);
    unit_ =
      options_.logDepthUnit > 0 ? options_.logDepthUnit : own.value_or(rangeUnit_.value_or(0));
    if (options_.logDepthUnit > 0)
    {
      return;
    }
    if (own && rangeUnit_ && std::abs(*own / *rangeUnit_ - 1) > 1e-3)
    {
      warnings_.push_back(text(lines_.place(index_), "the depths are taken in ",
        lengthUnitName(unit_), ", though STRT and STOP are in ", lengthUnitName(*rangeUnit_),
        ". LogDepthUnit says otherwise."));
    }
    else if (!own && !wordsOf(depth.unit).empty())
    {
      warnings_.push_back(text(lines_.place(index_), quote(depth.unit),
        " is no unit of depth that is known. Set LogDepthUnit."));
    }
  }

  bool isMissing(const std::string& word) const
  {
    return isMissingField(word) || upperCase(word) == undefinedWord_;
  }

  /// DLM is often absent or wrong, so the number of curves tells what separates the values.
  std::vector<std::string> fieldsOf(std::string_view line)
  {
    const std::size_t count = well_.curves.size();
    std::vector<std::string> words = splitFields(line, ' ');
    if (isWrapped_)
    {
      const bool hasCommas =
        line.find(',') != line.npos && (hasCommas_ || line.find('.') != line.npos);
      return hasCommas ? splitFields(trimmed(line, ","), ',') : splitAtSigns(line);
    }
    const auto isSeparated = [](const std::string& word)
    { return !word.empty() && (word.back() == ',' || word.back() == ';'); };
    if (words.size() == count && !(hasCommas_ && line.find(',') != line.npos) &&
      parseWithEitherMark(words[0]) && std::none_of(words.begin(), words.end(), isSeparated))
    {
      return words;
    }
    for (const char separator : { ';', '\t', ',' })
    {
      std::vector<std::string> fields = splitFields(lines_[index_], separator);
      fields.resize(fields.size() == count + 1 && fields.back().empty() ? count : fields.size());
      if (fields.size() == count)
      {
        return fields;
      }
    }
    if (std::vector<std::string> fields = splitAtSigns(line); fields.size() == count)
    {
      return fields;
    }
    // Without a word that is two values, the row is only short.
    const auto isValue = [&](const std::string& word)
    { return parseWithEitherMark(word) || isMissing(word); };
    if (words.size() < count && !std::all_of(words.begin(), words.end(), isValue))
    {
      model_ = std::exchange(hasSoughtModel_, true) ? model_ : cleanRow();
      // If all rows are full, their columns can only be of one width.
      std::string even;
      for (std::size_t at = 0; model_.empty() && line.size() % count == 0 && at < line.size(); ++at)
      {
        even += (at + 1) % (line.size() / count) == 0 ? '0' : ' ';
      }
      std::vector<std::string> fields = splitLike(line, model_.empty() ? even : model_);
      words = fields.size() == count && std::all_of(fields.begin(), fields.end(), isValue) ? fields
                                                                                           : words;
    }
    return words;
  }

  /// The nearest one whose values all stand apart.
  std::string_view cleanRow() const
  {
    for (std::size_t step = 1; step < lines_.size(); ++step)
    {
      for (const std::size_t other : { index_ - step, index_ + step })
      {
        const std::vector<std::string> words =
          splitFields(other < lines_.size() ? lines_[other] : "", ' ');
        if (words.size() == well_.curves.size() && parseWithEitherMark(words[0]))
        {
          return lines_[other];
        }
      }
    }
    return {};
  }

  void readRow(std::string_view line)
  {
    const std::size_t count = well_.curves.size();
    const std::vector<std::string> words = count > 0 ? fieldsOf(line) : splitFields(line, ' ');
    if (count == 0 || (!isWrapped_ && words.size() != count))
    {
      lines_.refuse(index_,
        text("the row has ", words.size(), " values, but the section ~C defines ", count,
          " curves. Is the file cut short?"));
    }
    if (values_ == 0 && !words.empty() && upperCase(words[0]) == upperCase(well_.curves[0].name))
    {
      // The titles belong on the line of ~A.
      return;
    }
    for (const std::string& word : words)
    {
      const std::size_t curve = values_++ % count;
      std::vector<double>& values = well_.curves[curve].values;
      const std::optional<double> value = parseWithEitherMark(word);
      if (curve == 0 && !std::isfinite(definedOrNan(value.value_or(NAN))))
      {
        lines_.refuse(index_, quote(word) + " is not a depth.");
      }
      if (!value && textCurves_.count(curve) == 0 && !isMissing(word))
      {
        if (!std::all_of(values.begin(), values.end(), [](double old) { return std::isnan(old); }))
        {
          lines_.refuse(index_, quote(word) + " is not a number, nor the file's NULL.");
        }
        textCurves_.insert(curve);
      }
      values.push_back(!value || (value == undefined_ && curve > 0) ? NAN : definedOrNan(*value));
    }
  }

  /// Marks the curves that hold codes, and says which those are.
  std::string report()
  {
    std::string words = text("Logs: ", lines_.path(), ", with depths in ", lengthUnitName(unit_));
    for (std::size_t index = 1; index < well_.curves.size(); ++index)
    {
      WellCurve& curve = well_.curves[index];
      curve.isDiscrete = holdsCodes(curve, units_[index], options_);
      words += text(index == 1 ? ": " : ", ", curve.name,
        textCurves_.count(index) > 0 ? " (left out)" : (curve.isDiscrete ? " (codes)" : ""));
    }
    return words;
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
    const std::string account = report();
    const double first = well_.curves[0].values.front();
    const double last = well_.curves[0].values.back();
    if (stop_ != 0 && (stop_ - last) * (last - first) > 0 &&
      std::abs(stop_ - last) > 0.01 * std::abs(stop_ - first) + 1)
    {
      warnings_.push_back(text(lines_.place(lines_.size() - 1), "the logs end at ", last,
        ", but STOP is ", stop_, ". Is the file cut short?"));
    }
    for (auto curve = textCurves_.rbegin(); curve != textCurves_.rend(); ++curve)
    {
      warnings_.push_back(text(lines_.place(0), "the curve ", quote(well_.curves[*curve].name),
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
    for (double& depth : well_.measuredDepths)
    {
      depth *= unitRatio(unit_, options_.unit);
      well_.path.push_back({ 0, 0, 0 - depth });
    }
    return { { { std::move(well_), options_.unit > 0 ? options_.unit : unit_,
               text("line ", nameLine_ + 1), { account } } },
      std::move(warnings_) };
  }

  const TextLines& lines_;
  const WellFileOptions& options_;
  std::size_t index_ = 0;
  std::size_t nameLine_ = 0;
  double version_ = 2;
  bool isWrapped_ = false;
  bool hasCommas_ = false;
  double undefined_ = -999.25;
  std::string undefinedWord_;
  std::string_view model_;
  bool hasSoughtModel_ = false;
  double stop_ = NAN;
  std::optional<double> rangeUnit_;
  std::vector<std::string> units_;
  std::vector<std::string> warnings_;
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

WellFile readLas(const TextLines& lines, const WellFileOptions& options)
{
  return LasParser(lines, options).parse();
}

} // namespace outcrop::wells
