#include "Core/Formats/Wells/WellTitles.h"

#include "Core/Common/Text.h"
#include "Core/Formats/Wells/WellFiles.h"

#include <cmath>
#include <set>
#include <utility>

namespace outcrop::wells
{
namespace
{

/// A word, a number, or all that stands in a pair of brackets.
struct TitleToken
{
  enum Gap
  {
    Space,
    Cell,
    Colon
  };

  std::string_view words;
  Gap before = Cell;
  std::optional<double> number;
};

bool isFigure(std::string_view line, std::size_t at)
{
  return at < line.size() && line[at] >= '0' && line[at] <= '9';
}

std::optional<double> typedValue(std::string_view word)
{
  // A lone comma before three digits is more often for thousands than for millimetres.
  const std::optional<double> value = parseTypedNumber(word, '.');
  return value ? value : parseTypedNumber(word, ',');
}

/// A unit that touches its number, as in "30m", becomes a token of its own.
void addToken(std::vector<TitleToken>& tokens, std::string_view word, TitleToken::Gap before)
{
  const std::size_t end = std::min(word.find_first_not_of("0123456789+-.,"), word.size());
  const std::optional<double> whole = isFigure(word, 0) ? typedValue(word) : std::nullopt;
  const std::optional<double> start = typedValue(word.substr(0, end));
  const std::string rest = upperCase(std::string(word.substr(end)));
  if (whole || (start && rest.empty()))
  {
    tokens.push_back({ word, before, whole ? whole : start });
  }
  else if (start && (metresInWellUnit(rest) || isListed(" E N ME MN ' ", rest)))
  {
    tokens.push_back({ word.substr(0, end), before, start });
    tokens.push_back({ word.substr(end), TitleToken::Space, {} });
  }
  else
  {
    tokens.push_back({ word, before, {} });
  }
}

std::vector<TitleToken> titleTokens(std::string_view line)
{
  // Between digits, a comma is part of a number, unless the line is a row of a spreadsheet.
  const std::size_t comma = line.find(',');
  const bool isCsv = comma > 0 && comma < line.size() && !isFigure(line, comma - 1) &&
    isFigure(line, comma + 1) && line.find_first_of(":=;") == std::string_view::npos;
  const auto breaks = [&](std::size_t at)
  {
    return std::string_view(" \t;|:=@\"()[]").find(line[at]) != std::string_view::npos ||
      (line[at] == ',' && (isCsv || !(at > 0 && isFigure(line, at - 1) && isFigure(line, at + 1))));
  };
  std::vector<TitleToken> tokens;
  TitleToken::Gap gap = TitleToken::Cell;
  for (std::size_t at = 0; at < line.size();)
  {
    std::size_t end = at + 1;
    if ((line[at] == '(' || line[at] == '[') &&
      !(gap == TitleToken::Colon && isFigure(line, at + 1)))
    {
      end = std::min(line.find_first_of(")]", at), line.size() - 1) + 1;
      tokens.push_back({ line.substr(at, end - at), std::exchange(gap, TitleToken::Space), {} });
    }
    else if (line[at] == ':' || line[at] == '=' || line[at] == '@')
    {
      gap = TitleToken::Colon;
    }
    else if (breaks(at))
    {
      const bool isSpace = line[at] == ' ' && line.substr(at + 1, 1) != " ";
      gap = std::max(gap, isSpace ? TitleToken::Space : TitleToken::Cell);
    }
    else
    {
      while (end < line.size() && !breaks(end))
      {
        ++end;
      }
      addToken(tokens, line.substr(at, end - at), std::exchange(gap, TitleToken::Space));
    }
    at = end;
  }
  return tokens;
}

class TitleReader
{
public:
  explicit TitleReader(std::string_view line)
    : line_(line)
    , tokens_(titleTokens(line.substr(0, 1000)))
  {
  }

  WellTitle read()
  {
    if (readWholeName())
    {
      return title_;
    }
    dropLevelName();
    readNameInPhrase();
    std::size_t start = 0;
    for (std::size_t at = 0; at < tokens_.size();)
    {
      if (at > start && tokens_[at].before != TitleToken::Space && namesWell(start, at))
      {
        start = at = readName(at);
      }
      else if (tokens_[at].number)
      {
        start = at = readValue(start, at);
      }
      else
      {
        ++at;
      }
    }
    readConventions();
    readBrackets();
    return title_;
  }

private:
  using Kinds = std::set<WellStatement::Kind>;

