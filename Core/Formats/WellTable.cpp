// Petrel writes comments and a header. ResInsight writes a name and rows of x, y, depth and MD, for
// any number of wells. Everyone else writes a header, under whatever titles they like.

#include "Core/Common/Angles.h"
#include "Core/Common/Error.h"
#include "Core/Common/Text.h"
#include "Core/Formats/WellColumns.h"
#include "Core/Formats/WellFiles.h"
#include "Core/Wells/Survey.h"

#include <map>
#include <set>
#include <utility>

namespace outcrop
{
namespace
{

using Columns = WellColumns;

constexpr const char* neededColumns =
  "A table needs a header with X, Y and one of Z, TVD and Depth, or with MD, Inclination and "
  "Azimuth.";

struct Row
{
  std::size_t line;
  std::vector<std::string> fields;
};

/// What the lines above a well's rows said.
struct Heading
{
  std::string name;
  std::optional<Columns> columns;
  std::array<std::optional<double>, 3> head;
};

struct Table : Heading
{
  std::vector<Row> rows;
};

bool isNumber(const std::string& field)
{
  return parseTypedNumber(field, '.') || parseTypedNumber(field, ',');
}

bool isBlank(const std::string& field)
{
  const std::string word = upperCase(field);
  return word.empty() || word == "NA" || word == "N/A" || word == "#N/A" || word == "NULL" ||
    word == "NONE" || word == "-";
}

class TableParser
{
public:
  TableParser(const TextLines& lines, const WellFileOptions& options)
    : lines_(lines)
    , options_(options)
  {
  }

  WellFile parse()
  {
    for (std::size_t index = 0; index < lines_.size(); ++index)
    {
      readLine(index);
    }
    if (tables_.empty())
    {
      lines_.refuse(lines_.size(),
        heading_.columns ? "the well is empty: no row follows the header."
                         : text("there are no rows of a well. ", neededColumns));
    }
    for (Table& table : tables_)
    {
      file_.wells.push_back(makeWell(table));
      file_.wells.back().name = table.name;
    }
    return std::move(file_);
  }

private:
  void readLine(std::size_t index)
  {
    const std::string_view line = lines_[index];
    const std::string_view bare = trimmed(line, " \t,;\"");
    if (bare.empty() || bare == "-999")
    {
      return;
    }
    const bool isNumberedWell = bare.size() > 1 && bare[1] >= '0' && bare[1] <= '9' &&
      heading_.columns && heading_.columns->places[Columns::Name] == 0U;
    const bool isComment =
      (bare[0] == '#' && !isNumberedWell) || bare.substr(0, 2) == "--" || bare.substr(0, 2) == "//";
    if (!isComment && addRow(index))
    {
      return;
    }
    const std::string_view words = trimmed(bare, "#-/= \t");
    // Prose in a comment may mention X, Y and Z too.
    if (auto columns = wellColumnsIn(isComment ? words : line);
        columns && (!isComment || (!heading_.columns && isAllTitles(*columns))))
    {
      heading_.columns = std::move(columns);
      mayBeUnits_ = true;
    }
    else if (readSetting(words) || isComment || words.empty())
    {
      return;
    }
    else if (!heading_.columns)
    {
      startWell(words);
    }
    else if (std::exchange(mayBeUnits_, false))
    {
      const std::vector<std::string> units = splitFields(line, heading_.columns->separator);
      for (std::size_t at = 0; at < std::min(units.size(), heading_.columns->units.size()); ++at)
      {
        heading_.columns->units[at] = upperCase(std::string(trimmed(units[at], "()[]")));
      }
    }
    else
    {
      file_.warnings.push_back(
        lines_.place(index) + quote(line) + " is not a row of the table, and is left out.");
    }
  }

  static bool isAllTitles(const Columns& columns)
  {
    const auto known = std::count_if(columns.places.begin(), columns.places.end(),
      [](const auto& place) { return place.has_value(); });
    return 2 * static_cast<std::size_t>(known) > columns.names.size();
  }

  void startWell(std::string_view name)
  {
    heading_.name = trimmed(name, " \t'\",;");
    current_.clear();
  }

