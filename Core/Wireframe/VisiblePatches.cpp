#include "Core/Wireframe/VisiblePatches.h"

namespace outcrop
{
namespace
{

/// How much more a function is at the best corner of a box than at its centre.
double reach(const Affine& side, Vec3 size)
{
  return dot(absolute(side.slope), size) / 2;
}

bool facesAway(const WirePatch& patch, Vec3 centre, Vec3 size, const WireView& view)
{
  if (patch.spread <= 0)
  {
    return false;
  }
  const Vec3 sight = view.isParallel ? -view.eye : centre - view.eye;
  // The least that any normal within the cone has in common with the line of sight.
  const double least = dot(sight, patch.axis) * patch.spread -
    length(cross(sight, patch.axis)) * std::sqrt(1 - patch.spread * patch.spread);
  return least > (view.isParallel ? 0 : length(size) / 2);
}

} // namespace

VisiblePatches visiblePatches(const WireMesh& mesh, const WireView& view)
{
  // The sides of the frustum, which are positive within it.
  const Affine front = view.w.minus(-1, view.z);
  const std::array sides{ front, view.w.minus(1, view.x), view.w.minus(-1, view.x),
    view.w.minus(1, view.y), view.w.minus(-1, view.y) };
  const bool hidesInsides = view.isOpaque && front.constant > reach(front, mesh.bounds.size());

  std::vector<std::pair<double, const WirePatch*>> byDepth;
  for (const WirePatch& patch : mesh.patches)
  {
    const Vec3 centre = patch.bounds.centre().as<double>();
    const Vec3 size = patch.bounds.size().as<double>();
    const auto isWithin = [&](const Affine& side) { return side(centre) + reach(side, size) >= 0; };
    if (patch.triangleCount > 0 && std::all_of(sides.begin(), sides.end(), isWithin) &&
      !(hidesInsides && patch.isClosed && facesAway(patch, centre, size, view)))
    {
      byDepth.emplace_back(front(centre), &patch);
    }
  }
  std::sort(byDepth.begin(), byDepth.end());

  VisiblePatches visible;
  for (const auto& [depth, patch] : byDepth)
  {
    (hidesInsides && patch->isClosed ? visible.oneSided : visible.twoSided).push_back(patch);
  }
  return visible;
}

} // namespace outcrop
