#include "Core/Sections/SectionPlanes.h"

namespace outcrop
{

Vec3 normalTowardsCells(Vec3 normal, Vec3 point)
{
  normal = normal / length(normal);
  const double lowest = -Lattice::filled * dot(absolute(normal), Vec3{ 1, 1, 1 });
  // Further in, a nudge of 1/2048 of a voxel cannot leave the box.
  return dot(normal, point) < lowest + Lattice::reach / 1024 ? -normal : normal;
}

std::vector<PlanePatch> planePatches(
  const SectionPlanes& planes, const Lattice& lattice, const LatticeView& view)
{
  const Vec3 unit = planes.normal / length(planes.normal);
  const double stretch = length(unit * lattice.step);
  const Vec3 normal = unit * lattice.step / stretch;
  std::vector<double> heights;
  for (const double offset : planes.offsets)
  {
    const double height = (dot(unit, planes.origin - lattice.centre) + offset) / stretch;
    if (std::isfinite(height))
    {
      heights.push_back(height);
    }
  }
  // A plane given twice would look twice as opaque.
  std::sort(heights.begin(), heights.end());
  heights.erase(std::unique(heights.begin(), heights.end()), heights.end());
  const double eye = dot(normal, view.eye);
  std::sort(heights.begin(), heights.end(),
    [&](double a, double b) { return std::abs(a - eye) < std::abs(b - eye); });

  std::vector<PlanePatch> patches;
  for (const double height : heights)
  {
    Polygon polygon = planeInBox(normal, height, Lattice::box());
    for (const HalfSpace& side : view.sides)
    {
      polygon = clipPolygon(polygon, side.normal, side.offset);
    }
    if (polygon.size() > 2)
    {
      patches.push_back({ polygon, normalTowardsCells(normal, normal * height) });
    }
  }
  return patches;
}

} // namespace outcrop
