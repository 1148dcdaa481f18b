#include "Core/Sections/Shapes/SectionSurface.h"

namespace outcrop::sections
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

namespace
{

/// Twice the area of a triangle where it samples the mesh, along its normal.
Vec3 sampledArea(const SectionSurface& surface, std::size_t first)
{
  const std::vector<Vec3>& points = surface.samples();
  const std::uint32_t* ids = &surface.triangles[first];
  return cross(points[ids[1]] - points[ids[0]], points[ids[2]] - points[ids[0]]);
}

bool liesIn(const SectionSurface& surface, const FlatPart& part, std::size_t begin, std::size_t end,
  double tolerance)
{
  const std::vector<Vec3>& points = surface.samples();
  return std::all_of(surface.triangles.data() + begin, surface.triangles.data() + end,
    [&](std::uint32_t id)
    { return std::abs(dot(part.normal, points[id] - part.point)) <= tolerance; });
}

} // namespace

std::vector<FlatPart> flatParts(const SectionSurface& surface)
{
  const std::size_t count = surface.triangles.size();
  Vec3 sum{ 0, 0, 0 };
  for (std::size_t first = 0; first < count; first += 3)
  {
    const Vec3 area = sampledArea(surface, first);
    sum += dot(area, sum) < 0 ? -area : area;
  }
  if (!isFinite(sum / length(sum)))
  {
    return {};
  }
  const double size = length(boundsOf(surface.samples()).size());
  const FlatPart whole{ 0, count, sum / length(sum), surface.samples()[surface.triangles[0]] };
  // Room for points that were rounded to floats at map coordinates.
  if (liesIn(surface, whole, 0, count, 1e-4 * size))
  {
    return { whole };
  }

  constexpr std::size_t mostParts = 256;
  std::vector<FlatPart> parts;
  for (std::size_t first = 0; first < count && surface.normals.empty(); first += 3)
  {
    const Vec3 area = sampledArea(surface, first);
    if (!parts.empty() && liesIn(surface, parts.back(), first, first + 3, 1e-8 * size))
    {
      parts.back().end = first + 3;
    }
    else if (length(area) > 1e-14 * size * size)
    {
      parts.push_back(
        { first, first + 3, area / length(area), surface.samples()[surface.triangles[first]] });
    }
    if (parts.size() > mostParts)
    {
      return {};
    }
  }
  return parts;
}

bool samplesLines(const SectionSurface& surface)
{
  const std::vector<Vec3>& points = surface.samples();
  for (std::size_t first = 0; first < surface.triangles.size(); first += 3)
  {
    const std::uint32_t* ids = &surface.triangles[first];
    const Vec3 side =
      max(absolute(points[ids[1]] - points[ids[0]]), absolute(points[ids[2]] - points[ids[0]]));
    if (length(sampledArea(surface, first)) > 1e-9 * dot(side, side))
    {
      return false;
    }
  }
  return true;
}

std::vector<Polygon> polygonsOf(const SectionSurface& surface)
{
  const std::vector<std::uint32_t>& ids = surface.triangles;
  std::vector<Polygon> polygons;
  for (std::size_t first = 0; first < ids.size(); first += 3)
  {
    Polygon polygon{ surface.points[ids[first]], surface.points[ids[first + 1]],
      surface.points[ids[first + 2]] };
    // The two halves of a parallelogram go as one.
    for (int turn = 0; turn < 3 && first + 3 < ids.size(); ++turn)
    {
      const Polygon whole{ polygon[0], polygon[1], polygon[2],
        polygon[0] + polygon[2] - polygon[1] };
      const auto isNext = [&](Vec3 corner)
      {
        return std::any_of(&ids[first + 3], &ids[first + 3] + 3,
          [&](std::uint32_t id)
          { return length(surface.points[id] - corner) < 1e-9 * length(whole[2] - whole[0]); });
      };
      if (isNext(whole[0]) && isNext(whole[2]) && isNext(whole[3]))
      {
        polygon = whole;
        first += 3;
        break;
      }
      std::rotate(polygon.begin(), polygon.begin() + 1, polygon.end());
    }
    polygons.push_back(std::move(polygon));
  }
  return polygons;
}

} // namespace outcrop::sections