  std::string joined(std::size_t first, std::size_t end) const
  {
    std::string words;
    for (std::size_t at = first; at < end; ++at)
    {
      words.append(tokens_[at].words).append(" ");
    }
    return words;
  }

  /// "TVD Reference: Rig 7 @ 30 m" calls its level what it likes.
  void dropLevelName()
  {
    const char* sign = line_.data() + std::min(line_.find('@'), line_.size());
    std::size_t end = 0;
    while (end < tokens_.size() && tokens_[end].words.data() < sign)
    {
      ++end;
    }
    for (std::size_t first = end; end < tokens_.size() && first-- > 1;)
    {
      if (tokens_[first].before == TitleToken::Colon &&
        wellLabelOf(joined(cellStart(0, first), first)).role == WellRole::Datum)
      {
        tokens_.erase(tokens_.begin() + first, tokens_.begin() + end);
        return;
      }
    }
  }

  void stateName(std::string_view name, const std::string& key)
  {
    // Reports give the well and then its bore, and a number beside the name.
    const std::vector<std::string> words = wordsOf(key);
    title_.statements.push_back({ WellStatement::Name, 0, 0, std::string(trimmed(name, " \t'\",;")),
      words.back() != "WELL" && words.back() != "WELLNAME" &&
        (words.back() != "NAME" || (words.size() > 1 && words[0] != "WELL")) });
  }

  /// A name that has the line to itself may hold anything.
  bool readWholeName()
  {
    for (std::size_t end = std::min<std::size_t>(tokens_.size(), 3); end-- > 1;)
    {
      const std::string key = wellKey(joined(0, end));
      const std::string_view rest = line_.substr(tokens_[end].words.data() - line_.data());
      const bool isKey = tokens_[end].before == TitleToken::Colon
        ? wellLabelOf(joined(0, end)).role == WellRole::Name
        : (key == "WELLNAME" || key == "NAME") && tokens_[end].before == TitleToken::Space;
      if (isKey && rest.find_first_of(":=") == std::string_view::npos)
      {
        stateName(rest, joined(0, end));
        return true;
      }
    }
    return false;
  }

  /// "Deviation survey for well A-1".
  void readNameInPhrase()
  {
    for (std::size_t at = 2; at < tokens_.size(); ++at)
    {
      const std::string_view rest = line_.substr(tokens_[at].words.data() - line_.data());
      const std::string_view name = trimmed(rest.substr(0, rest.find_first_of(",;(\t")));
      if (isListed(" FORWELL OFWELL ", wellKey(joined(at - 2, at))) &&
        name.find_first_of("0123456789") != std::string_view::npos &&
        std::count(name.begin(), name.end(), ' ') < 3)
      {
        title_.statements.push_back(
          { WellStatement::Name, 0, 0, std::string(trimmed(name, " '\".")), true });
        return;
      }
    }
  }

  std::size_t cellStart(std::size_t first, std::size_t end) const
  {
    std::size_t at = end - 1;
    while (at > first && tokens_[at].before == TitleToken::Space)
    {
      --at;
    }
    return at;
  }

  bool namesWell(std::size_t start, std::size_t end)
  {
    const std::size_t first = cellStart(start, end);
    key_ = joined(first, end);
    return (first == start || tokens_[first].before == TitleToken::Cell) &&
      wellLabelOf(key_).role == WellRole::Name;
  }

  std::size_t readName(std::size_t first)
  {
    std::size_t end = first + 1;
    while (end < tokens_.size() && tokens_[end].before == TitleToken::Space)
    {
      ++end;
    }
    if (end < tokens_.size() && tokens_[end].before == TitleToken::Colon)
    {
      // The last word is the next key.
      --end;
    }
    if (end > first)
    {
      const std::string_view last = tokens_[end - 1].words;
      const char* start = tokens_[first].words.data();
      stateName({ start, static_cast<std::size_t>(last.data() + last.size() - start) }, key_);
    }
    return end;
  }

  /// Of the words before a number: all of them, or else those from a later cell on. What follows a
  /// colon belongs to its key, as in "Target: X = 5000".
  std::size_t keyStart(std::size_t start, std::size_t end) const
  {
    for (std::size_t first = start; first < end; ++first)
    {
      const bool mayStart = first == start || tokens_[first].before == TitleToken::Cell ||
        (tokens_[first].before == TitleToken::Colon &&
          wellLabelOf(joined(start, first)).role == WellRole::Location);
      if (mayStart && wellLabelOf(joined(first, end)).role != WellRole::Unknown)
      {
        return first;
      }
    }
    return start;
  }

