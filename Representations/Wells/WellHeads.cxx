#include "Representations/Wells/WellHeads.h"

#include "Core/Common/Text.h"

namespace outcrop::wells
{
namespace
{

/// A disc for a producer, a ring with an arrow for an injector, and a bar through a shut one.
std::optional<Vec3> symbolColor(const Well& well, Vec3 at)
{
  const double radius = length(at);
  const double along = (at.x - at.y) / std::sqrt(2.0);
  const double across = std::abs(at.x + at.y) / std::sqrt(2.0);
  double outside = radius - 4.5;
  double stroke = std::abs(outside + 0.5) - 0.7;
  if (well.type == WellType::Injector)
  {
    const double shaft = std::max(across - 0.7, std::abs(along) - 8);
    const double tip = std::max(5.5 - along, (across - (11 - along) / 2) * 0.9);
    stroke = std::min({ stroke, shaft, tip });
  }
  if (!well.isOpen && well.isDrilled)
  {
    stroke = std::min(stroke, std::max(std::abs(at.y) - 0.7, std::abs(at.x) - 7));
  }
  if (stroke <= 0)
  {
    return Vec3{ 0, 0, 0 };
  }
  if (outside <= 0)
  {
    return colorOf(well);
  }
  return stroke < 1 ? std::optional(Vec3{ 1, 1, 1 }) : std::nullopt;
}

} // namespace

Vec3 colorOf(const Well& well)
{
  if (!well.type)
  {
    return { 0.9, 0.68, 0.25 };
  }
  const Vec3 color =
    well.type == WellType::Producer ? Vec3{ 0.05, 0.7, 0.15 } : Vec3{ 0.1, 0.42, 0.95 };
  if (!well.isDrilled)
  {
    return color * 0.4 + Vec3{ 0.55, 0.55, 0.55 };
  }
  return well.isOpen ? color : Vec3{ 0.62, 0.62, 0.62 };
}

std::vector<Well> headsOf(std::vector<Well> wells)
{
  std::set<std::string> seen;
  std::vector<Well> heads;
  for (Well& well : wells)
  {
    if (!well.path.empty() && seen.insert(well.name).second)
    {
      heads.push_back(
        { well.name, { well.path[0] }, {}, {}, well.type, well.isOpen, false, well.isDrilled });
    }
  }
  std::stable_partition(heads.begin(), heads.end(), [](const Well& well) { return well.isOpen; });
  return heads;
}

void paintHeads(Canvas& canvas, const std::vector<Well>& heads, const Matrix& worldFromData,
  const TextStyle* style, bool withSymbols)
{
  withSymbols = withSymbols && canvas.isFromAbove();
  const auto placeOf = [&](const Well& well)
  { return canvas.placeOf(worldFromData.point(well.path[0])); };
  for (auto well = heads.rbegin(); withSymbols && well != heads.rend(); ++well)
  {
    if (const std::optional<Vec3> place = placeOf(*well))
    {
      canvas.shape(text("well ", well->type ? static_cast<int>(*well->type) : -1, well->isOpen,
                     well->isDrilled),
        *place, { { -10, -10, 0 }, { 10, 10, 0 } },
        [&](Vec3 at) { return symbolColor(*well, at); });
    }
  }
  for (const Well& well : heads)
  {
    if (const std::optional<Vec3> place = style ? placeOf(well) : std::nullopt)
    {
      // Over the head, or else a little to one side.
      for (const double side : { 0.0, 0.8, -0.8 })
      {
        if (canvas.name(
              well.name, *place + Vec3{ 0, withSymbols ? 3.0 : 0, 0 }, { side, 1, 0 }, *style))
        {
          break;
        }
      }
    }
  }
}

} // namespace outcrop::wells
