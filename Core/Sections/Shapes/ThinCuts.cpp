#include "Core/Sections/Shapes/ThinCuts.h"

#include "Core/Sections/Regions/SectionRegion.h"

namespace outcrop::sections
{
namespace
{

using wireframe::ThinMesh;

/// Narrows a stroke, given by its ends' shares of three corners, to a polygon whose plane it is in.
bool keepWithin(const Polygon& polygon, const std::array<Vec3, 3>& corners, Vec3& from, Vec3& to)
{
  const Vec3 area = areaOf(polygon);
  for (std::size_t index = 0; index < polygon.size(); ++index)
  {
    const Vec3 start = polygon[index];
    const Vec3 inwards = cross(area, polygon[(index + 1) % polygon.size()] - start);
    const Vec3 depths{ dot(inwards, corners[0] - start), dot(inwards, corners[1] - start),
      dot(inwards, corners[2] - start) };
    const double first = dot(depths, from);
    const double last = dot(depths, to);
    if (first < 0 && last < 0)
    {
      return false;
    }
    if (first < 0 || last < 0)
    {
      (first < 0 ? from : to) = from + (to - from) * (first / (first - last));
    }
  }
  return true;
}

/// `touch` is the height within which a corner counts as on the plane.
template <std::size_t Corners>
void cutThinPiece(const ThinMesh& mesh, const ThinMesh::Piece<Corners>& piece,
  const std::array<Vec3, 3>& corners, const Polygon& polygon, Vec3 normal, double touch,
  wireframe::Strokes& strokes)
{
  Vec3 heights{};
  for (int corner = 0; corner < 3; ++corner)
  {
    const double height = dot(normal, corners[corner] - polygon[0]);
    heights[corner] = std::abs(height) > touch ? height : 0;
  }
  const auto shares = [](int corner) {
    return Vec3i{ corner == 0, corner == 1, corner == 2 }.as<double>();
  };
  std::vector<Vec3> ends;
  for (int corner = 0; corner < static_cast<int>(Corners); ++corner)
  {
    const int next = (corner + 1) % 3;
    if (heights[corner] == 0)
    {
      ends.push_back(shares(corner));
    }
    else if (next < static_cast<int>(Corners) && heights[corner] * heights[next] < 0)
    {
      const double share = heights[corner] / (heights[corner] - heights[next]);
      ends.push_back(shares(corner) * (1 - share) + shares(next) * share);
    }
  }
  if ((Corners == 2 ? !ends.empty() : ends.size() == 2) && isFinite(heights))
  {
    Vec3 from = ends.front();
    Vec3 to = ends.back();
    if (keepWithin(polygon, corners, from, to))
    {
      mesh.addStroke(piece, from, to, strokes);
    }
  }
}

} // namespace

wireframe::Strokes cutThinMesh(
  const ThinMesh& mesh, const std::vector<Vec3>& positions, const std::vector<Polygon>& polygons)
{
  wireframe::Strokes strokes;
  if (polygons.empty() || mesh.empty())
  {
    return strokes;
  }
  const Box bounds = wireframe::finiteBoundsOf(positions);
  const double touch = 1e-7 * largest(bounds.size());
  const SectionRegion region(polygons, bounds);
  SectionRegion::Slabs slabs;
  const auto cutAll = [&](const auto& pieces)
  {
    for (const auto& piece : pieces)
    {
      const std::array corners{ positions[piece.corners[0]], positions[piece.corners[1]],
        positions[piece.corners.back()] };
      region.findSlabs({ min(corners[0], min(corners[1], corners[2])),
                         max(corners[0], max(corners[1], corners[2])) },
        slabs);
      for (const SectionRegion::Slab* slab : slabs)
      {
        if (slab->normal != Vec3{ 0, 0, 0 })
        {
          cutThinPiece(
            mesh, piece, corners, polygons[region.polygonOf(*slab)], slab->normal, touch, strokes);
        }
      }
    }
  };
  cutAll(mesh.triangles);
  cutAll(mesh.segments);
  return strokes;
}

} // namespace outcrop::sections
