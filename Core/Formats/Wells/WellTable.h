// A table of wells is read in two steps. The first finds its parts: titles, header and rows. The
// second decides what they mean, and says so.

#pragma once

#include "Core/Formats/Wells/WellColumns.h"
#include "Core/Formats/Wells/WellFiles.h"
#include "Core/Formats/Wells/WellTitles.h"

#include <map>

namespace outcrop::wells
{

/// What the titles say of one well.
struct WellHeading
{
  struct Fact : WellStatement
  {
    std::size_t line = 0;
  };

  std::map<WellStatement::Kind, Fact> facts;
  /// All of them, whether they gave a fact or not.
  std::vector<std::size_t> lines;
  /// Those of them that give a value to something unknown.
  std::vector<std::size_t> strange;

  const Fact* find(WellStatement::Kind kind) const
  {
    const auto found = facts.find(kind);
    return found == facts.end() ? nullptr : &found->second;
  }
};

struct WellRow
{
  std::size_t line;
  std::vector<std::string> fields;
};

/// The rows of one well.
struct WellTable
{
  std::string name;
  /// "line 2", "the column Well"; empty without a name.
  std::string nameSource;
  WellHeading heading;
  WellColumns columns;
  char separator;
  std::vector<WellRow> rows;
};

/// A number with either decimal mark, and a field that stands for none.
bool isTableNumber(const std::string& field);
bool isMissingField(const std::string& field);

/// All columns as numbers, with NaN where there is none; empty for a column of text.
std::vector<std::vector<double>> tableValues(
  const WellTable& table, const TextLines& lines, std::vector<std::string>& warnings);

} // namespace outcrop::wells