  bool readSetting(std::string_view words)
  {
    const std::string upper = upperCase(std::string(words));
    for (const std::string_view key : { "WELL NAME", "WELLNAME", "WELL_NAME", "NAME", "WELL:" })
    {
      if (upper.compare(0, key.size(), key) == 0 &&
        (key.back() == ':' || upper.find_first_of(" \t:=,;", key.size()) == key.size()))
      {
        startWell(trimmed(words.substr(key.size()), " \t:="));
        return true;
      }
    }
    const auto has = [&](const char* part) { return upper.find(part) != std::string::npos; };
    if (const std::size_t end = upper.find("-UNITS"); has("DEPTH") && end != std::string::npos)
    {
      const std::size_t start = upper.rfind(' ', end) + 1;
      file_.depthUnit = metresInWellUnit(upper.substr(start, end - start)).value_or(0);
      return true;
    }
    const int axis = has("X-COORD") ? 0 : has("Y-COORD") ? 1 : has("DATUM") || has("KB") ? 2 : -1;
    const std::vector<std::string> value = splitFields(upper.substr(upper.rfind(':') + 1), ' ');
    if (axis < 0 || !has(":") || value.empty() || !isNumber(value[0]))
    {
      return false;
    }
    heading_.head[axis] = parseTypedNumber(value[0], decimalMarkOf(value));
    if (value.size() > 1)
    {
      (axis == 2 ? file_.depthUnit : file_.mapUnit) =
        metresInWellUnit(std::string(trimmed(value[1], "()[]"))).value_or(0);
    }
    return true;
  }

  /// False if the line is not meant as a row.
  bool addRow(std::size_t index)
  {
    const std::string_view line = lines_[index];
    Heading heading = heading_;
    Row row{ index, {} };
    if (heading.columns)
    {
      row.fields = splitFields(line, heading.columns->separator);
      if (heading.columns->separator == '\t' && row.fields.size() != heading.columns->names.size())
      {
        // Tabs that only line the columns up.
        std::vector<std::string> words = splitFields(line, ' ');
        row.fields = words.size() == heading.columns->names.size() ? words : row.fields;
      }
      if (std::count_if(row.fields.begin(), row.fields.end(), isNumber) < 2 &&
        (row.fields.empty() || !isNumber(row.fields[0])))
      {
        return false;
      }
      const std::size_t named = (*heading.columns)[Columns::Name];
      if (heading.columns->has(Columns::Name) && named < row.fields.size())
      {
        heading_.name = row.fields[named].empty() ? heading_.name : row.fields[named];
        heading.name = heading_.name;
      }
    }
    else if (!splitBareRow(row, heading))
    {
      return false;
    }
    mayBeUnits_ = false;
    const auto [entry, isNew] = current_.try_emplace(heading.name, tables_.size());
    if (isNew)
    {
      tables_.push_back({ std::move(heading), {} });
    }
    tables_[entry->second].rows.push_back(std::move(row));
    return true;
  }

  bool splitBareRow(Row& row, Heading& heading) const
  {
    const std::string_view line = lines_[row.line];
    row.fields = splitFields(line, line.find(';') == std::string_view::npos ? ' ' : ';');
    const auto numbers = std::count_if(row.fields.begin(), row.fields.end(), isNumber);
    if (numbers < 2 && splitFields(line, ',').size() > 2 && isNumber(splitFields(line, ',')[0]))
    {
      lines_.refuse(row.line, text("the columns are not named. ", neededColumns));
    }
    if (numbers < 2 && static_cast<std::size_t>(numbers) < row.fields.size())
    {
      return false;
    }
    // A header that was not understood must not pass for the name of a well.
    if (const auto titles = splitFields(heading.name, line.find(';') == line.npos ? ' ' : ';');
        titles.size() == row.fields.size() &&
        std::any_of(titles.begin(), titles.end(),
          [](const std::string& title) { return wellKey(title) == "MD" || wellKey(title) == "X"; }))
    {
      lines_.refuse(row.line - 1, text("these columns do not place a well. ", neededColumns));
    }
    if (row.fields.size() != 3 && row.fields.size() != 4)
    {
      lines_.refuse(row.line,
        text("a row without a header is x, y, depth and MD, but this has ", row.fields.size(),
          " values. ", neededColumns));
    }
    heading.columns = wellColumnsIn(row.fields.size() == 3 ? "X Y TVDSS" : "X Y TVDSS MD");
    return true;
  }

