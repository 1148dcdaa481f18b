#pragma once

#include "Core/Formats/Wells/WellLabels.h"

namespace outcrop::wells
{

/// The user's word on a column: "HAZI=Azimuth", "3=TVD (ft RKB)", "Z=-Z", "Elevation=Log".
struct ColumnChoice
{
  /// Throws an Error unless both sides are understood.
  explicit ColumnChoice(const std::string& entry);

  /// Its title, or its number from 1.
  std::string column;
  WellLabel label;
  /// 1 or -1 if the entry has a sign, and 0 to leave that to the values.
  int sign = 0;
};

struct WellColumn
{
  std::string title;
  WellLabel label;
  int sign = 0;
  bool isChosen = false;

  /// Without its unit: that of the array.
  std::string name() const;
};

/// What the columns of a table of wells mean.
class WellColumns
{
public:
  /// Choices by number count only if the titles are known to be those `ofRows`.
  WellColumns(
    const std::vector<std::string>& titles, const std::vector<ColumnChoice>& choices, bool ofRows);

  const std::vector<WellColumn>& all() const { return columns_; }
  /// Those of a role, the likeliest first.
  std::vector<std::size_t> with(WellRole role) const;
  std::optional<std::size_t> find(WellRole role) const;
  bool has(WellRole role) const { return find(role).has_value(); }

  bool hasSurvey() const;
  bool placesWell() const;
  std::size_t knownCount() const;

private:
  std::vector<WellColumn> columns_;
};

/// The titles in a line of blanks, where one may have several words. With a `count`, that many, or
/// none if the words do not tell which belong together.
std::vector<std::string> titlesAmongBlanks(std::string_view line, std::size_t count = 0);

/// Two lines of blanks as one, in which words that stand above each other are one title.
std::string stackedHeader(std::string_view upper, std::string_view lower);

} // namespace outcrop::wells
