#include "Representations/Sections/Section.h"

#include "Core/Common/Hash.h"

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

std::vector<Polygon> sampledPolygons(const SectionPart& part, const Box& mesh)
{
  std::vector<Polygon> polygons;
  if (const auto* planes = std::get_if<SectionPlanes>(&part.shape))
  {
    // Curved cells bulge a little beyond their points, and a plate has no thickness.
    const Box box = mesh.grown(mesh.size() / 4 + Vec3{ 1, 1, 1 } * (1e-3 * largest(mesh.size())));
    const Vec3 unit = planes->normal / length(planes->normal);
    std::vector<double> heights;
    for (const double offset : planes->offsets)
    {
      const double height = dot(unit, planes->origin) + offset;
      if (std::isfinite(height) && std::count(heights.begin(), heights.end(), height) == 0)
      {
        heights.push_back(height);
        polygons.push_back(planeInBox(unit, height, box));
      }
    }
    polygons.erase(std::remove(polygons.begin(), polygons.end(), Polygon()), polygons.end());
    return polygons;
  }
  const auto* posed = std::get_if<PosedSurface>(&part.shape);
  if (!posed)
  {
    return std::get<std::vector<Polygon>>(part.shape);
  }
  const SectionSurface& surface = *posed->surface;
  const Matrix pose = surface.cutCoordinates.empty() ? posed->pose : Matrix();
  const auto at = [&](std::size_t corner)
  { return pose.point(surface.samples()[surface.triangles[corner]]); };
  for (std::size_t first = 0; first < surface.triangles.size(); first += 3)
  {
    polygons.push_back({ at(first), at(first + 1), at(first + 2) });
  }
  return polygons;
}

std::vector<Polygon> limitedPolygons(std::vector<Polygon> polygons, const SectionLimits& limits)
{
  for (std::size_t index = 0; limits.heights && index < polygons.size(); ++index)
  {
    polygons[index] = clipPolygon(clipPolygon(polygons[index], { 0, 0, 1 }, limits.heights->second),
      { 0, 0, -1 }, -limits.heights->first);
  }
  polygons.erase(std::remove_if(polygons.begin(), polygons.end(),
                   [](const Polygon& polygon) { return polygon.size() < 3; }),
    polygons.end());
  return polygons;
}

std::uint64_t shapeKeyOf(const Section& section)
{
  std::uint64_t key = section.parts.size();
  const auto add = [&](const auto& items)
  { key = combineHash(key, hashBytes(items.data(), items.size() * sizeof(items[0]))); };
  for (const SectionPart& part : section.parts)
  {
    if (const auto* planes = std::get_if<SectionPlanes>(&part.shape))
    {
      add(std::array{ planes->origin, planes->normal });
      add(planes->offsets);
    }
    else if (const auto* posed = std::get_if<PosedSurface>(&part.shape))
    {
      add(posed->pose.elements);
      add(posed->surface->samples());
      add(posed->surface->triangles);
    }
    else
    {
      const auto& polygons = std::get<std::vector<Polygon>>(part.shape);
      std::for_each(polygons.begin(), polygons.end(), add);
    }
  }
  return key;
}

} // namespace outcrop::sections