  /// All columns as numbers; empty for one of text.
  std::vector<std::vector<double>> readColumns(const Table& table, const Columns& columns)
  {
    std::vector<std::string> sample;
    for (const Row& row : table.rows)
    {
      const std::size_t count = columns.names.size();
      if (row.fields.size() > count &&
        !std::all_of(row.fields.begin() + count, row.fields.end(), isBlank))
      {
        lines_.refuse(row.line,
          text("the row has ", row.fields.size(), " values for ", count,
            " columns. With decimal commas, separate the values by semicolons."));
      }
      for (std::size_t column = 0; column < row.fields.size() && sample.size() < 10000; ++column)
      {
        sample.push_back(column == columns.places[Columns::Name] ? "" : row.fields[column]);
      }
    }
    const char mark = decimalMarkOf(sample, columns.separator);

    std::vector<std::vector<double>> values(columns.names.size());
    for (std::size_t column = 0; column < values.size(); ++column)
    {
      const Row* bad = nullptr;
      std::size_t good = 0;
      for (const Row& row : table.rows)
      {
        // Spreadsheets leave out the empty fields at the end of a row.
        const bool isMissing = column >= row.fields.size() || isBlank(row.fields[column]);
        const auto value = isMissing ? std::nullopt : parseTypedNumber(row.fields[column], mark);
        values[column].push_back(value.value_or(NAN));
        bad = bad || isMissing || value ? bad : &row;
        good += value ? 1 : 0;
      }
      const bool hasRole =
        std::find(columns.places.begin(), columns.places.end(), column) != columns.places.end();
      if (column == columns.places[Columns::Name] ||
        (!hasRole && 2 * good < table.rows.size() && bad))
      {
        values[column].clear();
        warnIfItNamesWells(table, columns, column);
      }
      else if (bad)
      {
        lines_.refuse(bad->line,
          text(quote(bad->fields[column]), " in the column ", columns.names[column],
            " is not a number with the decimal mark \"", mark, "\"."));
      }
    }
    return values;
  }

  /// With MD, a second well shows by its falling.
  void warnIfItNamesWells(const Table& table, const Columns& columns, std::size_t column)
  {
    const auto wordIn = [&](const Row& row)
    { return column < row.fields.size() ? row.fields[column] : ""; };
    const auto other = std::find_if(table.rows.begin(), table.rows.end(),
      [&](const Row& row) { return wordIn(row) != wordIn(table.rows[0]); });
    if (other != table.rows.end() && !columns.has(Columns::Name) &&
      !columns.has(Columns::MeasuredDepth))
    {
      file_.warnings.push_back(
        text(lines_.place(other->line), "the column ", quote(columns.names[column]),
          " changes here, but all rows are taken as one well. If it names wells, call it Well."));
    }
  }

  /// Metres in a column's unit, if it names one.
  std::optional<double> unitOf(const Table& table, const Columns& columns, Columns::Role role)
  {
    const std::string unit = columns.has(role) ? columns.units[columns[role]] : "";
    const std::optional<double> metres = metresInWellUnit(unit);
    if (!metres && !unit.empty() && unknownUnits_.insert(unit).second)
    {
      file_.warnings.push_back(text(lines_.place(table.rows[0].line), quote(unit),
        " of the column ", columns.names[columns[role]],
        " is no unit that is known, so its values are not converted."));
    }
    return metres;
  }

