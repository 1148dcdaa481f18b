#pragma once

#include <array>
#include <optional>
#include <string>
#include <string_view>
#include <vector>

namespace outcrop
{

/// What the columns of a table of wells mean, by the names in its header.
struct WellColumns
{
  enum Role
  {
    X,
    Y,
    /// Up from sea level.
    Elevation,
    /// Down from sea level.
    SubseaDepth,
    /// Down from the datum, if the file gives one.
    VerticalDepth,
    Depth,
    MeasuredDepth,
    Inclination,
    Azimuth,
    Name,
    RoleCount
  };

  char separator = ' ';
  /// Without their units.
  std::vector<std::string> names;
  /// In capitals; empty where the header gives none.
  std::vector<std::string> units;
  std::array<std::optional<std::size_t>, RoleCount> places;

  bool has(Role role) const { return places[role].has_value(); }
  std::size_t operator[](Role role) const { return places[role].value_or(0); }

  /// The best of the columns that say how deep a point is.
  std::optional<Role> vertical() const;
  bool hasPositions() const { return has(X) && has(Y) && vertical(); }
  bool hasSurvey() const { return has(MeasuredDepth) && has(Inclination) && has(Azimuth); }
};

/// Of a unit in capitals as people write it, perhaps with its datum: "FT RKB", "USFT", "M".
std::optional<double> metresInWellUnit(const std::string& unit);

/// Nothing unless the line names enough columns to place a well.
std::optional<WellColumns> wellColumnsIn(std::string_view line);

} // namespace outcrop
