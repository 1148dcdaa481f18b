#pragma once

#include "Core/Formats/Wells/WellLabels.h"

namespace outcrop::wells
{

/// One thing that a line above a table says.
struct WellStatement
{
  enum Kind
  {
    Name,
    HeadX,
    HeadY,
    Datum,
    Ground,
    DatumAboveGround,
    MapUnit,
    DepthUnit,
    AngleUnit,
    /// Vertical depths count from sea level.
    Subsea
  };

  Kind kind = Name;
  /// For a unit, the metres or degrees in it.
  double value = 0;
  /// Metres in the unit of the value; 0 if it names none.
  double unit = 0;
  std::string name;
  /// It yields to one that is not, as "Elevation" does to "KB".
  bool isVague = false;
};

struct WellTitle
{
  std::vector<WellStatement> statements;
  /// It gives a value to something unknown, which could be the head or the datum.
  bool hasStrangeValue = false;
};

/// "KB = 30m", "Easting,5000,Northing,7000", "Depths in feet". The line has no mark of a comment.
WellTitle wellTitleOf(std::string_view line);

} // namespace outcrop::wells
