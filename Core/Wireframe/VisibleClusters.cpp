#include "Core/Wireframe/VisibleClusters.h"

#include "Core/Geometry/Frustum.h"

namespace outcrop::wireframe
{
namespace
{

bool facesAway(const WireCluster& cluster, Vec3 centre, Vec3 size, const Camera& view)
{
  if (cluster.spread <= 0)
  {
    return false;
  }
  const Vec3 sight = view.sightTo(centre);
  // The least that any normal within the cone has in common with the line of sight.
  const double least = dot(sight, cluster.axis) * cluster.spread -
    length(cross(sight, cluster.axis)) * std::sqrt(1 - cluster.spread * cluster.spread);
  return least > (view.isParallel ? 0 : length(size) / 2);
}

} // namespace

VisibleClusters visibleClusters(const WireMesh& mesh, const Camera& view, bool isOpaque)
{
  const Frustum seen(view, Frustum::Ends::Near);
  const Affine front = view.w.minus(-1, view.z);
  const Vec3 half = mesh.bounds.size() / 2;
  const bool hidesInsides = isOpaque && front.lowestIn(Box{ -half, half }) > 0;

  std::vector<std::pair<double, const WireCluster*>> byDepth;
  for (const WireCluster& cluster : mesh.clusters)
  {
    const Vec3 centre = cluster.bounds.centre().as<double>();
    const Vec3 size = cluster.bounds.size().as<double>();
    if (cluster.triangleCount > 0 && seen.meets(cluster.bounds) &&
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