  struct Quantity
  {
    double value;
    std::string suffix;
  };

  /// Moves `at` past a number and the words that belong to it.
  Quantity takeQuantity(std::size_t& at, bool mayHaveGroups) const
  {
    std::string figures(tokens_[at].words);
    Quantity quantity{ tokens_[at++].number.value_or(0), {} };
    for (; mayHaveGroups && at < tokens_.size() && tokens_[at].before == TitleToken::Space; ++at)
    {
      const std::optional<double> longer =
        typedValue(figures.append(" ").append(tokens_[at].words));
      if (!longer)
      {
        break;
      }
      quantity.value = *longer;
    }
    for (; at < tokens_.size() && !tokens_[at].number && tokens_[at].before != TitleToken::Colon;
         ++at)
    {
      const std::string word = upperCase(std::string(tokens_[at].words));
      const bool isKey = at + 1 < tokens_.size() &&
        (tokens_[at + 1].before == TitleToken::Colon ||
          (mayHaveGroups && tokens_[at + 1].number && tokens_[at + 1].before == TitleToken::Space));
      const WellLevel level = levelIn(word);
      if (word[0] != '(' && word[0] != '[' && !metresInWellUnit(word) &&
        (isKey ||
          !(level == WellLevel::Sea || level == WellLevel::Ground ||
            isListed(" ABOVE FROM MEAN LEVEL US E N ME MN ' ", word))))
      {
        break;
      }
      quantity.suffix += (word == "'" ? "FT" : word == "ME" ? "M E" : word == "MN" ? "M N" : word);
      quantity.suffix += ' ';
    }
    return quantity;
  }

  void state(WellStatement::Kind kind, const Quantity& quantity, const WellLabel& label)
  {
    const double unit =
      metresInWellUnit(quantity.suffix).value_or(metresInWellUnit(label.unit).value_or(0));
    if (std::isfinite(definedOrNan(quantity.value)))
    {
      title_.statements.push_back({ kind, quantity.value, unit, {},
        kind == WellStatement::Datum &&
          (label.role == WellRole::Elevation || label.rank == WellLabel::vague ||
            quantity.value == 0) });
    }
  }

  void readLocation(std::size_t& at, const WellLabel& label, const std::string& key)
  {
    std::vector<Quantity> all;
    while (at < tokens_.size() && tokens_[at].number)
    {
      all.push_back(takeQuantity(at, false));
      at += at < tokens_.size() && tokens_[at].words == "/" ? 1 : 0;
    }
    const auto mayBeAngle = [](const Quantity& one)
    { return std::abs(one.value) <= 180 && one.value != std::floor(one.value); };
    // Latitude and longitude are no map coordinates.
    if (all.size() < 2 || all.size() > 3 || (mayBeAngle(all[0]) && mayBeAngle(all[1])))
    {
      title_.hasStrangeValue = true;
      return;
    }
    const std::vector<std::string> words = wordsOf(all[0].suffix + key);
    const auto axis = std::find_if(words.begin(), words.end(),
      [](const std::string& word)
      { return isListed(" X E EAST EASTING Y N NORTH NORTHING ", word); });
    const bool isNorthFirst = axis != words.end() && (axis->front() == 'N' || *axis == "Y");
    state(WellStatement::HeadX, all[isNorthFirst ? 1 : 0], label);
    state(WellStatement::HeadY, all[isNorthFirst ? 0 : 1], label);
    if (all.size() == 3)
    {
      state(WellStatement::Datum, all[2], { WellRole::Elevation, 0, label.level, label.unit });
    }
  }

