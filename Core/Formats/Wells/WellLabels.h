// The words by which people name things in the files of wells, in a title or over a column alike.

#pragma once

#include <optional>
#include <string>
#include <string_view>
#include <vector>

namespace outcrop::wells
{

enum class WellRole
{
  X,
  Y,
  /// East and north from the head.
  OffsetX,
  OffsetY,
  HeadX,
  HeadY,
  /// Up from sea level.
  Elevation,
  /// Down from sea level.
  SubseaDepth,
  /// Down from the datum.
  VerticalDepth,
  /// Measured or vertical, as the other columns decide.
  Depth,
  MeasuredDepth,
  Inclination,
  Azimuth,
  /// The height above sea level at which depths are 0, such as the kelly bushing's.
  Datum,
  Ground,
  DatumAboveGround,
  Name,
  /// Both coordinates of the head.
  Location,
  /// Known to have no part in placing a well, as the dogleg or the total depth.
  Other,
  Unknown
};

/// What a depth or a height counts from.
enum class WellLevel
{
  Unsaid,
  Sea,
  Rig,
  Ground
};

struct WellLabel
{
  /// The rank of a label that only suggests its role.
  static constexpr std::size_t vague = 1000;

  WellRole role = WellRole::Unknown;
  /// Among labels of one role, the lowest is the likeliest.
  std::size_t rank = 0;
  WellLevel level = WellLevel::Unsaid;
  /// In capitals, whether it is known or not; empty if none is given.
  std::string unit;
};

/// "TVD (m MSL)", "Surface_X", "KB elevation, ft". Each word must be known for it to have a role,
/// so "Total depth (m RKB)" is no datum, and "Target X" no head.
WellLabel wellLabelOf(std::string_view words);

/// In capitals, split at anything but letters and digits.
std::vector<std::string> wordsOf(std::string_view words);

/// `list` has a space before and after each.
bool isListed(std::string_view list, const std::string& word);

/// Of a word in capitals.
WellLevel levelIn(const std::string& word);

/// Of a unit in capitals as people write it, perhaps with its level: "FT RKB", "USFT", "MSS".
std::optional<double> metresInWellUnit(const std::string& unit);
std::optional<double> degreesInWellUnit(const std::string& unit);

/// "metres", "feet" and so on; for 0, "no named unit".
std::string lengthUnitName(double metres);

} // namespace outcrop::wells
