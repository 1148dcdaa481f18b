#include "Core/Formats/Eclipse/FormattedRecords.h"

#include "Core/Common/Error.h"
#include "Core/Common/Text.h"

#include <cmath>

namespace outcrop::reservoir::eclipse
{
namespace
{

constexpr std::size_t itemsPerMark = 1000;

/// Empty at the end of the file. Text comes after one quote.
std::string takeItem(TextCursor& cursor)
{
  cursor.skipBlanks();
  if (cursor.peek() != '\'')
  {
    return std::string(cursor.takeWord());
  }
  const std::optional<std::string> words = cursor.takeQuoted();
  return words ? '\'' + *words : (cursor.atEnd() ? "" : "?");
}

/// Every writer gives a real number an exponent, of two digits or more.
bool isWholeReal(std::string_view word)
{
  const std::size_t sign = word.find_last_of("+-");
  return sign != std::string_view::npos && sign > 0 && word.size() - sign > 2;
}

} // namespace

bool FormattedRecords::starts(const std::string& path)
{
  const TextSource source(path);
  const std::string start = source.read(0, 256);
  return trimmed(start, " \t\r\n").substr(0, 1) == "'";
}

FormattedRecords::FormattedRecords(const std::string& path)
  : source_(path)
  , scanner_(source_)
{
}

std::optional<Record> FormattedRecords::next(std::optional<Cut>& cut, const Progress& progress)
{
  scanner_.skipBlanks();
  if (scanner_.atEnd())
  {
    return std::nullopt;
  }
  Record record;
  record.offset = scanner_.offset();
  record.firstMark = marks_.size();
  const std::string name = takeItem(scanner_);
  const std::optional<double> count = parseNumber(takeItem(scanner_));
  const std::string typeName = takeItem(scanner_);
  if (typeName.empty() && (name.empty() || name[0] == '\''))
  {
    cut = Cut{ "", source_.place(record.offset) + "the file ends within the header of a record." };
    return std::nullopt;
  }
  if (name[0] != '\'' || !count || !(*count >= 0 && *count <= INT32_MAX) || typeName[0] != '\'')
  {
    throw Error(source_.place(record.offset) + "a record should start here, not " + quote(name) +
      ". The one before has too many values, or the file is damaged.");
  }
  record.name = readable(name.substr(1));
  const auto type = parseType(typeName.substr(1));
  if (!type)
  {
    throw Error(place(record) + " has the unknown type " + quote(typeName.substr(1)) +
      ". The file is damaged.");
  }
  std::tie(record.type, record.itemBytes) = *type;
  record.count = static_cast<std::size_t>(*count);

  const bool isReal = record.type == RecordType::Real || record.type == RecordType::Double;
  for (std::size_t item = 0; item < record.count; ++item)
  {
    if (item % itemsPerMark == 0)
    {
      if (marks_.size() % 256 == 0)
      {
        progress.report(
          static_cast<double>(scanner_.offset()) / static_cast<double>(source_.size()));
      }
      marks_.push_back(scanner_.offset());
    }
    const std::string words = record.type == RecordType::Text ? takeItem(scanner_) : "";
    const std::string_view word = record.type == RecordType::Text ? words : scanner_.takeWord();
    const auto tally = [&]
    {
      return text(
        place(record), " has ", grouped(item), " of its ", grouped(record.count), " values");
    };
    if (word.empty() || (isReal && scanner_.atEnd() && !isWholeReal(word)))
    {
      cut = Cut{ record.name, tally() + " where the file ends." };
      return std::nullopt;
    }
    if ((word[0] == '\'') != (record.type == RecordType::Text))
    {
      throw Error(tally() + ". The file is damaged.");
    }
  }
  return record;
}

TextCursor FormattedRecords::cursorAt(const Record& record, std::size_t index) const
{
  TextCursor cursor(source_, marks_[record.firstMark + index / itemsPerMark]);
  for (std::size_t item = 0; item < index % itemsPerMark; ++item)
  {
    takeItem(cursor);
  }
  return cursor;
}

void FormattedRecords::read(const Record& record, std::size_t first, std::size_t count,
  const std::function<void(double)>& take) const
{
  if (count == 0)
  {
    return;
  }
  TextCursor cursor = cursorAt(record, first);
  for (std::size_t item = 0; item < count; ++item)
  {
    const std::string_view word = cursor.takeWord();
    const bool isTrue = word == "T" || word == "t";
    const std::optional<double> value =
      isTrue || word == "F" || word == "f" ? std::optional(isTrue ? 1.0 : 0.0) : parseNumber(word);
    if (!value ||
      (record.holdsIntegers() &&
        !(*value == std::floor(*value) && *value >= INT32_MIN && *value <= INT32_MAX)))
    {
      throw Error(source_.place(cursor.offset()) + record.name + " has " + quote(word) +
        " where a number of its type should be. The file is damaged.");
    }
    take(*value);
  }
}

std::string FormattedRecords::word(const Record& record, std::size_t index) const
{
  TextCursor cursor = cursorAt(record, index);
  return readable(takeItem(cursor).erase(0, 1));
}

std::string FormattedRecords::place(const Record& record) const
{
  return source_.place(record.offset) + record.name;
}

} // namespace outcrop::reservoir::eclipse
