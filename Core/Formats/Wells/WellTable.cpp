// Petrel writes comments and a header. ResInsight writes a name and rows of x, y, depth and MD, for
// any number of wells. Everyone else writes a header, under whatever titles they like.

#include "Core/Formats/Wells/WellTable.h"

#include "Core/Common/Error.h"
#include "Core/Common/Text.h"
#include "Core/Formats/Wells/WellPlacer.h"

#include <set>
#include <utility>

namespace outcrop::wells
{
namespace
{

constexpr std::size_t npos = std::string_view::npos;

constexpr const char* neededColumns =
  "A table needs a header with X, Y and one of Z, TVD and Depth, or with MD, Inclination and "
  "Azimuth. Columns says which is which, as in \"1=MD\".";

struct TableHeader
{
  std::size_t line;
  std::string words;
  char separator;
  std::vector<std::string> titles;
  bool startsWithName;
  std::optional<std::size_t> unitLine;
  bool takesLineAbove = false;
};

struct TitleLine
{
  std::size_t line;
  std::string_view words;
  bool isComment;
  WellTitle title;
};

/// Rows, and the lines since the rows before.
struct TableBlock
{
  std::vector<TitleLine> titles;
  std::optional<TableHeader> header;
  bool hasOwnHeader = false;
  char separator = ' ';
  std::vector<WellRow> rows;
};

std::size_t numbersIn(const std::vector<std::string>& fields)
{
  return std::count_if(fields.begin(), fields.end(), isTableNumber);
}

/// A header may run over two lines, as "Measured" above "Depth".
std::optional<TableHeader> tableHeaderIn(std::string_view line, std::string_view above,
  bool isComment, const std::vector<ColumnChoice>& choices)
{
  for (const char separator : { ';', ',', '|', '\t', ' ' })
  {
    if (line.find(separator) == std::string_view::npos)
    {
      continue;
    }
    std::vector<std::string> titles =
      separator == ' ' ? titlesAmongBlanks(line) : splitFields(line, separator);
    const std::vector<std::string> upper = splitFields(above, separator);
    for (int lines = 1; lines <= (separator != ' ' && upper.size() == titles.size() ? 2 : 1);
         ++lines)
    {
      for (std::size_t at = 0; lines == 2 && at < titles.size(); ++at)
      {
        titles[at] = trimmed(upper[at] + ' ' + titles[at]);
      }
      // Prose in a comment may mention X, Y and Z too, and a title may give them values.
      const WellColumns columns(titles, choices, false);
      if (columns.placesWell() && numbersIn(titles) < 2 &&
        (separator != ' ' || line.find_first_of(":=") == std::string_view::npos) &&
        (!isComment || 2 * columns.knownCount() > titles.size()))
      {
        return TableHeader{ 0, std::string(line), separator, titles,
          columns.find(WellRole::Name) == 0U, {}, lines == 2 };
      }
    }
  }
  return std::nullopt;
}

std::size_t rolesIn(const TableHeader& header)
{
  std::set<WellRole> roles{ WellRole::Unknown };
  for (const std::string& title : header.titles)
  {
    roles.insert(wellLabelOf(title).role);
  }
  return roles.size();
}

/// Whether a title that says nothing else could be the name of a well.
bool looksLikeWellName(std::string_view words)
{
  const std::vector<std::string> all = wordsOf(words);
  return !all.empty() && splitFields(words, ' ').size() <= 3 &&
    words.find_first_of(":=,;\t") == std::string_view::npos &&
    std::none_of(all.begin(), all.end(),
      [](const std::string& word)
      {
        return isListed(" SURVEY SURVEYS REPORT STATIONS EXPORT EXPORTED DATA PAGE TABLE TITLE "
                        "TRAJECTORY DEVIATION CONFIDENTIAL CURVATURE ",
          word);
      });
}

class TableParser
{
public:
  TableParser(const TextLines& lines, const WellFileOptions& options)
    : lines_(lines)
    , options_(options)
    , choices_(options.columns.begin(), options.columns.end())
  {
  }

