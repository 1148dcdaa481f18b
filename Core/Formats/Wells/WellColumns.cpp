#include "Core/Formats/Wells/WellColumns.h"

#include "Core/Common/Error.h"
#include "Core/Common/Text.h"
#include "Core/Files/TextFile.h"
#include "Core/Wells/Well.h"

#include <array>
#include <map>

namespace outcrop::wells
{
namespace
{

struct HeaderWord
{
  std::string letters;
  bool isAfterWideGap;
  /// Where it stands in its line, in bytes.
  std::size_t start;
  std::size_t end;
};

/// What stands in brackets stays with the word before it, and what stands in quotes together.
std::vector<HeaderWord> headerWords(std::string_view line)
{
  std::vector<HeaderWord> words;
  for (std::size_t at = line.find_first_not_of(" \t"), last = 0; at < line.size();
       at = line.find_first_not_of(" \t", last))
  {
    std::size_t end = at;
    while (end < line.size() && line[end] != ' ' && line[end] != '\t')
    {
      const bool opens = line[end] == '(' || line[end] == '[' || line[end] == '"';
      const std::size_t close =
        opens ? line.find_first_of(line[end] == '"' ? "\"" : ")]", end + 1) : end;
      end = (close == std::string_view::npos ? end : close) + 1;
    }
    const std::string word(trimmed(line.substr(at, end - at), "\""));
    if ((line[at] == '(' || line[at] == '[') && !words.empty())
    {
      words.back().letters += ' ' + word;
      words.back().end = end;
    }
    else
    {
      words.push_back({ word, at > last + 1 || (at > 0 && line[at - 1] == '\t'), at, end });
    }
    last = end;
  }
  return words;
}

/// Divides the words of a header into titles, so that as many as can be are in known ones.
class HeaderDivision
{
public:
  explicit HeaderDivision(std::vector<HeaderWord> words)
    : words_(std::move(words))
  {
  }

  /// `lean` decides between equals: for long titles early, or late.
  std::vector<std::string> best(std::size_t count, int lean)
  {
    struct Way
    {
      double score = -1e9;
      std::size_t from = 0;
    };
    // By the words and the titles so far. Without a count, the titles are not told apart.
    std::vector<std::vector<Way>> ways(words_.size() + 1, std::vector<Way>(count + 1));
    const std::size_t step = count > 0 ? 1 : 0;
    ways[0][0].score = 0;
    for (std::size_t end = 1; end <= words_.size(); ++end)
    {
      for (std::size_t first = end - std::min<std::size_t>(end, 6); first < end; ++first)
      {
        const double own = scoreOf(first, end) + 1e-6 * lean * static_cast<double>(first);
        for (std::size_t titles = step; titles <= count; ++titles)
        {
          if (const double score = ways[first][titles - step].score + own;
              score > ways[end][titles].score)
          {
            ways[end][titles] = { score, first };
          }
        }
      }
    }
    std::vector<std::string> titles;
    for (std::size_t end = words_.size(), left = count; ways.back()[count].score > -500 && end > 0;
         left -= step)
    {
      titles.insert(titles.begin(), joined(ways[end][left].from, end));
      end = ways[end][left].from;
    }
    return titles;
  }

private:
  std::string joined(std::size_t first, std::size_t end) const
  {
    std::string title = words_[first].letters;
    while (++first < end)
    {
      title += ' ' + words_[first].letters;
    }
    return title;
  }

  bool isKnown(std::size_t first, std::size_t end)
  {
    const auto [entry, isNew] = known_.try_emplace({ first, end }, false);
    if (isNew)
    {
      const WellRole role = wellLabelOf(joined(first, end)).role;
      entry->second = role != WellRole::Unknown && role != WellRole::Location;
    }
    return entry->second;
  }

  double scoreOf(std::size_t first, std::size_t end)
  {
    double score = 0.01;
    int knownWords = 0;
    for (std::size_t word = first; word < end; ++word)
    {
      score -= word > first && words_[word].isAfterWideGap ? 5 : 0;
      knownWords += isKnown(word, word + 1) ? 1 : 0;
    }
    if (!isKnown(first, end))
    {
      return knownWords > 1 ? -1000 : score;
    }
    // A unit follows its title, and "Well" is more often one by itself.
    const std::string start = upperCase(words_[first].letters);
    const bool startsOddly = end > first + 1 &&
      (metresInWellUnit(start) || degreesInWellUnit(start) ||
        (start == "WELL" && wellLabelOf(joined(first, end)).role != WellRole::Name));
    return score + 2 * static_cast<double>(end - first) - (startsOddly ? 1 : 0);
  }

