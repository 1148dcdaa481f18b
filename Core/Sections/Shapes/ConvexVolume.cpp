#include "Core/Sections/Shapes/ConvexVolume.h"

#include "Core/Common/Error.h"
#include "Core/Common/Parallel.h"
#include "Core/Geometry/Angles.h"

namespace outcrop::sections
{
namespace
{

constexpr std::uint32_t roundSides = 128;

struct HullFace
{
  Affine side;
  double area;
};

/// Each facing away from the centre. A triangle in the plane of the one before joins it.
std::vector<HullFace> facetsOf(const SectionSurface& walls)
{
  const Vec3 centre = centreOf(walls.points);
  const double size = length(boundsOf(walls.points).size());
  std::vector<HullFace> facets;
  for (std::size_t first = 0; first < walls.triangles.size(); first += 3)
  {
    const Vec3 corner = walls.points[walls.triangles[first]];
    const Vec3 twice = cross(walls.points[walls.triangles[first + 1]] - corner,
      walls.points[walls.triangles[first + 2]] - corner);
    if (!(length(twice) > 1e-14 * size * size))
    {
      continue;
    }
    const Vec3 normal = twice / std::copysign(length(twice), dot(twice, corner - centre));
    if (facets.empty() || length(facets.back().side.slope - normal) > 1e-8)
    {
      facets.push_back({ { normal, -dot(normal, corner) }, 0 });
    }
    facets.back().area += length(twice) / 2;
  }
  return facets;
}

ConvexVolume withSides(SectionSurface walls)
{
  ConvexVolume volume;
  for (const HullFace& facet : facetsOf(walls))
  {
    volume.sides.push_back(facet.side);
  }
  volume.walls = std::move(walls);
  return volume;
}

/// Rings of points round an axis, each joined to the next.
void joinRings(SectionSurface& walls)
{
  for (std::uint32_t ring = roundSides; ring < walls.points.size(); ring += roundSides)
  {
    for (std::uint32_t side = 0; side < roundSides; ++side)
    {
      const std::uint32_t a = ring + side;
      const std::uint32_t b = ring + (side + 1) % roundSides;
      walls.triangles.insert(
        walls.triangles.end(), { a - roundSides, b - roundSides, b, a - roundSides, b, a });
    }
  }
}

} // namespace

ConvexVolume boxVolume(Vec3 corner, const std::array<Vec3, 3>& edges)
{
  SectionSurface walls;
  for (int index = 0; index < 8; ++index)
  {
    walls.points.push_back(
      corner + edges[0] * (index & 1) + edges[1] * (index >> 1 & 1) + edges[2] * (index >> 2));
  }
  for (const auto [a, b, c, d] : { std::array{ 0U, 2U, 3U, 1U }, { 4, 5, 7, 6 }, { 0, 1, 5, 4 },
         { 2, 6, 7, 3 }, { 0, 4, 6, 2 }, { 1, 3, 7, 5 } })
  {
    walls.triangles.insert(walls.triangles.end(), { a, b, c, a, c, d });
  }
  return withSides(std::move(walls));
}

ConvexVolume sphereVolume(Vec3 centre, double radius)
{
  SectionSurface walls;
  for (std::uint32_t ring = 0; ring <= roundSides / 2; ++ring)
  {
    const Vec3 slope = compass(360.0 * ring / roundSides);
    for (std::uint32_t side = 0; side < roundSides; ++side)
    {
      walls.normals.push_back(compass(360.0 * side / roundSides) * slope.x + Vec3{ 0, 0, slope.y });
      walls.points.push_back(centre + walls.normals.back() * radius);
    }
  }
  joinRings(walls);
  return withSides(std::move(walls));
}

ConvexVolume cylinderVolume(Vec3 centre, Vec3 axis, double radius, const Box& mesh)
{
  axis = axis / length(axis);
  const Vec3 middle = centre + axis * dot(mesh.centre() - centre, axis);
  const double reach = 0.501 * dot(absolute(axis), mesh.size());
  const Vec3 across = squareTo(axis);
  SectionSurface walls;
  for (const double end : { -reach, reach })
  {
    for (std::uint32_t side = 0; side < roundSides; ++side)
    {
      const Vec3 turn = compass(360.0 * side / roundSides);
      walls.normals.push_back(across * turn.x + cross(axis, across) * turn.y);
      walls.points.push_back(middle + axis * end + walls.normals.back() * radius);
    }
  }
  joinRings(walls);
  return withSides(std::move(walls));
}

ConvexVolume enclosedVolume(SectionSurface walls)
{
  walls.cutCoordinates.clear();
  const std::vector<HullFace> facets = facetsOf(walls);
  const std::size_t stride = walls.points.size() / 4096 + 1;
  const double tolerance = 2e-3 * length(boundsOf(walls.points).size());
  // Points that were rounded to floats at map coordinates tilt the smallest facets, whose planes
  // would then cut into the volume. The others bound it well enough.
  std::vector<std::uint8_t> bounds(facets.size(), 1);
  parallelFor(facets.size(),
    [&](std::size_t facet)
    {
      for (std::size_t point = 0; point < walls.points.size(); point += stride)
      {
        bounds[facet] &= facets[facet].side(walls.points[point]) <= tolerance ? 1 : 0;
      }
    });

  ConvexVolume volume;
  Vec3 opening{ 0, 0, 0 };
  double area = 0;
  double dented = 0;
  for (std::size_t facet = 0; facet < facets.size(); ++facet)
  {
    opening += facets[facet].side.slope * facets[facet].area;
    area += facets[facet].area;
    dented += bounds[facet] ? 0 : facets[facet].area;
    if (bounds[facet])
    {
      volume.sides.push_back(facets[facet].side);
    }
  }
  if (dented > 0.02 * area)
  {
    throw Error("A cut-out needs a convex surface, but SectionSurface has hollows. Delaunay 3D and "
                "Extract Surface give its convex hull.");
  }
  if (volume.sides.size() < 4 || length(opening) > 1e-3 * area)
  {
    throw Error("A cut-out needs a closed surface, but SectionSurface is open.");
  }
  volume.walls = std::move(walls);
  return volume;
}

} // namespace outcrop::sections