  WellFile parse()
  {
    for (std::size_t index = 0; index < lines_.size(); ++index)
    {
      if (readHeadTable(index))
      {
        ++index;
      }
      else
      {
        readLine(index);
      }
    }
    if (blocks_.front().rows.empty())
    {
      lines_.refuse(lines_.size(),
        blocks_.front().header ? "the well is empty: no row follows the header."
                               : text("there are no rows of a well. ", neededColumns));
    }
    for (TableBlock& block : blocks_)
    {
      readTitles(block);
      dealRows(block);
    }
    for (const WellTable& table : tables_)
    {
      file_.wells.push_back(WellPlacer(table, lines_, options_, file_.warnings).place());
    }
    return std::move(file_);
  }

private:
  /// A row of labels and one of their values, as "Well,X,Y,KB" and "A-1,5000,7000,30", are titles
  /// if a header comes next.
  bool readHeadTable(std::size_t index)
  {
    if (index + 2 >= lines_.size() || lines_[index].find_first_of("0123456789:=") != npos)
    {
      return false;
    }
    const std::string_view line = lines_[index];
    const char separator =
      line.find_first_of(";,\t") == npos ? ' ' : line[line.find_first_of(";,\t")];
    std::vector<std::string> values = splitFields(lines_[index + 1], separator);
    std::size_t next = index + 2;
    while (next + 1 < lines_.size() && trimmed(lines_[next], " \t,;").empty())
    {
      ++next;
    }
    if (numbersIn(values) == 0 || !tableHeaderIn(lines_[next], "", false, choices_))
    {
      return false;
    }
    const std::vector<std::string> labels =
      separator == ' ' ? titlesAmongBlanks(line, values.size()) : splitFields(line, separator);
    const WellColumns columns(labels, {}, false);
    if (labels.size() != values.size() || columns.knownCount() < 2 ||
      columns.has(WellRole::MeasuredDepth) ||
      (columns.placesWell() && !columns.has(WellRole::Name)))
    {
      return false;
    }
    WellTitle all;
    for (std::size_t at = 0; at < labels.size(); ++at)
    {
      const WellTitle one = wellTitleOf(labels[at] + ": " + values[at]);
      all.statements.insert(all.statements.end(), one.statements.begin(), one.statements.end());
      all.hasStrangeValue = all.hasStrangeValue || one.hasStrangeValue;
    }
    blockForTitles().titles.push_back({ index + 1, lines_[index + 1], false, std::move(all) });
    return true;
  }

  TableBlock& blockForTitles()
  {
    if (!blocks_.back().rows.empty())
    {
      blocks_.push_back({ {}, blocks_.back().header, false, ' ', {} });
    }
    return blocks_.back();
  }

  /// In a table of blanks, the words above a header belong to it if they make more of it known.
  std::optional<TableHeader> withWordsAbove(
    std::optional<TableHeader> plain, std::size_t index) const
  {
    const std::string both = text(lines_[index - 1], lines_[index]);
    if (both.find_first_of(":=,;\t\"") != npos ||
      numbersIn(splitFields(lines_[index - 1], ' ')) > 0)
    {
      return plain;
    }
    std::optional<TableHeader> stacked = tableHeaderIn(
      stackedHeader(lines_.indented(index - 1), lines_.indented(index)), "", false, choices_);
    const bool isAllKnown =
      stacked && WellColumns(stacked->titles, {}, false).knownCount() == stacked->titles.size();
    if (!stacked || (plain && rolesIn(*stacked) + (isAllKnown ? 1 : 0) <= rolesIn(*plain)))
    {
      return plain;
    }
    stacked->takesLineAbove = true;
    return stacked;
  }

  static bool endsPath(std::string_view line)
  {
    if (line.substr(0, 4) != "-999")
    {
      return false;
    }
    const std::vector<std::string> words = splitFields(line, ' ');
    return std::count(words.begin(), words.end(), "-999") == std::ptrdiff_t(words.size());
  }

