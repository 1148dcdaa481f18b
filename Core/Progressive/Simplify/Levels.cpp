#include "Core/Progressive/Simplify/Levels.h"

#include "Core/Common/DisjointSets.h"
#include "Core/Common/Parallel.h"

#include <cstring>
#include <numeric>

namespace outcrop::progressive
{
namespace
{

template <typename Item>
Buffer<Item> firstOf(const Buffer<Item>& items, std::size_t count)
{
  Buffer<Item> first(count);
  parallelFor(count, [&](std::size_t index) { first[index] = items[index]; });
  return first;
}

/// For each of the first `count` vertices: the one that stands for it at a level.
Buffer<std::uint32_t> ancestorsAt(const ProgressiveMesh& mesh, std::size_t level, std::size_t count)
{
  const std::size_t present = mesh.vertexCount(level);
  Buffer<std::uint32_t> ancestors(count);
  std::iota(ancestors.begin(), ancestors.begin() + static_cast<std::ptrdiff_t>(present), 0);
  for (std::size_t vertex = present; vertex < count; ++vertex)
  {
    ancestors[vertex] = ancestors[mesh.splits[vertex - present + level].parent];
  }
  return ancestors;
}

void blend(const ProgressiveMesh& mesh, Geomorph morph, Buffer<Vec3>& positions)
{
  const Buffer<Vec3> coarse = positionsAt(mesh, morph.level);
  const Buffer<std::uint32_t> ancestors = ancestorsAt(mesh, morph.level, positions.size());
  parallelFor(positions.size(),
    [&](std::size_t vertex)
    {
      const Vec3 goal = coarse[ancestors[vertex]];
      Vec3& at = positions[vertex];
      at = morph.share >= 1 ? goal : at + (goal - at) * morph.share;
    });
}

} // namespace

float steppedError(float error)
{
  constexpr std::uint32_t step = 1U << 19;
  std::uint32_t bits = 0;
  std::memcpy(&bits, &error, sizeof(bits));
  bits = (bits + step - 1) / step * step;
  std::memcpy(&error, &bits, sizeof(bits));
  return error;
}

DetailGoal DetailGoal::inTriangles(std::size_t whole) const
{
  return measure == Measure::Fraction
    ? DetailGoal{ Measure::Triangles, std::round(value * static_cast<double>(whole)) }
    : *this;
}

std::size_t levelFor(const ProgressiveMesh& mesh, DetailGoal goal)
{
  goal = goal.inTriangles(mesh.triangles.size());
  const auto needsSplit = [&](const VertexSplit& split)
  {
    const std::size_t after = &split - mesh.splits.data() + 1;
    switch (goal.measure)
    {
      case DetailGoal::Measure::Error:
        return split.error > goal.value;
      case DetailGoal::Measure::Vertices:
        return static_cast<double>(mesh.vertexCount(after)) <= goal.value;
      default:
        return static_cast<double>(mesh.triangleCount(after)) <= goal.value;
    }
  };
  std::size_t level =
    std::partition_point(mesh.splits.begin(), mesh.splits.end(), needsSplit) - mesh.splits.begin();
  while (mesh.isTied(level))
  {
    level = goal.measure == DetailGoal::Measure::Error ? level + 1 : level - 1;
  }
  return level;
}

Buffer<Vec3> positionsAt(const ProgressiveMesh& mesh, std::size_t level)
{
  Buffer<Vec3> positions = firstOf(mesh.positions, mesh.vertexCount(level));
  for (std::size_t split = mesh.splits.size(); split-- > level;)
  {
    if (mesh.splits[split].parent < positions.size())
    {
      positions[mesh.splits[split].parent] = mesh.merged[split];
    }
  }
  return positions;
}

Buffer<TriangleIds> trianglesAt(const ProgressiveMesh& mesh, std::size_t level)
{
  const Buffer<std::uint32_t> ancestors = ancestorsAt(mesh, level, mesh.positions.size());
  Buffer<TriangleIds> triangles(mesh.triangleCount(level));
  parallelFor(triangles.size(),
    [&](std::size_t triangle)
    {
      const auto [a, b, c] = mesh.triangles[triangle];
      triangles[triangle] = { ancestors[a], ancestors[b], ancestors[c] };
    });
  return triangles;
}

WedgeForest::WedgeForest(
  const ProgressiveMesh& mesh, const ValueSources& sources, std::size_t level)
  : parents(sources.points.size(), noIndex)
  , splits(sources.points.size(), noIndex)
  , roots(sources.points.size())
  , ofSplit(mesh.splits.size())
{
  const Buffer<TriangleIds>& wedges = sources.wedges.empty() ? mesh.triangles : sources.wedges;
  std::iota(roots.begin(), roots.end(), 0);
  const auto rootOf = [&](std::uint32_t wedge) { return rootIn(roots, wedge); };
  for (std::size_t index = mesh.splits.size(); index-- > level;)
  {
    const VertexSplit& split = mesh.splits[index];
    // Both triangles are looked at first, so that a seam which ends here keeps its two sides.
    std::array<std::array<std::uint32_t, 2>, 2> pairs{};
    for (std::uint32_t side = 0; side < split.triangleCount(); ++side)
    {
      const TriangleIds& corners = wedges[split.firstTriangle + side];
      const std::size_t parent = split.parentCorner() + side;
      pairs[side] = { rootOf(corners[parent]), rootOf(corners[1 - parent]) };
    }
    ofSplit[index] = pairs[0][0];
    for (std::uint32_t side = 0; side < split.triangleCount(); ++side)
    {
      const auto [kept, lost] = pairs[side];
      if (roots[lost] == lost && rootOf(kept) != lost)
      {
        parents[lost] = roots[lost] = kept;
        splits[lost] = static_cast<std::uint32_t>(index);
      }
    }
  }
  for (std::uint32_t wedge = 0; wedge < roots.size(); ++wedge)
  {
    roots[wedge] = rootOf(wedge);
  }
}

LevelMesh meshAt(
  const ProgressiveMesh& mesh, const ValueSources& sources, std::size_t level, Geomorph morph)
{
  LevelMesh result{ positionsAt(mesh, level), {}, trianglesAt(mesh, level), {} };
  result.cells = firstOf(sources.cells, result.triangles.size());
  if (morph.moves(level))
  {
    blend(mesh, morph, result.positions);
  }
  const auto undoPoints = [&](Buffer<std::uint32_t>& points, const auto& wedgeOf)
  {
    for (std::size_t split = sources.mergedPoints.size(); split-- > level;)
    {
      if (sources.mergedPoints[split] != noIndex && wedgeOf(split) < points.size())
      {
        points[wedgeOf(split)] = sources.mergedPoints[split];
      }
    }
  };
  if (sources.wedges.empty())
  {
    result.points = firstOf(sources.points, result.positions.size());
    undoPoints(result.points, [&](std::size_t split) { return mesh.splits[split].parent; });
    return result;
  }

  const WedgeForest forest(mesh, sources, level);
  Buffer<std::uint32_t> points = sources.points;
  undoPoints(points, [&](std::size_t split) { return forest.ofSplit[split]; });
  const Buffer<Vec3> ofVertices = std::exchange(result.positions, {});
  Buffer<std::uint32_t> numbers(points.size(), noIndex);
  for (std::size_t triangle = 0; triangle < result.triangles.size(); ++triangle)
  {
    for (std::size_t corner = 0; corner < 3; ++corner)
    {
      std::uint32_t& id = result.triangles[triangle][corner];
      const std::uint32_t wedge = forest.roots[sources.wedges[triangle][corner]];
      if (numbers[wedge] == noIndex)
      {
        numbers[wedge] = static_cast<std::uint32_t>(result.points.size());
        result.points.push_back(points[wedge]);
        result.positions.push_back(ofVertices[id]);
      }
      id = numbers[wedge];
    }
  }
  return result;
}

void separateNormals(LevelMesh& fromAll, const ProgressiveMesh& mesh,
  const ValueSources& withoutNormals, std::size_t level)
{
  const LevelMesh smooth = meshAt(mesh, withoutNormals, level);
  fromAll.normalPoints = fromAll.points;
  for (std::size_t corner = 0; corner < 3 * smooth.triangles.size(); ++corner)
  {
    fromAll.points[fromAll.triangles[corner / 3][corner % 3]] =
      smooth.points[smooth.triangles[corner / 3][corner % 3]];
  }
}

std::vector<LevelMesh> blocksOf(LevelMesh mesh, const std::vector<std::size_t>& firstCells)
{
  std::vector<LevelMesh> blocks(firstCells.size());
  if (blocks.size() == 1)
  {
    blocks[0] = std::move(mesh);
    return blocks;
  }
  Buffer<std::uint32_t> numbers(mesh.points.size(), noIndex);
  for (std::size_t triangle = 0; triangle < mesh.triangles.size(); ++triangle)
  {
    const auto after = std::upper_bound(firstCells.begin(), firstCells.end(), mesh.cells[triangle]);
    LevelMesh& block = blocks[after - firstCells.begin() - 1];
    block.cells.push_back(mesh.cells[triangle]);
    for (std::uint32_t& id : block.triangles.emplace_back(mesh.triangles[triangle]))
    {
      if (numbers[id] == noIndex)
      {
        numbers[id] = static_cast<std::uint32_t>(block.points.size());
        block.points.push_back(mesh.points[id]);
        block.positions.push_back(mesh.positions[id]);
        if (!mesh.normalPoints.empty())
        {
          block.normalPoints.push_back(mesh.normalPoints[id]);
        }
      }
      id = numbers[id];
    }
  }
  return blocks;
}

Simplified hierarchyUpTo(
  const ProgressiveMesh& mesh, const ValueSources& sources, std::size_t level)
{
  Simplified part;
  part.mesh = { positionsAt(mesh, level), trianglesAt(mesh, level), firstOf(mesh.splits, level),
    firstOf(mesh.merged, level), firstOf(mesh.deviations, level), mesh.error(level) };
  part.points.resize(part.mesh.positions.size());
  part.cells.resize(part.mesh.triangles.size());
  std::iota(part.points.begin(), part.points.end(), 0);
  std::iota(part.cells.begin(), part.cells.end(), 0);
  if (!sources.wedges.empty())
  {
    part.cornerPoints = meshAt(mesh, sources, level).triangles;
    for (std::size_t corner = 0; corner < 3 * part.cells.size(); ++corner)
    {
      part.points[part.mesh.triangles[corner / 3][corner % 3]] =
        part.cornerPoints[corner / 3][corner % 3];
    }
  }
  return part;
}

} // namespace outcrop::progressive
