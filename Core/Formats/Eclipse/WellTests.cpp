#include "Core/Formats/Eclipse/WellTests.h"

#include "Core/Common/Error.h"
#include "Core/Common/Text.h"
#include "Core/Formats/Eclipse/EclipseRecords.h"

#include <algorithm>
#include <cmath>
#include <map>

namespace outcrop::reservoir::eclipse
{
namespace
{

/// The records from one TIME up to the next.
void addWellTest(const RecordFile& file, const Record* first, const Record* end, WellTests& all)
{
  const auto require = [&](std::string_view name) -> const Record&
  {
    const Record* found =
      std::find_if(first, end, [&](const Record& own) { return own.name == name; });
    if (found == end)
    {
      throw Error(text(file.place(*first), " is not followed by ", name, ". The file is damaged."));
    }
    return *found;
  };
  const Buffer<std::int32_t> date = file.load<std::int32_t>(require("DATE"), 0, 3);
  const std::string well = file.word(require("WELLETC"), 1);
  // A test of segments alone has no connections.
  if (std::none_of(first, end, [](const Record& own) { return own.name == "CONIPOS"; }))
  {
    return;
  }
  const std::size_t count = require("CONIPOS").count;
  const std::size_t before = all.wells.size();
  requireMemory(count * (all.columns.size() + (end - first) + 8) * 16, file.place(*first));
  all.wells.resize(before + count, well);
  all.dates.resize(before + count, { date[2], date[1], date[0] });
  all.columns[0].values.resize(before + count, file.load<double>(*first, 0, 1)[0]);

  static const std::map<std::string, std::string> renamed{ { "CONIPOS", "I" }, { "CONJPOS", "J" },
    { "CONKPOS", "K" } };
  for (const Record* record = first + 1; record < end; ++record)
  {
    if (!record->holdsNumbers() || record->count != count || record->name == "DATE" ||
      record->name.rfind("SEG", 0) == 0 || record->name.rfind("BRN", 0) == 0)
    {
      continue;
    }
    const std::string name =
      renamed.count(record->name) > 0 ? renamed.at(record->name) : record->name;
    auto column = std::find_if(all.columns.begin(), all.columns.end(),
      [&](const WellTests::Column& own) { return own.name == name; });
    column = column != all.columns.end() ? column : all.columns.insert(column, { name, false, {} });
    column->isWhole = record->holdsIntegers();
    column->values.resize(before + count, NAN);
    file.read(*record, 0, count, column->values.data() + before);
  }
}

} // namespace

WellTests readWellTests(const std::string& path, const Progress& progress)
{
  const RecordFile file(path, progress);
  WellTests all;
  all.columns = { { "TIME", false, {} }, { "I", true, {} }, { "J", true, {} }, { "K", true, {} } };
  const Record* first = file.records().data();
  const Record* const last = first + file.records().size();
  if (first == last)
  {
    file.requireWhole();
  }
  if (first != last && first->name != "TIME")
  {
    throw Error(file.place(*first) + " starts the file instead of TIME, so this is no RFT file.");
  }
  while (first != last)
  {
    const Record* end =
      std::find_if(first + 1, last, [](const Record& own) { return own.name == "TIME"; });
    if (end != last || !file.cut() || file.cut()->name == "TIME")
    {
      addWellTest(file, first, end, all);
    }
    first = end;
  }
  if (file.cut())
  {
    all.warnings.push_back(file.cut()->message + " The tests before that are read.");
  }
  for (WellTests::Column& column : all.columns)
  {
    column.values.resize(all.wells.size(), NAN);
  }
  return all;
}

} // namespace outcrop::reservoir::eclipse
