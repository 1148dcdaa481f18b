#pragma once

#include "Core/Geometry/Vec3.h"

#include <array>
#include <optional>
#include <string>
#include <vector>

namespace outcrop::reservoir
{

/// Where a grid lies on the map. By default, its coordinates are the map's.
struct MapAxes
{
  Vec3 origin{ 0, 0, 0 };
  Vec3 xAxis{ 1, 0, 0 };
  Vec3 yAxis{ 0, 1, 0 };

  /// Leaves z as it is.
  Vec3 toMap(Vec3 point) const
  {
    return origin + xAxis * point.x + yAxis * point.y + Vec3{ 0, 0, point.z };
  }
};

/// From the keyword MAPAXES: a point on the y axis, the origin, and a point on the x axis. `scale`
/// turns the map's length unit into the grid's. Nothing if the points span no plane.
std::optional<MapAxes> mapAxesThrough(const std::array<double, 6>& points, double scale);

/// The metres in a unit as GRIDUNIT and MAPUNITS name it, in upper case; nothing if it is unknown.
std::optional<double> metresIn(const std::string& unit);

/// What GRIDUNIT, MAPUNITS and MAPAXES say, with words in upper case.
struct MapKeywords
{
  std::string gridUnit;
  bool isOnMap = false;
  std::string mapUnit;
  std::optional<std::array<double, 6>> points;
  /// Of MAPAXES, as the subject of a sentence.
  std::string place;
};

/// What cannot be applied gets a warning.
MapAxes mapAxesOf(const MapKeywords& keywords, std::vector<std::string>& warnings);

/// The length unit of METRIC, FIELD, LAB or PVT-M; empty for anything else.
std::string lengthUnitOf(const std::string& unitSystem);

} // namespace outcrop::reservoir
