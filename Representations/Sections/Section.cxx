#include "Representations/Sections/Section.h"

namespace outcrop::sections
{

bool mayMeet(const SectionPart& part, const Box& box)
{
  const Box unmoved{ box.low - part.shift, box.high - part.shift };
  if (const auto* planes = std::get_if<SectionPlanes>(&part.shape))
  {
    return planes->meet(unmoved);
  }
  const auto meets = [&](const Polygon& polygon)
  { return boundsOf(polygon).touches(unmoved) && !clipToBox(polygon, unmoved).empty(); };
  if (const auto* polygons = std::get_if<std::vector<Polygon>>(&part.shape))
  {
    return std::any_of(polygons->begin(), polygons->end(), meets);
  }
  const auto& posed = std::get<PosedSurface>(part.shape);
  const SectionSurface& surface = *posed.surface;
  Polygon corners(3);
  for (std::size_t corner = 0; corner < surface.triangles.size(); ++corner)
  {
    corners[corner % 3] = posed.pose.point(surface.points[surface.triangles[corner]]);
    if (corner % 3 == 2 && meets(corners))
    {
      return true;
    }
  }
  return false;
}

} // namespace outcrop::sections
