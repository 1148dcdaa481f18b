#include "Core/Wireframe/VisibleClusters.h"

namespace outcrop::wireframe
{
namespace
{

/// How much more a function is at the best corner of a box than at its centre.
double reach(const Affine& side, Vec3 size)
{
  return dot(absolute(side.slope), size) / 2;
}

bool facesAway(const WireCluster& cluster, Vec3 centre, Vec3 size, const WireView& view)
{
  if (cluster.spread <= 0)
  {
    return false;
  }
  const Vec3 sight = view.isParallel ? -view.eye : centre - view.eye;
  // The least that any normal within the cone has in common with the line of sight.
  const double least = dot(sight, cluster.axis) * cluster.spread -
    length(cross(sight, cluster.axis)) * std::sqrt(1 - cluster.spread * cluster.spread);
  return least > (view.isParallel ? 0 : length(size) / 2);
}

} // namespace

VisibleClusters visibleClusters(const WireMesh& mesh, const WireView& view)
{
  // The sides of the frustum, which are positive within it.
  const Affine front = view.w.minus(-1, view.z);
  const std::array sides{ front, view.w.minus(1, view.x), view.w.minus(-1, view.x),
    view.w.minus(1, view.y), view.w.minus(-1, view.y) };
  const bool hidesInsides = view.isOpaque && front.constant > reach(front, mesh.bounds.size());

  std::vector<std::pair<double, const WireCluster*>> byDepth;
  for (const WireCluster& cluster : mesh.clusters)
  {
    const Vec3 centre = cluster.bounds.centre().as<double>();
    const Vec3 size = cluster.bounds.size().as<double>();
    const auto isWithin = [&](const Affine& side) { return side(centre) + reach(side, size) >= 0; };
    if (cluster.triangleCount > 0 && std::all_of(sides.begin(), sides.end(), isWithin) &&
      !(hidesInsides && cluster.isClosed && facesAway(cluster, centre, size, view)))
    {
      byDepth.emplace_back(front(centre), &cluster);
    }
  }
  std::sort(byDepth.begin(), byDepth.end());

  VisibleClusters visible;
  for (const auto& [depth, cluster] : byDepth)
  {
    (hidesInsides && cluster->isClosed ? visible.oneSided : visible.twoSided).push_back(cluster);
  }
  return visible;
}

} // namespace outcrop::wireframe
