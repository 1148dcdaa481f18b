#include "Core/Reservoir/MapAxes.h"

namespace outcrop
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

} // namespace outcrop