  void readLine(std::size_t index)
  {
    const std::string_view line = lines_[index];
    const std::string_view bare = trimmed(line, " \t,;\"");
    const std::optional<TableHeader>& header = blocks_.back().header;
    const bool isNumberedWell =
      bare.size() > 1 && bare[1] >= '0' && bare[1] <= '9' && header && header->startsWithName;
    const bool isSpreadsheetError = bare.substr(0, 1) == "#" &&
      isListed(" #DIV/0! #N/A #VALUE! #REF! #NUM! #NAME? ",
        std::string(bare.substr(0, bare.find_first_of(",;\t "))));
    const bool isComment = (bare.substr(0, 1) == "#" && !isNumberedWell && !isSpreadsheetError) ||
      bare.substr(0, 2) == "--" || bare.substr(0, 2) == "//";
    if (bare.empty() || endsPath(bare) || (!isComment && addRow(index)))
    {
      return;
    }
    const std::string_view words = trimmed(bare, "#-/=*_ \t");
    if (trimmed(words, "-=_,;|+ \t").empty())
    {
      return;
    }
    TableBlock& block = blockForTitles();
    if (block.titles.size() > 5000)
    {
      lines_.refuse(
        index, text("5,000 lines have gone by without a row of a well. ", neededColumns));
    }
    const bool followsTitle = !block.titles.empty() && block.titles.back().line + 1 == index;
    std::optional<TableHeader> found = tableHeaderIn(
      isComment ? words : line, followsTitle ? lines_[index - 1] : "", isComment, choices_);
    if (followsTitle && !isComment && !block.titles.back().isComment &&
      block.titles.back().title.statements.empty())
    {
      found = withWordsAbove(std::move(found), index);
    }
    if (found && !(isComment && block.hasOwnHeader))
    {
      if (found->takesLineAbove && followsTitle && block.titles.back().title.statements.empty())
      {
        block.titles.pop_back();
      }
      found->line = index;
      block.header = std::move(found);
      block.hasOwnHeader = true;
    }
    else if (block.header && block.hasOwnHeader && !block.header->unitLine &&
      isUnitLine(words, isComment))
    {
      block.header->unitLine = index;
    }
    else
    {
      block.titles.push_back({ index, words, isComment, wellTitleOf(words) });
    }
  }

  static bool isUnitLine(std::string_view words, bool isComment)
  {
    const std::vector<std::string> all = wordsOf(words);
    const auto units = std::count_if(all.begin(), all.end(),
      [](const std::string& word) { return metresInWellUnit(word) || degreesInWellUnit(word); });
    return units > (isComment ? 1 : 0) && words.find_first_of(":=") == std::string_view::npos &&
      wellTitleOf(words).statements.empty();
  }

  /// False if the line is not meant as a row.
  bool addRow(std::size_t index)
  {
    const std::string_view line = lines_[index];
    TableBlock& block = blocks_.back();
    char separator = block.header ? block.header->separator : ' ';
    if (!block.header && line.find(';') != std::string_view::npos)
    {
      separator = ';';
    }
    std::vector<std::string> fields = splitFields(line, separator);
    if (!block.header && numbersIn(fields) < 3 && numbersIn(splitFields(line, ',')) > 2)
    {
      fields = splitFields(line, separator = ',');
    }
    if (block.header && separator == '\t' && fields.size() != block.header->titles.size())
    {
      // Tabs that only line the columns up.
      std::vector<std::string> words = splitFields(line, ' ');
      fields = words.size() == block.header->titles.size() ? words : fields;
    }
    const bool startsWithNumber = !fields.empty() && isTableNumber(fields[0]);
    if (!startsWithNumber || !block.header)
    {
      const std::size_t numbers = numbersIn(fields);
      const bool isOnlyNumbers = numbers == fields.size() && (numbers > 1 || !block.rows.empty());
      const bool isLikeRowBefore =
        !block.rows.empty() && fields.size() == block.rows.back().fields.size();
      const bool isSummary =
        !fields.empty() && isListed(" TOTAL SUM AVERAGE ", upperCase(fields[0]));
      if (!isOnlyNumbers &&
        (isSummary || numbers < (block.header || startsWithNumber ? 2U : 3U) ||
          (!isLikeRowBefore && isTitleWithNumbers(line, block))))
      {
        return false;
      }
    }
    block.separator = separator;
    block.rows.push_back({ index, std::move(fields) });
    return true;
  }