  std::size_t readValue(std::size_t start, std::size_t at)
  {
    const std::size_t number = at;
    const std::size_t first = keyStart(start, at);
    const WellLabel label = wellLabelOf(joined(first, at));
    if (label.role == WellRole::Location)
    {
      readLocation(at, label, joined(first, at));
      return at;
    }
    const Quantity quantity = takeQuantity(at, true);
    switch (label.role)
    {
      case WellRole::X:
      case WellRole::HeadX:
        state(WellStatement::HeadX, quantity, label);
        break;
      case WellRole::Y:
      case WellRole::HeadY:
        state(WellStatement::HeadY, quantity, label);
        break;
      case WellRole::Elevation:
      case WellRole::Datum:
        state(quantity.suffix.rfind('(') == std::string::npos &&
              wellLabelOf(quantity.suffix).level == WellLevel::Ground
            ? (label.level == WellLevel::Rig ? WellStatement::DatumAboveGround
                                             : WellStatement::Ground)
            : WellStatement::Datum,
          quantity, label);
        break;
      case WellRole::Ground:
        state(WellStatement::Ground, quantity, label);
        break;
      case WellRole::DatumAboveGround:
        state(WellStatement::DatumAboveGround, quantity, label);
        break;
      case WellRole::Unknown:
        title_.hasStrangeValue = title_.hasStrangeValue || metresInWellUnit(quantity.suffix) ||
          (number > start && tokens_[number].before != TitleToken::Space);
        // The Y that follows a target's X is the target's too.
        if (number > start && wellLabelOf(tokens_[number - 1].words).role <= WellRole::Y)
        {
          return tokens_.size();
        }
        break;
      default:
        // It shows that there is a rig, as "TD (m RKB)" does, or may even be its height.
        title_.hasStrangeValue = title_.hasStrangeValue || label.level == WellLevel::Rig;
        break;
    }
    return at;
  }

  /// "Depths in feet, coordinates in m", "Units: metric", "TVD is relative to MSL".
  void readConventions()
  {
    Kinds subjects;
    bool isSaid = false;
    bool isRelative = false;
    bool isOfDepths = false;
    std::string before;
    for (const std::string& word : wordsOf(line_.substr(0, 1000)))
    {
      const auto about = [&](std::string_view list, const Kinds& kinds)
      {
        if (isListed(list, word))
        {
          subjects = std::exchange(isSaid, false) ? Kinds() : subjects;
          subjects.insert(kinds.begin(), kinds.end());
        }
      };
      about(" DEPTH DEPTHS MD TVD VERTICAL ", { WellStatement::DepthUnit });
      about(" XY COORDINATE COORDINATES MAP HORIZONTAL ", { WellStatement::MapUnit });
      about(" ANGLE ANGLES ", { WellStatement::AngleUnit });
      about(before.empty() ? " UNIT UNITS LENGTH LENGTHS " : " LENGTHS ",
        { WellStatement::DepthUnit, WellStatement::MapUnit });
      if (isListed(" IN UNIT UNITS SYSTEM US ", before))
      {
        isSaid = stateUnit(subjects, before == "US" ? "US " + word : word) || isSaid;
      }
      isOfDepths = isOfDepths || isListed(" DEPTH DEPTHS TVD ", word);
      if (isOfDepths && isRelative && levelIn(word) != WellLevel::Unsaid)
      {
        if (levelIn(word) == WellLevel::Sea && !hasNumber())
        {
          title_.statements.push_back({ WellStatement::Subsea, 1, 0, {}, false });
        }
        isOfDepths = false;
      }
      isRelative = isRelative || isListed(" REFERENCE REFERENCED RELATIVE BELOW DATUM FROM ", word);
      before = word;
    }
  }

  /// As in "Report for A-1 (KB 30 m)".
  void readBrackets()
  {
    for (const TitleToken& token : tokens_)
    {
      const std::string_view inner = token.words[0] == '(' ? trimmed(token.words, "()") : "";
      for (WellStatement said :
        inner.empty() ? WellTitle().statements : wellTitleOf(inner).statements)
      {
        if (said.kind == WellStatement::Datum)
        {
          said.isVague = true;
          title_.statements.push_back(said);
        }
      }
    }
  }

  bool hasNumber() const
  {
    return std::any_of(
      tokens_.begin(), tokens_.end(), [](const TitleToken& token) { return token.number; });
  }

  bool stateUnit(const Kinds& subjects, const std::string& word)
  {
    const std::size_t count = title_.statements.size();
    const std::optional<double> metres = metresInWellUnit(
      word == "METRIC" ? "M" : (isListed(" FIELD IMPERIAL OILFIELD ", word) ? "FT" : word));
    for (const WellStatement::Kind subject : subjects)
    {
      if (const auto value = subject == WellStatement::AngleUnit ? degreesInWellUnit(word) : metres)
      {
        title_.statements.push_back({ subject, *value, 0, {}, subjects.size() > 1 });
      }
    }
    return title_.statements.size() > count;
  }

  std::string_view line_;
  std::vector<TitleToken> tokens_;
  std::string key_;
  WellTitle title_;
};

} // namespace

WellTitle wellTitleOf(std::string_view line)
{
  return TitleReader(line).read();
}

} // namespace outcrop::wells