  /// Brings MD to the unit of the depths, and angles to degrees.
  void settleUnits(const Table& table, const Columns& columns, bool isSurvey,
    std::vector<std::vector<double>>& values)
  {
    const auto scale = [&](Columns::Role role, double factor)
    {
      for (double& value : values[columns[role]])
      {
        value *= std::isnan(definedOrNan(value)) ? 1 : factor;
      }
    };
    const std::optional<double> along = unitOf(table, columns, Columns::MeasuredDepth);
    const std::optional<double> down = isSurvey
      ? along
      : unitOf(table, columns, columns.vertical().value_or(Columns::MeasuredDepth));
    file_.depthUnit = down.value_or(along.value_or(file_.depthUnit));
    if (along && along != file_.depthUnit)
    {
      scale(Columns::MeasuredDepth, *along / file_.depthUnit);
    }
    if (!isSurvey)
    {
      file_.mapUnit = unitOf(table, columns, Columns::X).value_or(file_.mapUnit);
    }
    for (const Columns::Role angle : { Columns::Inclination, Columns::Azimuth })
    {
      if (isSurvey && columns.units[columns[angle]].rfind("RAD", 0) == 0)
      {
        scale(angle, 1 / radians(1));
      }
    }
  }

  Well makeWell(const Table& table)
  {
    const Columns columns = table.columns.value_or(Columns());
    std::vector<std::vector<double>> values = readColumns(table, columns);
    const Columns::Role vertical = columns.vertical().value_or(Columns::MeasuredDepth);
    // A survey's report counts north and east from the head.
    const bool areOffsets = columns.hasSurvey() && columns.hasPositions() &&
      values[columns[Columns::X]][0] == 0 && values[columns[Columns::Y]][0] == 0 &&
      (table.head[0] || table.head[1] || options_.head != Vec3{ 0, 0, 0 });
    const bool isSurvey = !columns.hasPositions() || areOffsets;
    const std::array needed = isSurvey
      ? std::array{ Columns::MeasuredDepth, Columns::Inclination, Columns::Azimuth }
      : std::array{ Columns::X, Columns::Y, vertical };
    settleUnits(table, columns, isSurvey, values);

    Well well;
    std::vector<std::size_t> kept;
    for (std::size_t row = 0; row < table.rows.size(); ++row)
    {
      const Vec3 point{ values[columns[needed[0]]][row], values[columns[needed[1]]][row],
        values[columns[needed[2]]][row] };
      // One coordinate can be -999 by chance.
      const double marks = std::isnan(definedOrNan(point.x)) + std::isnan(definedOrNan(point.y)) +
        std::isnan(definedOrNan(point.z));
      if (isFinite(point) && largest(absolute(point)) < 1e30 && marks < (isSurvey ? 1 : 2) &&
        std::min({ std::abs(point.x + 999.25), std::abs(point.y + 999.25),
          std::abs(point.z + 999.25) }) > 0)
      {
        well.path.push_back(point);
        kept.push_back(row);
      }
      else if (row == kept.size())
      {
        file_.warnings.push_back(lines_.place(table.rows[row].line) +
          "the row has no position. It is left out, as are others like it.");
      }
    }
    if (kept.empty())
    {
      lines_.refuse(table.rows[0].line, "no row of the well has a position.");
    }

    for (std::size_t column = 0; column < values.size(); ++column)
    {
      const auto isThis = [&](Columns::Role role) { return columns.places[role] == column; };
      if (values[column].empty() || columns.names[column].empty() ||
        (!isSurvey && std::any_of(needed.begin(), needed.end(), isThis)))
      {
        continue;
      }
      WellCurve curve{ columns.names[column], false, {} };
      for (const std::size_t row : kept)
      {
        curve.values.push_back(definedOrNan(values[column][row]));
      }
      if (isThis(Columns::MeasuredDepth))
      {
        requireRising(curve.values, table, kept);
        well.measuredDepths = std::move(curve.values);
      }
      else
      {
        well.curves.push_back(std::move(curve));
      }
    }
    if (isSurvey)
    {
      const auto first = [&](Columns::Role role)
      {
        return columns.has(role) && !areOffsets ? std::optional(values[columns[role]][kept[0]])
                                                : std::nullopt;
      };
      return survey(well, table, { first(Columns::X), first(Columns::Y) });
    }
    setHeights(well, table, vertical);
    return well;
  }