  static bool isTitleWithNumbers(std::string_view line, const TableBlock& block)
  {
    if (block.hasOwnHeader && block.rows.empty())
    {
      return false;
    }
    const std::vector<WellStatement> said = wellTitleOf(line).statements;
    return line.find_first_of(":=") < line.find_first_of("0123456789") ||
      std::any_of(said.begin(), said.end(),
        [](const WellStatement& one) { return one.kind != WellStatement::Name; });
  }

  /// Each thing is said once. What contradicts it is reported.
  void learn(const WellStatement& said, std::size_t line)
  {
    const auto [entry, isNew] =
      heading_.facts.try_emplace(said.kind, WellHeading::Fact{ said, line });
    WellHeading::Fact& known = entry->second;
    if (isNew)
    {
      return;
    }
    if (known.line < wellStart_ || (known.isVague && !said.isVague))
    {
      known = { said, line };
      return;
    }
    const double scale = known.unit > 0 && said.unit > 0 ? said.unit / known.unit : 1;
    const double slack = scale == 1 ? 1e-3 : 0.5;
    if (said.isVague == known.isVague && !(said.kind == WellStatement::Name && said.isVague) &&
      (said.name != known.name || std::abs(said.value * scale - known.value) > slack))
    {
      file_.warnings.push_back(text(lines_.place(line), quote(lines_[line]), " contradicts line ",
        known.line + 1, ", which is the one that counts."));
    }
  }

  static const WellStatement* statedName(const TitleLine& line)
  {
    const std::vector<WellStatement>& said = line.title.statements;
    const auto found = std::find_if(said.begin(), said.end(),
      [](const WellStatement& one) { return one.kind == WellStatement::Name; });
    return found == said.end() ? nullptr : &*found;
  }

  /// Where no title states a name, one may be nothing but a name.
  void findBareName(TableBlock& block)
  {
    if (std::any_of(block.titles.begin(), block.titles.end(), statedName) || block.rows.empty() ||
      (block.header && (!block.hasOwnHeader || !(tables_.empty() || hasBareName_))))
    {
      return;
    }
    // The last, unless an earlier one has a number, as the names of most wells do.
    const auto hasNumber = [](const TitleLine& line)
    { return line.words.find_first_of("0123456789") != npos; };
    TitleLine* best = nullptr;
    for (TitleLine& line : block.titles)
    {
      if (!line.isComment && line.title.statements.empty() &&
        (block.header ? looksLikeWellName(line.words) && line.line < block.header->line &&
              (!best || hasNumber(line) || !hasNumber(*best))
                      : line.words.find(':') == npos))
      {
        best = &line;
      }
    }
    if (best)
    {
      const std::string name(trimmed(best->words, " \t'\",;"));
      best->title = { { { WellStatement::Name, 0, 0, name, false } }, false };
      hasBareName_ = true;
    }
  }

