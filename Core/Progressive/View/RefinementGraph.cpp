#include "Core/Progressive/View/RefinementGraph.h"

#include "Core/Common/DisjointSets.h"
#include "Core/Common/Parallel.h"
#include "Core/Progressive/Simplify/Levels.h"

#include <numeric>

namespace outcrop::progressive
{
namespace
{

struct NormalBall
{
  Vec3f centre;
  /// Negative while it is empty.
  float radius;

  void add(const NormalBall& other)
  {
    const float apart = length(other.centre - centre);
    if (radius < 0 || other.radius >= apart + radius)
    {
      *this = other;
    }
    else if (other.radius >= 0 && radius < apart + other.radius)
    {
      const float grown = (radius + apart + other.radius) / 2;
      centre += (other.centre - centre) * ((grown - radius) / apart);
      radius = grown;
    }
  }
};

/// What is known of a vertex as the splits are undone.
struct VertexBounds
{
  Vec3f at;
  float radius;
  NormalBall normals;
};

/// For each vertex: whether its part has no border and a positive volume.
std::vector<bool> solidVertices(const ProgressiveMesh& mesh, Vec3 origin)
{
  std::vector<std::uint32_t> parts(mesh.positions.size());
  std::iota(parts.begin(), parts.end(), 0);
  const auto partOf = [&](std::uint32_t vertex) { return rootIn(parts, vertex); };
  // Round a vertex that is not on a border, each neighbour comes once before it and once after.
  std::vector<std::uint32_t> unpaired(mesh.vertexCount(0));
  for (const TriangleIds& ids : trianglesAt(mesh, 0))
  {
    for (std::size_t corner = 0; corner < 3; ++corner)
    {
      unpaired[ids[corner]] ^= ids[(corner + 1) % 3] ^ ids[(corner + 2) % 3];
      parts[partOf(ids[corner])] = partOf(ids[0]);
    }
  }
  for (std::uint32_t vertex = 0; vertex < parts.size(); ++vertex)
  {
    parts[vertex] = vertex < unpaired.size() ? partOf(vertex)
                                             : parts[mesh.splits[vertex - unpaired.size()].parent];
  }
  std::vector<double> volumes(unpaired.size());
  for (const auto& [a, b, c] : mesh.triangles)
  {
    const Vec3 first = mesh.positions[a];
    volumes[parts[a]] +=
      dot(first - origin, cross(mesh.positions[b] - first, mesh.positions[c] - first));
  }
  for (std::size_t vertex = 0; vertex < unpaired.size(); ++vertex)
  {
    volumes[parts[vertex]] = unpaired[vertex] == 0 ? volumes[parts[vertex]] : 0;
  }
  std::vector<bool> isSolid(parts.size());
  std::transform(parts.begin(), parts.end(), isSolid.begin(),
    [&](std::uint32_t part) { return volumes[part] > 0; });
  return isSolid;
}

Buffer<VertexBounds> leafBounds(const ProgressiveMesh& mesh, Vec3 origin)
{
  Buffer<VertexBounds> leaves(mesh.positions.size());
  parallelFor(leaves.size(),
    [&](std::size_t vertex) {
      leaves[vertex] = { (mesh.positions[vertex] - origin).as<float>(), 0, { {}, -1 } };
    });
  for (const TriangleIds& ids : mesh.triangles)
  {
    const Vec3 u = mesh.positions[ids[1]] - mesh.positions[ids[0]];
    const Vec3 v = mesh.positions[ids[2]] - mesh.positions[ids[0]];
    const auto longest =
      static_cast<float>(std::sqrt(std::max({ dot(u, u), dot(v, v), dot(u - v, u - v) })));
    const double area = length(cross(u, v));
    const NormalBall normal =
      area > 0 ? NormalBall{ (cross(u, v) / area).as<float>(), 0 } : NormalBall{ {}, -1 };
    for (const std::uint32_t vertex : ids)
    {
      leaves[vertex].radius = std::max(leaves[vertex].radius, longest);
      leaves[vertex].normals.add(normal);
    }
  }
  return leaves;
}

} // namespace

RefinementGraph::RefinementGraph(const ProgressiveMesh& mesh, const Progress& progress)
  : nodes(mesh.splits.size())
  , firstNeeds(mesh.splits.size() + 1, 0)
  , roots(mesh.positions.size(), noIndex)
  , isTied(mesh.splits.size() + 1)
{
  for (const Vec3 at : mesh.positions)
  {
    bounds.add(at);
  }
  Buffer<VertexBounds> vertices;
  parallelTasks(2,
    [&](std::size_t task)
    {
      if (task == 0)
      {
        vertices = leafBounds(mesh, bounds.centre());
        return;
      }
      isSolid = solidVertices(mesh, bounds.centre());
    });

  for (auto index = static_cast<std::uint32_t>(nodes.size()); index-- > 0;)
  {
    if (index % (8 * chunkSize) == 0)
    {
      progress.report(1 - 0.5 * index / static_cast<double>(nodes.size()));
    }
    const VertexSplit& split = mesh.splits[index];
    VertexBounds& parent = vertices[split.parent];
    const VertexBounds& child = vertices[mesh.childOf(index)];
    isTied[index] = mesh.isTied(index);
    Node& node = nodes[index];
    node.at = (mesh.merged[index] - bounds.centre()).as<float>();
    node.radius = std::max(
      length(parent.at - node.at) + parent.radius, length(child.at - node.at) + child.radius);
    node.waiting = { std::exchange(roots[split.parent], index), roots[mesh.childOf(index)], noIndex,
      noIndex };
    for (std::size_t side = 0; side < 2; ++side)
    {
      if (const std::uint32_t wing = side == 0 ? split.left : split.right; wing != noIndex)
      {
        node.waiting[2 + side] = roots[wing];
        node.radius = std::max(node.radius, length(vertices[wing].at - node.at));
      }
    }
    parent.at = node.at;
    parent.radius = node.radius;
    parent.normals.add(child.normals);
    for (int axis = 0; axis < 3; ++axis)
    {
      node.axis[axis] = static_cast<std::int8_t>(parent.normals.centre[axis] * 127);
    }
    // The 3 covers what rounding takes from the axis and from the spread.
    node.spread = isSolid[split.parent]
      ? static_cast<std::uint8_t>(std::min(std::abs(parent.normals.radius) * 127 + 3, 254.0F))
      : 255;
  }
  roots.resize(mesh.vertexCount(0));
  roots.shrink_to_fit();
  isSolid.resize(roots.size());
  vertices = {};

  const auto forNeeds = [&](const auto& visit)
  {
    for (std::uint32_t split = 0; split < nodes.size(); ++split)
    {
      for (const std::uint32_t later : nodes[split].waiting)
      {
        if (later != noIndex)
        {
          visit(split, firstNeeds[later]);
        }
      }
    }
  };
  forNeeds([](std::uint32_t /*split*/, std::uint32_t& count) { ++count; });
  std::partial_sum(firstNeeds.begin(), firstNeeds.end(), firstNeeds.begin());
  needs.resize(firstNeeds.back());
  forNeeds([&](std::uint32_t split, std::uint32_t& end) { needs[--end] = split; });
}

Buffer<float> errorsWithColors(const ProgressiveMesh& mesh, const ValueSources& sources,
  const RefinementGraph& graph, const std::uint8_t* colors, bool areOnCells, int tolerance)
{
  // The highest of each channel, and of its complement.
  using Extremes = std::array<std::uint8_t, 8>;
  const auto widen = [](Extremes& own, const Extremes& other)
  {
    for (std::size_t channel = 0; channel < own.size(); ++channel)
    {
      own[channel] = std::max(own[channel], other[channel]);
    }
  };
  const auto extremesOf = [&](std::size_t row)
  {
    Extremes own{};
    for (std::size_t channel = 0; channel < 4; ++channel)
    {
      own[channel] = colors[4 * row + channel];
      own[4 + channel] = 255 - own[channel];
    }
    return own;
  };
  const Buffer<TriangleIds>& wedges = sources.wedges.empty() ? mesh.triangles : sources.wedges;
  Buffer<Extremes> extremes(mesh.positions.size(), Extremes{});
  for (std::size_t triangle = 0; triangle < wedges.size(); ++triangle)
  {
    Extremes own{};
    for (std::size_t corner = 0; corner < (areOnCells ? 1 : 3); ++corner)
    {
      widen(own,
        extremesOf(
          areOnCells ? sources.cells[triangle] : sources.points[wedges[triangle][corner]]));
    }
    for (const std::uint32_t vertex : mesh.triangles[triangle])
    {
      widen(extremes[vertex], own);
    }
  }
  Buffer<float> errors = mesh.deviations;
  for (std::size_t split = errors.size(); split-- > 0;)
  {
    Extremes& own = extremes[mesh.splits[split].parent];
    widen(own, extremes[mesh.childOf(split)]);
    for (std::size_t channel = 0; channel < 4; ++channel)
    {
      if (own[channel] + own[4 + channel] - 255 > tolerance)
      {
        // A colour is then misplaced by about this much.
        errors[split] = std::max(errors[split], graph.nodes[split].radius / 4);
      }
    }
  }
  return errors;
}

} // namespace outcrop::progressive
