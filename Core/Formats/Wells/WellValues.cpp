#include "Core/Common/Text.h"
#include "Core/Formats/Wells/WellTable.h"

namespace outcrop::wells
{
namespace
{

/// "5.000" beside whole numbers, where nothing shows which mark is the decimal one.
const std::string* doubtfulNumber(const std::vector<std::string>& fields)
{
  const std::string* doubtful = nullptr;
  bool hasWholeNumbers = false;
  for (const std::string& field : fields)
  {
    const std::optional<double> withPoint = parseTypedNumber(field, '.');
    const std::optional<double> withComma = parseTypedNumber(field, ',');
    if (withPoint.has_value() != withComma.has_value() ||
      (withPoint && field.find_first_of(".,") > 3 && withPoint != withComma))
    {
      return nullptr;
    }
    hasWholeNumbers = hasWholeNumbers || (withPoint && withPoint == withComma);
    doubtful = !doubtful && withPoint != withComma && std::isfinite(withPoint.value_or(NAN))
      ? &field
      : doubtful;
  }
  return hasWholeNumbers ? doubtful : nullptr;
}

} // namespace

bool isTableNumber(const std::string& field)
{
  return parseTypedNumber(field, '.') || parseTypedNumber(field, ',');
}

bool isMissingField(const std::string& field)
{
  return field.find_first_not_of("*-#?") == std::string::npos ||
    (field.size() < 10 &&
      isListed(" NA N/A #N/A N.A. NULL NONE NAN -NAN UNDEF UNDEFINED MISSING 1.#QNAN -1.#QNAN "
               "1.#IND -1.#IND ",
        upperCase(field)));
}

std::vector<std::vector<double>> tableValues(
  const WellTable& table, const TextLines& lines, std::vector<std::string>& warnings)
{
  const std::vector<WellColumn>& columns = table.columns.all();
  std::vector<std::string> sample;
  for (const WellRow& row : table.rows)
  {
    if (row.fields.size() > columns.size() &&
      !std::all_of(row.fields.begin() + columns.size(), row.fields.end(), isMissingField))
    {
      lines.refuse(row.line,
        text("the row has ", row.fields.size(), " values for ", columns.size(), " columns. ",
          table.separator == ' ' ? "Put names that have spaces in quotes."
                                 : "With decimal commas, separate the values by semicolons."));
    }
    for (std::size_t column = 0;
         column < std::min(row.fields.size(), columns.size()) && sample.size() < 10000; ++column)
    {
      sample.push_back(columns[column].label.role == WellRole::Name ? "" : row.fields[column]);
    }
  }
  const char mark = decimalMarkOf(sample, table.separator);
  if (const std::string* field = table.separator == ';' ? doubtfulNumber(sample) : nullptr)
  {
    warnings.push_back(text(lines.path(), ": ", quote(*field), " is read as ",
      parseTypedNumber(*field, mark).value_or(NAN),
      ". If its mark sets off thousands, save the table without such marks."));
  }

  std::vector<std::vector<double>> values(columns.size());
  for (std::size_t column = 0; column < values.size(); ++column)
  {
    const WellRow* bad = nullptr;
    std::size_t good = 0;
    for (const WellRow& row : table.rows)
    {
      // Spreadsheets leave out the empty fields at the end of a row.
      const bool isThere = column < row.fields.size();
      const auto value = isThere ? parseTypedNumber(row.fields[column], mark) : std::nullopt;
      values[column].push_back(value.value_or(NAN));
      bad = bad || value || !isThere || isMissingField(row.fields[column]) ? bad : &row;
      good += value ? 1 : 0;
    }
    const WellRole role = columns[column].label.role;
    // "Datum" may hold the word KB, and "Direction" a point of the compass.
    const bool isNeeded = role <= WellRole::Azimuth && table.columns.find(role) == column;
    if (role == WellRole::Name || (!isNeeded && 2 * good < table.rows.size() && bad))
    {
      values[column].clear();
    }
    else if (bad)
    {
      lines.refuse(bad->line,
        text(quote(bad->fields[column]), " in the column ", columns[column].name(),
          " is not a number with the decimal mark \"", mark, "\"."));
    }
  }
  return values;
}

double unitRatio(double from, double to)
{
  return from > 0 && to > 0 ? from / to : 1;
}

bool isCodeName(const std::string& name)
{
  const std::string key = upperCase(name);
  const std::initializer_list<const char*> parts{ "FAC", "LITH", "ZONE", "CODE", "FLAG", "CLASS",
    "TYPE", "FORMATION", "STRAT", "REGION", "LAYER", "DISC" };
  return std::any_of(parts.begin(), parts.end(),
    [&](const char* part) { return key.find(part) != std::string::npos; });
}

bool holdsCodes(const WellCurve& curve, const std::string& unit, const WellFileOptions& options)
{
  if (std::any_of(options.discreteLogs.begin(), options.discreteLogs.end(),
        [&](const std::string& name) { return wellKey(name) == wellKey(curve.name); }))
  {
    return true;
  }
  const bool isNamed = isCodeName(curve.name) || isCodeName(unit);
  const bool hasUnit = !wordsOf(unit).empty() && !isListed(" NONE UNITLESS UNK ID NA N/A ", unit);
  const bool isMeasured = unit == "%" ||
    isListed(
      " GR SGR CGR SP DT DTS RT RES CALI PERM TEMP ROP PRESSURE DLS VS ", wellKey(curve.name));
  return (isNamed || !(hasUnit || isMeasured)) &&
    std::all_of(curve.values.begin(), curve.values.end(),
      [&](double value)
      { return std::isnan(value) || (value == std::floor(value) && (isNamed || value < 256)); });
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

} // namespace outcrop::wells
