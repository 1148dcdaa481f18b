#include "Core/Progressive/Simplify/Simplifier.h"

#include "Core/Common/Parallel.h"
#include "Core/Progressive/Simplify/CollapseRounds.h"

#include <numeric>

namespace outcrop::progressive
{
namespace
{

/// The records, from the last round to the first. Within a round they go by their vertex's place
/// in a depth-first walk of the hierarchy, which a file can give in a few bits.
Buffer<std::uint32_t> splitOrder(
  const CollapseHistory& history, const Buffer<std::uint32_t>& roots, std::size_t vertexCount)
{
  const Buffer<CollapseRecord>& records = history.records;
  Buffer<std::uint32_t> places(vertexCount, 1);
  Buffer<std::uint64_t> keys(records.size());
  // First the number of leaves below each vertex, and then the place of its first.
  for (std::size_t index = 0; index < records.size(); ++index)
  {
    keys[index] = places[records[index].kept];
    places[records[index].kept] += places[records[index].lost];
  }
  std::uint32_t total = 0;
  for (const std::uint32_t root : roots)
  {
    total += std::exchange(places[root], total);
  }
  for (std::size_t index = records.size(); index-- > 0;)
  {
    const std::uint64_t place = places[records[index].kept];
    places[records[index].lost] = static_cast<std::uint32_t>(place + keys[index]);
    keys[index] = place << 32 | index;
  }

  Buffer<std::uint32_t> order(records.size());
  parallelTasks(history.rounds.size(),
    [&](std::size_t round)
    {
      const std::size_t begin = round == 0 ? 0 : history.rounds[round - 1].end;
      const std::size_t end = history.rounds[round].end;
      history.rounds[round].isJoint ? std::reverse(keys.data() + begin, keys.data() + end)
                                    : std::sort(keys.data() + begin, keys.data() + end);
      std::copy(keys.data() + begin, keys.data() + end, order.data() + (order.size() - end));
    });
  return order;
}

/// What is left of the CollapseMesh once its memory is freed.
struct Remains
{
  CollapseHistory history;
  Buffer<std::uint32_t> vertices;
  std::vector<std::uint32_t> triangles;
  CollapseFrame frame;
};

Remains collapse(
  Manifold& manifold, TriangleSoup& soup, const SimplifyOptions& options, const Progress& progress)
{
  CollapseMesh mesh(manifold, soup, options);
  manifold.edges = Buffer<std::uint32_t>();
  if (!manifold.isRejoined)
  {
    soup.triangles = Buffer<TriangleIds>();
  }
  CollapseHistory history = collapseAll(mesh, options, progress);
  return { std::move(history), mesh.names, mesh.remainingTriangles(), mesh.frame };
}

} // namespace

Simplified simplify(TriangleSoup soup, const SimplifyOptions& options, const Progress& progress)
{
  Manifold manifold = makeManifold(soup, progress.part(0, 0.15));
  const Remains remains = collapse(manifold, soup, options, progress.part(0.15, 0.9));
  const Buffer<CollapseRecord>& records = remains.history.records;
  const Buffer<std::uint32_t> order =
    splitOrder(remains.history, remains.vertices, manifold.points.size());

  Simplified result;
  result.refusals = remains.history.refusals;
  ProgressiveMesh& mesh = result.mesh;
  const std::size_t baseVertices = remains.vertices.size();
  Buffer<std::uint32_t> numbers(manifold.points.size());
  mesh.positions.resize(numbers.size());
  result.points.resize(numbers.size());
  mesh.splits.resize(order.size());
  mesh.deviations.resize(order.size());
  parallelFor(numbers.size(),
    [&](std::size_t vertex)
    {
      std::uint32_t name = 0;
      if (vertex < baseVertices)
      {
        name = remains.vertices[vertex];
      }
      else
      {
        const std::size_t split = vertex - baseVertices;
        const CollapseRecord& record = records[order[split]];
        name = record.lost;
        mesh.splits[split] = { record.kept, record.wings[0], record.wings[1], 0, 0 };
        mesh.deviations[split] = static_cast<float>(record.deviation * remains.frame.unit);
      }
      numbers[name] = static_cast<std::uint32_t>(vertex);
      result.points[vertex] = manifold.points[name];
      mesh.positions[vertex] = soup.points[manifold.points[name]];
    });
  auto triangleCount = static_cast<std::uint32_t>(manifold.sources.size());
  float error = 0;
  for (std::size_t split = order.size(); split-- > 0;)
  {
    error = std::max(error, mesh.deviations[split]);
    mesh.splits[split].firstTriangle = triangleCount -= mesh.splits[split].triangleCount();
    mesh.splits[split].error = steppedError(error);
  }

  mesh.triangles.resize(manifold.sources.size());
  result.cells.resize(mesh.triangles.size());
  result.cornerPoints.resize(manifold.isRejoined ? mesh.triangles.size() : 0);
  const auto setTriangle = [&](std::size_t triangle, std::uint32_t edge)
  {
    const std::uint32_t source = manifold.sources[edge / 3];
    result.cells[triangle] = soup.cells.empty() ? source : soup.cells[source];
    for (std::size_t corner = 0; corner < 3; ++corner, edge = nextEdge(edge))
    {
      const std::uint32_t name = manifold.origins[edge];
      mesh.triangles[triangle][corner] = numbers[name];
      if (manifold.isRejoined)
      {
        result.cornerPoints[triangle][corner] = pointAt(soup, source, manifold.points[name]);
      }
    }
  };
  parallelFor(remains.triangles.size(),
    [&](std::size_t triangle) { setTriangle(triangle, 3 * remains.triangles[triangle]); });
  mesh.merged.resize(order.size());
  parallelFor(
    order.size(),
    [&](std::size_t index)
    {
      const CollapseRecord& record = records[order[index]];
      VertexSplit& split = mesh.splits[index];
      for (std::uint32_t* name : { &split.parent, &split.left, &split.right })
      {
        *name = *name == noIndex ? noIndex : numbers[*name];
      }
      mesh.merged[index] =
        isFinite(record.at) ? remains.frame.toModel(record.at) : mesh.positions[split.parent];
      std::size_t triangle = split.firstTriangle;
      for (const std::uint32_t edge : record.edges)
      {
        if (edge != noIndex)
        {
          setTriangle(triangle++, edge);
        }
      }
    },
    progress.part(0.9, 1));
  return result;
}

} // namespace outcrop::progressive
