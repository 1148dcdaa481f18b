// Says what was taken for one well, and what was lacking.

#include "Core/Common/Text.h"
#include "Core/Formats/Wells/WellPlacer.h"

#include <iomanip>

namespace outcrop::wells
{

std::string WellPlacer::suspects() const
{
  std::string words;
  if (!table_.heading.strange.empty())
  {
    const std::size_t line = table_.heading.strange.front();
    words = text(" Line ", line + 1, ", ", quote(lines_[line]), ", was not understood.");
  }
  for (std::size_t column = 0; column < columns_.size() && words.empty(); ++column)
  {
    if (columns_[column].label.role == WellRole::Unknown && !values_[column].empty() &&
      rows_.size() > 1 && !varies(column) && std::abs(firstIn(column)) > 1 &&
      !isCodeName(columns_[column].name()))
    {
      words = " The column " + quote(columns_[column].title) + " was not understood.";
    }
  }
  return words;
}

void WellPlacer::warnOfGaps() const
{
  const std::string name = table_.name.empty() ? "the well" : quote(table_.name);
  const bool needsDatum = levelOfDepths() != WellLevel::Sea;
  if (!head_[0] || !head_[1])
  {
    warn(text("the survey of ", name, " has no head, so it starts at x = ", head_[0].value,
      ", y = ", head_[1].value, needsDatum && !datum_ ? ", z = 0." : ".", suspects(),
      " Set WellHead, or add lines such as \"Easting: 5000\" above the header."));
  }
  else if (needsDatum && !datum_ &&
    (isSurvey_ || levelOfDepths() != WellLevel::Unsaid || !suspects().empty()))
  {
    warn(text("the depths of ", name,
      " count from a datum that is not given, so sea level is "
      "taken.",
      suspects(), " Set Datum, or add a line such as \"KB: 30\" above the header."));
  }
  else if (needsDatum && isGroundForRig_)
  {
    warn(text("the depths of ", name, " are taken from the ground, as ", datum_.source,
      " has the only height. If they count from the rig, set Datum."));
  }
  // With MD, a second well shows by its falling.
  for (std::size_t column = 0;
       column < columns_.size() && !along_ && !table_.columns.has(WellRole::Name); ++column)
  {
    const auto wordIn = [&](const WellRow& row)
    { return column < row.fields.size() ? row.fields[column] : ""; };
    const auto other = std::find_if(table_.rows.begin(), table_.rows.end(),
      [&](const WellRow& row)
      { return values_[column].empty() && wordIn(row) != wordIn(table_.rows[0]); });
    if (other != table_.rows.end())
    {
      warnings_.push_back(
        text(lines_.place(other->line), "the column ", quote(columns_[column].name()),
          " changes here, but all rows are taken as one well. If it names wells, call it Well."));
    }
  }
}

std::vector<std::string> WellPlacer::report() const
{
  const auto from = [](const Sourced& one) { return one ? ", from " + one.source : ""; };
  const auto value = [&](const Sourced& one)
  { return one ? text(std::setprecision(12), one.value, from(one)) : "not given, so 0"; };
  std::vector<std::string> lines{ "Head: x " + value(head_[0]) + "; y " + value(head_[1]),
    "Datum: " +
      (levelOfDepths() == WellLevel::Sea ? "not needed, as depths count from sea level"
                                         : value(datum_)),
    text("Units: map in ", lengthUnitName(mapUnit_.value), from(mapUnit_), "; depths in ",
      lengthUnitName(depthUnit_.value), from(depthUnit_)),
    "Columns:" };
  if (isSurvey_)
  {
    lines[2] += text("; angles in ",
      angleUnit_.value > 1 ? "radians" : (angleUnit_.value == 0.9 ? "gon" : "degrees"),
      from(angleUnit_));
  }
  for (std::size_t column = 0; column < columns_.size(); ++column)
  {
    const char* usual = column == table_.columns.find(WellRole::Name) ? "name"
      : values_[column].empty() || columns_[column].name().empty()    ? "left out"
                                                                      : "log";
    lines[3] += text(column > 0 ? "; " : " ", quote(columns_[column].title), " = ",
      uses_[column].empty() ? usual : uses_[column]);
  }
  const auto& facts = table_.heading.facts;
  for (const std::size_t line : table_.heading.lines)
  {
    if (std::none_of(
          facts.begin(), facts.end(), [&](const auto& fact) { return fact.second.line == line; }))
    {
      lines.push_back(text("Not used: line ", line + 1, ", ", quote(lines_[line])));
    }
  }
  return lines;
}

} // namespace outcrop::wells
