#include "Core/Progressive/Simplify/Wedges.h"

#include "Core/Common/Parallel.h"
#include "Core/Progressive/Simplify/VertexTree.h"

namespace outcrop::progressive
{
namespace
{

/// Gives each vertex its first wedge under its own number. Returns which vertices have more.
std::vector<bool> findWedges(
  const Simplified& simplified, const SameValues& sameValues, ValueSources& sources)
{
  const Buffer<TriangleIds>& triangles = simplified.mesh.triangles;
  std::vector<bool> isOnSeam(simplified.points.size());
  sources.points.assign(simplified.points.size(), noIndex);
  sources.wedges.resize(triangles.size());
  // Lists of the wedges of each vertex, the newest second.
  Buffer<std::uint32_t> nextWedges(sources.points.size(), noIndex);
  for (std::size_t corner = 0; corner < 3 * triangles.size(); ++corner)
  {
    const std::uint32_t vertex = triangles[corner / 3][corner % 3];
    const std::uint32_t point = simplified.cornerPoints[corner / 3][corner % 3];
    if (sources.points[vertex] == noIndex)
    {
      sources.points[vertex] = point;
    }
    std::uint32_t wedge = vertex;
    // The tip of a faceted cone has a wedge for each of its triangles.
    constexpr int mostTries = 64;
    for (int tries = 0; wedge != noIndex && sources.points[wedge] != point &&
         !sameValues(sources.points[wedge], point);
         ++tries)
    {
      wedge = tries < mostTries ? nextWedges[wedge] : noIndex;
    }
    if (wedge == noIndex)
    {
      wedge = static_cast<std::uint32_t>(sources.points.size());
      sources.points.push_back(point);
      nextWedges.push_back(std::exchange(nextWedges[vertex], wedge));
      isOnSeam[vertex] = true;
    }
    sources.wedges[corner / 3][corner % 3] = wedge;
  }
  if (sources.points.size() == simplified.points.size())
  {
    sources.wedges = Buffer<TriangleIds>();
  }
  return isOnSeam;
}

/// Goes down from a split, always to the nearer side.
std::uint32_t nearestLeaf(const ProgressiveMesh& mesh, const VertexTree& tree, std::uint32_t split)
{
  const Vec3 goal = mesh.merged[split];
  std::uint32_t vertex = mesh.splits[split].parent;
  while (split != noIndex)
  {
    const std::uint32_t child = mesh.childOf(split);
    const Vec3 toParent = positionBefore(mesh, vertex, tree.nextSplits[split]) - goal;
    const Vec3 toChild = positionBefore(mesh, child, tree.firstSplits[child]) - goal;
    const bool isChild = dot(toChild, toChild) < dot(toParent, toParent);
    vertex = isChild ? child : vertex;
    split = isChild ? tree.firstSplits[child] : tree.nextSplits[split];
  }
  return vertex;
}

void followMoves(const ProgressiveMesh& mesh, std::vector<bool> isOnSeam, ValueSources& sources)
{
  const VertexTree tree(mesh);
  Buffer<std::uint32_t>& leaves = sources.mergedPoints;
  leaves.resize(mesh.splits.size());
  parallelFor(leaves.size(),
    [&](std::size_t split)
    { leaves[split] = nearestLeaf(mesh, tree, static_cast<std::uint32_t>(split)); });

  Buffer<std::uint32_t> current(mesh.positions.size(), noIndex);
  for (std::size_t split = leaves.size(); split-- > 0;)
  {
    const std::uint32_t parent = mesh.splits[split].parent;
    isOnSeam[parent] = isOnSeam[parent] || isOnSeam[mesh.childOf(split)];
    const std::uint32_t leaf = std::exchange(leaves[split], noIndex);
    const Vec3 toOld =
      mesh.positions[current[parent] == noIndex ? parent : current[parent]] - mesh.merged[split];
    const Vec3 toNew = mesh.positions[leaf] - mesh.merged[split];
    // Each change costs a file one more row of values.
    if (!isOnSeam[parent] && 2 * dot(toNew, toNew) < dot(toOld, toOld))
    {
      current[parent] = leaf;
      leaves[split] = sources.points[leaf];
    }
  }
}

} // namespace

ValueSources valueSources(const Simplified& simplified, const SameValues& sameValues)
{
  ValueSources sources;
  sources.cells = simplified.cells;
  std::vector<bool> isOnSeam(simplified.points.size());
  if (sameValues && !simplified.cornerPoints.empty())
  {
    isOnSeam = findWedges(simplified, sameValues, sources);
  }
  else
  {
    sources.points = simplified.points;
  }
  if (sameValues)
  {
    followMoves(simplified.mesh, std::move(isOnSeam), sources);
  }
  return sources;
}

} // namespace outcrop::progressive