  void readTitles(TableBlock& block)
  {
    if (!block.header && !block.rows.empty())
    {
      makeHeader(block);
    }
    findBareName(block);
    const auto named = std::find_if(block.titles.begin(), block.titles.end(), statedName);
    const WellHeading::Fact* name = heading_.find(WellStatement::Name);
    const bool isNewWell =
      named != block.titles.end() && !(name && name->name == statedName(*named)->name);
    if (isNewWell && !tables_.empty())
    {
      // Of the well before, only what holds for the file stays: units, and what preceded all names.
      for (auto fact = heading_.facts.begin(); fact != heading_.facts.end();)
      {
        const bool stays = fact->first >= WellStatement::MapUnit ||
          (fact->first != WellStatement::Name && fact->second.line < firstName_);
        fact = stays ? std::next(fact) : heading_.facts.erase(fact);
      }
      heading_.lines.clear();
      heading_.strange.clear();
      wellStart_ = block.titles.front().line;
      current_.clear();
    }
    firstName_ = isNewWell && tables_.empty() ? named->line : firstName_;

    for (const TitleLine& line : block.titles)
    {
      for (const WellStatement& said : line.title.statements)
      {
        learn(said, line.line);
      }
      if (line.title.hasStrangeValue)
      {
        heading_.strange.push_back(line.line);
      }
      heading_.lines.push_back(line.line);
      if (line.title.statements.empty() && !line.isComment && !isNewWell && block.header &&
        line.line > block.header->line && wordsOf(text(line.words, " X"))[0] != "END")
      {
        file_.warnings.push_back(lines_.place(line.line) + quote(lines_[line.line]) +
          " is not a row of the table, and is left out.");
      }
    }
    // What is said between or below a well's rows holds for it too.
    if (current_.size() == 1)
    {
      tables_[current_.begin()->second].heading = heading_;
    }
  }

  /// Rows without a known header are ResInsight's, unless Columns says otherwise.
  void makeHeader(TableBlock& block)
  {
    const WellRow& row = block.rows.front();
    std::vector<std::string> titles;
    for (std::size_t column = 0; column < row.fields.size(); ++column)
    {
      titles.push_back(text("Column", column + 1));
    }
    std::optional<std::size_t> strangeHeader;
    // A line of units may stand between.
    for (std::size_t back = 1; back <= std::min<std::size_t>(2, block.titles.size()); ++back)
    {
      const TitleLine& line = block.titles[block.titles.size() - back];
      if (std::vector<std::string> own = strangeTitles(line, block); !own.empty())
      {
        titles = std::move(own);
        strangeHeader = line.line;
      }
    }
    if (WellColumns(titles, choices_, true).placesWell())
    {
      block.header =
        TableHeader{ strangeHeader.value_or(row.line), {}, block.separator, titles, false, {} };
      block.hasOwnHeader = true;
      block.titles.erase(std::remove_if(block.titles.begin(), block.titles.end(),
                           [&](const TitleLine& line) { return line.line >= block.header->line; }),
        block.titles.end());
      return;
    }
    if (strangeHeader)
    {
      lines_.refuse(*strangeHeader, text("these columns do not place a well. ", neededColumns));
    }
    for (const WellRow& other : block.rows)
    {
      if (block.separator == ',')
      {
        lines_.refuse(other.line, text("the columns are not named. ", neededColumns));
      }
      if (other.fields.size() < 3 || other.fields.size() > 4)
      {
        lines_.refuse(other.line,
          text("a row without a header is x, y, depth and MD, but this has ", other.fields.size(),
            " values. ", neededColumns));
      }
    }
    if (looksLikeSurvey(block.rows))
    {
      if (!block.titles.empty() && block.titles.back().title.statements.empty() &&
        splitFields(block.titles.back().words, ' ').size() == row.fields.size())
      {
        lines_.refuse(
          block.titles.back().line, text("these columns do not place a well. ", neededColumns));
      }
      file_.warnings.push_back(text(lines_.place(row.line),
        "the rows are taken as x, y and depth, but look like MD, inclination and azimuth. ",
        neededColumns));
    }
  }

