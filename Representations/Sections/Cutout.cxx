#include "Representations/Sections/Cutout.h"

namespace outcrop::sections
{

SectionPart cutoutPart(
  const ConvexVolume& volume, const wireframe::WireMesh& faces, const Box& mesh, bool isPiece)
{
  // The walls stand a hair's breadth within what is kept. So the outer faces overlap them however
  // both are rounded, and a wall that lies on faces of cells shows the kept ones.
  const Box bounds = boundsOf(volume.walls.points);
  const double change = 1e-4 * std::min(1.0, length(mesh.size()) / length(bounds.size()));
  const Vec3 centre = centreOf(volume.walls.points);
  auto walls = std::make_shared<SectionSurface>(volume.walls);
  for (Vec3& point : walls->points)
  {
    point += (point - centre) * (isPiece ? -change : change);
  }
  SectionPart part = surfacePart(walls);
  // A wall just outside a flat side of the mesh is within the search's tolerance of large cells,
  // and would close the hole.
  if (auto* polygons = std::get_if<std::vector<Polygon>>(&part.shape))
  {
    const auto isOutside = [&](const Polygon& wall) { return !boundsOf(wall).touches(mesh); };
    polygons->erase(std::remove_if(polygons->begin(), polygons->end(), isOutside), polygons->end());
  }
  part.sides = volume.sides;
  part.isPiece = isPiece;
  part.faces =
    std::make_shared<const wireframe::CutFaces>(wireframe::cutFaces(faces, volume.sides, isPiece));
  return part;
}

SectionPart surfacePart(const std::shared_ptr<const SectionSurface>& surface)
{
  // Only triangles that are cut along the same pixels join without cracks.
  const std::size_t planes = surface->cutCoordinates.empty() ? flatParts(*surface).size() : 0;
  if (planes > 0 && planes <= 64 && surface->triangles.size() <= 6 * planes)
  {
    if (std::vector<Polygon> polygons = polygonsOf(*surface); polygons.size() == planes)
    {
      return { std::move(polygons) };
    }
  }
  return { PosedSurface{ surface, {} } };
}

} // namespace outcrop::sections
