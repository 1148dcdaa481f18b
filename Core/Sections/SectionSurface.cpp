#include "Core/Sections/SectionSurface.h"

namespace outcrop
{

Box boundsOf(const std::vector<Vec3>& points)
{
  Box bounds;
  for (const Vec3 point : points)
  {
    if (isFinite(point))
    {
      bounds.add(point);
    }
  }
  return bounds;
}

std::optional<Vec3> flatNormal(const SectionSurface& surface)
{
  const std::vector<Vec3>& points = surface.samples();
  const std::vector<std::uint32_t>& ids = surface.triangles;
  Vec3 sum{ 0, 0, 0 };
  for (std::size_t first = 0; first + 2 < ids.size(); first += 3)
  {
    const Vec3 corner = points[ids[first]];
    const Vec3 area = cross(points[ids[first + 1]] - corner, points[ids[first + 2]] - corner);
    sum += dot(area, sum) < 0 ? -area : area;
  }
  const Vec3 normal = sum / length(sum);
  if (!isFinite(normal))
  {
    return std::nullopt;
  }
  // Room for points that were rounded to floats at map coordinates.
  const double tolerance = 1e-4 * length(boundsOf(points).size());
  for (const std::uint32_t id : ids)
  {
    if (std::abs(dot(normal, points[id] - points[ids[0]])) > tolerance)
    {
      return std::nullopt;
    }
  }
  return normal;
}

} // namespace outcrop