  /// The first value grows far beyond the others, which could all be angles.
  static bool looksLikeSurvey(const std::vector<WellRow>& rows)
  {
    const auto value = [](const WellRow& row, std::size_t column)
    { return parseWithEitherMark(row.fields[column]).value_or(NAN); };
    double depth = -1;
    for (const WellRow& row : rows)
    {
      const double above = std::exchange(depth, value(row, 0));
      if (!(depth > above && value(row, 1) >= 0 && value(row, 1) <= 180 && value(row, 2) >= 0 &&
            value(row, 2) <= 360))
      {
        return false;
      }
    }
    // A fourth value that grows at least as fast is the MD of a path.
    const auto growth = [&](std::size_t column)
    { return value(rows.back(), column) - value(rows.front(), column); };
    const bool hasFourth = rows.front().fields.size() > 3 && rows.back().fields.size() > 3;
    return growth(0) > 360 && !(hasFourth && growth(3) >= growth(0));
  }

  /// Those of a line that is a header, though not a known one, rather than a name or a remark.
  static std::vector<std::string> strangeTitles(const TitleLine& line, const TableBlock& block)
  {
    const std::size_t count = block.rows.front().fields.size();
    std::vector<std::string> titles = block.separator == ' '
      ? titlesAmongBlanks(line.words, count)
      : splitFields(line.words, block.separator);
    const std::vector<std::string> words = wordsOf(line.words);
    const auto known = std::count_if(words.begin(), words.end(),
      [](const std::string& word)
      { return wellLabelOf(word).role < WellRole::Datum || degreesInWellUnit(word); });
    const bool isNameOrRemark = line.isComment || splitFields(line.words, ' ').size() > count ||
      line.words.find_first_of("0123456789:") != std::string_view::npos ||
      std::count(words.begin(), words.end(), "WELL") > 0;
    const bool isHeader = known > 1 || block.separator != ' ' || !isNameOrRemark;
    if (!line.title.statements.empty() || numbersIn(titles) > 0 || !isHeader ||
      (known < 2 && titles.size() != count))
    {
      return {};
    }
    titles.resize(count);
    return titles;
  }

  std::vector<std::string> titlesOf(const TableBlock& block)
  {
    std::size_t count = 0;
    for (const WellRow& row : block.rows)
    {
      count = std::max(count, row.fields.size());
    }
    if (!block.header)
    {
      std::vector<std::string> titles{ "X", "Y", "TVDSS", "MD" };
      titles.resize(count);
      return titles;
    }
    const TableHeader& header = *block.header;
    std::vector<std::string> titles = header.titles;
    if (header.separator == ' ' && !header.words.empty())
    {
      titles = titlesAmongBlanks(header.words, count);
      if (!WellColumns(titles, choices_, true).placesWell())
      {
        titles = titlesWithEmptyEnd(header, count);
      }
    }
    if (header.unitLine)
    {
      addUnits(titles, *header.unitLine, header.separator);
    }
    return titles;
  }

  /// More titles than values are no harm if all that place the well come before any doubt.
  std::vector<std::string> titlesWithEmptyEnd(const TableHeader& header, std::size_t count) const
  {
    const auto places = [](const WellColumn& column)
    { return column.label.role < WellRole::Other; };
    for (std::size_t more = 1; more < 10; ++more)
    {
      std::vector<std::string> titles = titlesAmongBlanks(header.words, count + more);
      const WellColumns columns(titles, choices_, true);
      const std::vector<WellColumn>& all = columns.all();
      if (columns.placesWell() && std::is_partitioned(all.begin(), all.end(), places) &&
        static_cast<std::size_t>(std::count_if(all.begin(), all.end(), places)) <= count)
      {
        return titles;
      }
    }
    lines_.refuse(header.line,
      text("the header's words cannot be matched to the ", count,
        " values of a row. Put titles of several words in quotes, or separate them by tabs."));
  }

