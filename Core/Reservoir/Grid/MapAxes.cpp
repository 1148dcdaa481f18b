#include "Core/Reservoir/Grid/MapAxes.h"

namespace outcrop::reservoir
{

std::optional<MapAxes> mapAxesThrough(const std::array<double, 6>& points, double scale)
{
  const Vec3 origin{ points[2], points[3], 0 };
  const Vec3 alongX = Vec3{ points[4], points[5], 0 } - origin;
  const Vec3 alongY = Vec3{ points[0], points[1], 0 } - origin;
  const double area = std::abs(cross(alongX, alongY).z);
  if (!std::isfinite(area) || area <= 1e-6 * length(alongX) * length(alongY))
  {
    return std::nullopt;
  }
  return MapAxes{ origin * scale, alongX / length(alongX), alongY / length(alongY) };
}

std::optional<double> metresIn(const std::string& unit)
{
  if (unit == "METRES" || unit == "METERS" || unit == "M" || unit == "METRE" || unit == "METER")
  {
    return 1.0;
  }
  if (unit == "FEET" || unit == "FT" || unit == "F")
  {
    return 0.3048;
  }
  if (unit == "CM")
  {
    return 0.01;
  }
  return std::nullopt;
}

MapAxes mapAxesOf(const MapKeywords& keywords, std::vector<std::string>& warnings)
{
  if (!keywords.points || keywords.isOnMap)
  {
    return {};
  }
  double scale = 1;
  if (!keywords.mapUnit.empty() && !keywords.gridUnit.empty() &&
    keywords.mapUnit != keywords.gridUnit)
  {
    const std::optional<double> from = metresIn(keywords.mapUnit);
    const std::optional<double> to = metresIn(keywords.gridUnit);
    if (from && to)
    {
      scale = *from / *to;
    }
    else
    {
      warnings.push_back(keywords.place + " is in " + keywords.mapUnit + " and the grid in " +
        keywords.gridUnit +
        ". Only METRES, FEET and CM are converted, so the origin is used as it is.");
    }
  }
  const std::optional<MapAxes> axes = mapAxesThrough(*keywords.points, scale);
  if (!axes)
  {
    warnings.push_back(
      keywords.place + " does not give two axes, so the grid keeps its own coordinates.");
  }
  return axes.value_or(MapAxes());
}

std::string lengthUnitOf(const std::string& unitSystem)
{
  if (unitSystem == "METRIC" || unitSystem == "PVT-M")
  {
    return "METRES";
  }
  return unitSystem == "FIELD" ? "FEET" : (unitSystem == "LAB" ? "CM" : "");
}

} // namespace outcrop::reservoir