  std::vector<HeaderWord> words_;
  std::map<std::pair<std::size_t, std::size_t>, bool> known_;
};

std::vector<WellRole> rolesOf(const std::vector<std::string>& titles)
{
  std::vector<WellRole> roles(titles.size());
  std::transform(titles.begin(), titles.end(), roles.begin(),
    [](const std::string& title) { return std::min(wellLabelOf(title).role, WellRole::Other); });
  return roles;
}

} // namespace

ColumnChoice::ColumnChoice(const std::string& entry)
{
  const std::size_t equals = entry.rfind('=');
  const std::string_view meaning =
    equals == std::string::npos ? "" : trimmed(std::string_view(entry).substr(equals + 1));
  column = trimmed(std::string_view(entry).substr(0, equals));
  sign = meaning.substr(0, 1) == "-" ? -1 : (meaning.substr(0, 1) == "+" ? 1 : 0);
  label = wellLabelOf(wellKey(std::string(meaning)) == "LOG" ? "DLS" : meaning);
  if (column.empty() || label.role == WellRole::Unknown || label.role == WellRole::Location)
  {
    throw Error("Columns has " + quote(entry) +
      ". An entry is the title or number of a column, \"=\", and one of X, Y, Z, TVDSS, TVD, MD, "
      "Inclination, Azimuth, DX, DY, Head X, Head Y, KB, Well and Log.");
  }
}

std::string WellColumn::name() const
{
  std::size_t split = std::min(title.find_first_of("(["), title.size());
  if (const std::size_t last = title.find_last_of("_ ");
      split == title.size() && last != std::string::npos && last > 0)
  {
    const std::string end = upperCase(title.substr(last + 1));
    split = end == label.unit ? last : split;
  }
  const std::string_view plain = trimmed(std::string_view(title).substr(0, split), " '");
  return plain.empty() && label.role == WellRole::Azimuth ? "Azimuth" : std::string(plain);
}

WellColumns::WellColumns(
  const std::vector<std::string>& titles, const std::vector<ColumnChoice>& choices, bool ofRows)
{
  for (const std::string& title : titles)
  {
    WellColumn column{ title, wellLabelOf(title) };
    for (const ColumnChoice& choice : choices)
    {
      const std::string key = wellKey(choice.column);
      if (key == wellKey(title) || key == wellKey(column.name()) ||
        (ofRows && key == std::to_string(columns_.size() + 1)))
      {
        const std::string unit = choice.label.unit.empty() ? column.label.unit : choice.label.unit;
        column = { title, choice.label, choice.sign, true };
        column.label.unit = unit;
      }
    }
    columns_.push_back(std::move(column));
  }
  // Beside angles, or beside a vertical depth, a plain depth is the measured one. So is a depth in
  // the place of an elevation, which may be the head's: the values decide that later.
  const std::optional<std::size_t> depth = find(WellRole::Depth);
  if (depth && !has(WellRole::MeasuredDepth) &&
    (has(WellRole::Inclination) || has(WellRole::Elevation) || has(WellRole::SubseaDepth) ||
      has(WellRole::VerticalDepth)))
  {
    columns_[*depth].label.role = WellRole::MeasuredDepth;
  }
}

std::vector<std::size_t> WellColumns::with(WellRole role) const
{
  std::vector<std::size_t> found;
  for (std::size_t column = 0; column < columns_.size(); ++column)
  {
    if (columns_[column].label.role == role)
    {
      found.push_back(column);
    }
  }
  const auto rank = [&](std::size_t column)
  { return std::pair(!columns_[column].isChosen, columns_[column].label.rank); };
  std::stable_sort(
    found.begin(), found.end(), [&](std::size_t a, std::size_t b) { return rank(a) < rank(b); });
  return found;
}

std::optional<std::size_t> WellColumns::find(WellRole role) const
{
  const std::vector<std::size_t> found = with(role);
  return found.empty() ? std::nullopt : std::optional(found.front());
}

bool WellColumns::hasSurvey() const
{
  return has(WellRole::MeasuredDepth) && has(WellRole::Inclination) && has(WellRole::Azimuth);
}

bool WellColumns::placesWell() const
{
  const bool hasVertical = has(WellRole::Elevation) || has(WellRole::SubseaDepth) ||
    has(WellRole::VerticalDepth) || has(WellRole::Depth);
  return hasSurvey() ||
    (hasVertical &&
      ((has(WellRole::X) && has(WellRole::Y)) ||
        (has(WellRole::OffsetX) && has(WellRole::OffsetY))));
}

std::size_t WellColumns::knownCount() const
{
  return std::count_if(columns_.begin(), columns_.end(),
    [](const WellColumn& column) { return column.label.role != WellRole::Unknown; });
}

std::vector<std::string> titlesAmongBlanks(std::string_view line, std::size_t count)
{
  std::vector<HeaderWord> words = headerWords(line);
  std::vector<std::string> plain(words.size());
  std::transform(
    words.begin(), words.end(), plain.begin(), [](const HeaderWord& word) { return word.letters; });
  if (words.size() <= count || words.size() > 300)
  {
    return plain;
  }
  HeaderDivision division(std::move(words));
  const std::vector<std::string> titles = division.best(count, 1);
  return count == 0 || rolesOf(titles) == rolesOf(division.best(count, -1))
    ? titles
    : std::vector<std::string>();
}

std::string stackedHeader(std::string_view upper, std::string_view lower)
{
  std::vector<std::pair<HeaderWord, std::size_t>> words;
  for (const std::size_t row : { 0, 1 })
  {
    for (HeaderWord& word : headerWords(row == 0 ? upper : lower))
    {
      words.emplace_back(std::move(word), row);
    }
  }
  std::stable_sort(words.begin(), words.end(),
    [](const auto& a, const auto& b) { return a.first.start < b.first.start; });
  std::string line;
  for (std::size_t at = 0, end = 0; at < words.size();)
  {
    line += words[at].first.start > end + 1 ? "  " : " ";
    std::array<std::string, 2> rows;
    for (end = words[at].first.end; at < words.size() && words[at].first.start < end; ++at)
    {
      rows[words[at].second] += words[at].first.letters + ' ';
      end = std::max(end, words[at].first.end);
    }
    line += text('"', trimmed(rows[0] + rows[1]), '"');
  }
  return line;
}

} // namespace outcrop::wells