  void requireRising(const std::vector<double>& depths, const Table& table,
    const std::vector<std::size_t>& rows) const
  {
    for (std::size_t point = 0; point < depths.size(); ++point)
    {
      if (!(depths[point] >= depths[point > 0 ? point - 1 : 0]))
      {
        lines_.refuse(table.rows[rows[point]].line,
          std::isnan(depths[point])
            ? "the row has no MD."
            : text("MD falls from ", depths[point - 1], " to ", depths[point],
                ". Sort the rows from the top down, and give each well a name in a column Well."));
      }
    }
  }

  void setHeights(Well& well, const Table& table, Columns::Role vertical)
  {
    const bool isUp = vertical == Columns::Elevation && !options_.zIsDepth;
    const bool isFromDatum = vertical == Columns::VerticalDepth || vertical == Columns::Depth;
    for (Vec3& point : well.path)
    {
      point.z = isUp ? point.z : (isFromDatum ? table.head[2].value_or(0) : 0) - point.z;
    }
    if (well.path.back().z > std::max(0.0, well.path.front().z))
    {
      file_.warnings.push_back(
        text(lines_.place(table.rows[0].line), "the well runs upwards, to z = ", well.path.back().z,
          ". Z is read as a height and TVD as a depth.",
          isUp ? " If Z is a depth here, turn on Z Is Depth." : ""));
    }
    if (well.measuredDepths.empty())
    {
      well.measure(table.head[2].value_or(0) - well.path.front().z);
    }
  }

  /// `rows` has the stations in place of its points.
  Well survey(const Well& rows, const Table& table, std::array<std::optional<double>, 2> first)
  {
    std::vector<SurveyStation> stations;
    for (const Vec3 station : rows.path)
    {
      if (station.y < 0 || station.y > 180)
      {
        lines_.refuse(table.rows[0].line,
          text("the inclination at MD ", station.x, " is ", station.y,
            ", but must be from 0 to 180 degrees from the vertical."));
      }
      stations.push_back({ station.x, station.y, station.z });
    }
    Well well;
    try
    {
      well = wellFromSurvey({ 0, 0, 0 }, stations);
    }
    catch (const Error& error)
    {
      lines_.refuse(table.rows[0].line, error.what());
    }
    // The caller converts x and y from the unit of the map.
    const double scale =
      file_.mapUnit > 0 && file_.depthUnit > 0 ? file_.depthUnit / file_.mapUnit : 1;
    const double outer = file_.mapUnit > 0 ? file_.mapUnit : file_.depthUnit;
    const double unit = options_.unit > 0 ? options_.unit : outer;
    file_.mapUnit = outer;
    const Vec3 given = options_.head *
      (unit > 0 && file_.depthUnit > 0 ? Vec3{ unit / outer, unit / outer, unit / file_.depthUnit }
                                       : Vec3{ 1, 1, 1 });
    const Vec3 start = well.pointAt(stations[0].measuredDepth) * scale;
    Vec3 head{};
    for (int axis = 0; axis < 3; ++axis)
    {
      head[axis] = axis < 2 && first[axis] && std::isfinite(first[axis].value_or(0))
        ? first[axis].value_or(0) - start[axis]
        : table.head[axis].value_or(given[axis]);
    }
    for (Vec3& point : well.path)
    {
      point = head + point * Vec3{ scale, scale, 1 };
    }
    attachCurves(well, rows.measuredDepths, rows.curves);
    return well;
  }

  const TextLines& lines_;
  const WellFileOptions& options_;
  Heading heading_;
  bool mayBeUnits_ = false;
  /// The tables that further rows may join, by name.
  std::map<std::string, std::size_t> current_;
  std::vector<Table> tables_;
  std::set<std::string> unknownUnits_;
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
  for (std::size_t at = 0; at < start.size();)
  {
    const std::size_t end = std::min(start.find_first_of("\r\n", at), start.size());
    if (wellColumnsIn(trimmed(std::string_view(start).substr(at, end - at), "# ")))
    {
      return true;
    }
    at = end + 1;
  }
  return false;
}

} // namespace outcrop