  void addUnits(std::vector<std::string>& titles, std::size_t line, char separator)
  {
    const std::string_view words =
      separator == ' ' || lines_[line][0] == '#' ? trimmed(lines_[line], "#-/ ") : lines_[line];
    std::vector<std::string> units = splitFields(words, separator);
    if (separator == ' ')
    {
      // "(m RKB)" is one unit, and a column of names has none.
      for (std::size_t at = units.size(); at-- > 1;)
      {
        if (units[at][0] != '(' && units[at][0] != '[' &&
          (levelIn(upperCase(std::string(trimmed(units[at], ")]")))) != WellLevel::Unsaid))
        {
          units[at - 1] += ' ' + units[at];
          units.erase(units.begin() + at);
        }
      }
      const auto name = WellColumns(titles, choices_, true).find(WellRole::Name);
      if (name && *name <= units.size() && units.size() < titles.size())
      {
        units.emplace(units.begin() + *name);
      }
      if (units.size() != titles.size())
      {
        file_.warnings.push_back(text(lines_.place(line), "there are ", units.size(), " units for ",
          titles.size(), " columns. They are taken from the left; check them in the Report."));
      }
    }
    for (std::size_t at = 0; at < std::min(units.size(), titles.size()); ++at)
    {
      const std::string_view unit = trimmed(units[at], "()[]");
      titles[at] += unit.empty() ? "" : text(" (", unit, ')');
    }
  }

  void dealRows(TableBlock& block)
  {
    if (block.rows.empty())
    {
      return;
    }
    const WellColumns columns(titlesOf(block), choices_, true);
    if (!columns.placesWell())
    {
      lines_.refuse(block.rows.front().line,
        text("with the entries of Columns, the columns do not place a well. ", neededColumns));
    }
    const std::optional<std::size_t> named = columns.find(WellRole::Name);
    const WellHeading::Fact* stated = heading_.find(WellStatement::Name);
    std::string name = named && !current_.empty() ? tables_.back().name
      : stated                                    ? stated->name
                                                  : "";
    std::string source = stated ? text("line ", stated->line + 1) : "";
    for (WellRow& row : block.rows)
    {
      if (named && *named < row.fields.size() && !row.fields[*named].empty())
      {
        name = row.fields[*named];
        source = "the column " + columns.all()[*named].title;
      }
      const auto [entry, isNew] = current_.try_emplace(name, tables_.size());
      if (isNew)
      {
        tables_.push_back({ name, source, heading_, columns, block.separator, {} });
      }
      WellTable& table = tables_[entry->second];
      if (&row == block.rows.data() && !hasSameTitles(table.columns, columns))
      {
        lines_.refuse(row.line,
          "the columns change within a well. Give each table a name, in a line \"Well: A-1\".");
      }
      table.rows.push_back(std::move(row));
    }
  }

  static bool hasSameTitles(const WellColumns& a, const WellColumns& b)
  {
    return std::equal(a.all().begin(), a.all().end(), b.all().begin(), b.all().end(),
      [](const WellColumn& one, const WellColumn& other) { return one.name() == other.name(); });
  }

  const TextLines& lines_;
  const WellFileOptions& options_;
  std::vector<ColumnChoice> choices_;
  std::vector<TableBlock> blocks_{ 1 };
  WellHeading heading_;
  /// The lines at which the present well's titles start, and of the file's first name.
  std::size_t wellStart_ = 0;
  std::size_t firstName_ = 0;
  bool hasBareName_ = false;
  /// The tables that further rows may join, by name.
  std::map<std::string, std::size_t> current_;
  std::vector<WellTable> tables_;
  WellFile file_;
};

} // namespace

WellFile readWellTable(const TextLines& lines, const WellFileOptions& options)
{
  return TableParser(lines, options).parse();
}

bool hasWellColumns(const std::string& path)
{
  const std::string start = asUtf8(TextSource(path).read(0, 1 << 14));
  std::string_view above;
  for (std::size_t at = 0; at < start.size();)
  {
    const std::size_t end = std::min(start.find_first_of("\r\n", at), start.size());
    const std::string_view line = trimmed(std::string_view(start).substr(at, end - at), "# ");
    if (line.find_first_not_of("0123456789+-.,; \t") != std::string_view::npos &&
      tableHeaderIn(line, above, false, {}))
    {
      return true;
    }
    above = line.empty() ? above : line;
    at = end + 1;
  }
  return false;
}

} // namespace outcrop::wells
