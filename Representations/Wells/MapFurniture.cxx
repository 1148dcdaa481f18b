#include "Representations/Wells/MapFurniture.h"

#include "Core/Common/RoundNumbers.h"
#include "Core/Common/Text.h"

namespace outcrop
{
namespace
{

/// What a step of one unit to the north is on the canvas, or 0.
Vec3 northOn(const Canvas& canvas, const Matrix& worldFromMap, Vec3 point)
{
  const std::optional<Vec3> from = canvas.placeOf(worldFromMap.point(point));
  const std::optional<Vec3> to = canvas.placeOf(worldFromMap.point(point + Vec3{ 0, 1, 0 }));
  return from && to ? *to - *from : Vec3{};
}

} // namespace

void paintScaleBar(Canvas& canvas, const Matrix& worldFromMap, Vec3 point, const std::string& unit,
  const TextStyle& style)
{
  const double perUnit = length(northOn(canvas, worldFromMap, point));
  if (!(perUnit > 1e-12))
  {
    return;
  }
  const double whole = roundStep(std::min(canvas.size().x / 10, 100.0) / perUnit);
  const double width = std::round(whole * perUnit * 2) / 2;
  const Vec3 start{ 24, 18, 0 };
  const bool isLong = unit == "METRES" && whole >= 1000;
  const char* sign =
    unit == "METRES" ? " m" : (unit == "FEET" ? " ft" : (unit == "CM" ? " cm" : ""));
  canvas.text("0", start + Vec3{ 0, 6, 0 }, { 0, 1, 0 }, style);
  canvas.text(isLong ? text(whole / 1000, " km") : text(whole, sign), start + Vec3{ width, 6, 0 },
    { 0, 1, 0 }, style);
  canvas.claim({ start, start + Vec3{ width, 4, 0 } });
  canvas.shape(text("bar ", width, ' ', style.color.x, ' ', style.color.y, ' ', style.color.z),
    start, { {}, { width, 7, 0 } },
    [&](Vec3 at)
    {
      const bool isRim = at.x < 1 || at.x > width - 1 || at.y < 1 || at.y > 6;
      return isRim || static_cast<int>(at.x / width * 4) % 2 == 0 ? style.color
                                                                  : contrastTo(style.color);
    });
}

void paintNorth(Canvas& canvas, const Matrix& worldFromMap, Vec3 point, const TextStyle& style)
{
  Vec3 north = northOn(canvas, worldFromMap, point);
  north = north / length(north);
  if (!isFinite(north))
  {
    return;
  }
  const Vec3 middle = canvas.size() - Vec3{ 44, 48, 0 };
  canvas.text("N", middle + north * 30, {}, style);
  canvas.shape(text("north ", std::lround(100 * std::atan2(north.x, north.y)), ' ', style.color.x,
                 ' ', style.color.y, ' ', style.color.z),
    middle, { { -22, -22, 0 }, { 22, 22, 0 } },
    [&](Vec3 at) -> std::optional<Vec3>
    {
      const double along = dot(at, north);
      const double across = cross(at, north).z;
      const double inside =
        std::min((20 - along) / 4 - std::abs(across), (along + 9 + std::abs(across)) * 0.7);
      if (inside < 0)
      {
        return std::nullopt;
      }
      return across < 0 || inside < 1 ? style.color : contrastTo(style.color);
    });
}

} // namespace outcrop
