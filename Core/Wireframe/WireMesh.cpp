#include "Core/Wireframe/WireMesh.h"

#include "Core/Common/Error.h"
#include "Core/Common/Grouping.h"
#include "Core/Common/Text.h"
#include "Core/Wireframe/ClosedShells.h"

namespace outcrop::wireframe
{
namespace
{

/// Fewer would be culled more closely, but share fewer vertices and need more calls to draw.
constexpr std::size_t facesPerCluster = 256;

Box boundsOfFaces(const FaceSet& set)
{
  Box bounds;
  for (const std::uint32_t corner : set.corners)
  {
    if (isFinite(set.points[corner]))
    {
      bounds.add(set.points[corner]);
    }
  }
  return bounds;
}

/// The faces along a Z-order curve: those of open shells in the first half of the groups, and those
/// of closed ones in the second.
Groups sortFaces(const FaceSet& set, const std::vector<Winding>& windings, const Box& bounds,
  const Progress& progress)
{
  int bits = 1;
  while (bits < 7 && (std::size_t{ 128 } << 2 * bits) < set.faces.size())
  {
    ++bits;
  }
  const int side = 1 << bits;
  std::vector<std::uint32_t> spreadBits(side);
  for (int index = 1; index < side; ++index)
  {
    spreadBits[index] = spreadBits[index / 2] << 3 | (index & 1);
  }
  // Flat boxes part the two sides of a plate. Much flatter ones would shred a rough surface.
  const double least = std::max(largest(bounds.size()) / 16, 1e-300);
  const Vec3 size = max(bounds.size(), Vec3{ least, least, least });

  constexpr std::uint32_t leftOut = UINT32_MAX;
  Buffer<std::uint32_t> keys(set.faces.size());
  parallelFor(keys.size(),
    [&](std::size_t index)
    {
      const FaceSet::Face& face = set.faces[index];
      const std::uint32_t* ids = set.cornersOf(face);
      Vec3 sum{ 0, 0, 0 };
      for (std::uint32_t corner = 0; corner < face.count; ++corner)
      {
        sum += set.points[ids[corner]] - bounds.low;
      }
      const Vec3 place = sum / size * (static_cast<double>(side) / face.count);
      if (!isFinite(place))
      {
        keys[index] = leftOut;
        return;
      }
      keys[index] = windings[ids[0]] == Winding::Open ? 0 : 1U << 3 * bits;
      for (int axis = 0; axis < 3; ++axis)
      {
        keys[index] |= spreadBits[std::min(static_cast<int>(place[axis]), side - 1)] << axis;
      }
    });
  return groupItems(
    keys.size(), std::size_t{ 2 } << 3 * bits,
    [&](std::size_t face, const auto& add)
    {
      if (keys[face] != leftOut)
      {
        add(keys[face]);
      }
    },
    progress);
}

/// A cluster in the making, with vertices numbered from 0.
struct Part
{
  /// Its faces, among the sorted ones.
  std::size_t begin;
  std::size_t end;
  std::vector<WireCoordinateAssigner::Vertex> vertices;
  std::vector<TriangleIds> triangles;
  std::size_t firstVertex;
};

void fitNormalCone(const FaceSet& set, const Part& part, WireCluster& cluster)
{
  std::vector<Vec3> normals;
  normals.reserve(part.triangles.size());
  Vec3 sum{ 0, 0, 0 };
  for (const TriangleIds& triangle : part.triangles)
  {
    const auto at = [&](int corner) { return set.points[part.vertices[triangle[corner]].point]; };
    const Vec3 normal = cross(at(1) - at(0), at(2) - at(0));
    if (const double size = length(normal); size > 0)
    {
      sum += normals.emplace_back(normal * (1 / size));
    }
  }
  if (length(sum) > 0)
  {
    cluster.axis = sum / length(sum);
    cluster.spread = 1;
    for (const Vec3& normal : normals)
    {
      cluster.spread = std::min(cluster.spread, dot(normal, cluster.axis));
    }
  }
}

void joinParts(const FaceSet& set, std::vector<Part>& parts, WireMesh& mesh)
{
  std::size_t vertexCount = 0;
  std::size_t triangleCount = 0;
  for (std::size_t index = 0; index < parts.size(); ++index)
  {
    parts[index].firstVertex = vertexCount;
    mesh.clusters[index].firstTriangle = static_cast<std::uint32_t>(triangleCount);
    mesh.clusters[index].triangleCount = static_cast<std::uint32_t>(parts[index].triangles.size());
    vertexCount += parts[index].vertices.size();
    triangleCount += parts[index].triangles.size();
  }
  if (3 * triangleCount > INT32_MAX)
  {
    throw Error(text("Its surface has ", grouped(triangleCount), " triangles, but at most ",
      grouped(INT32_MAX / 3), " can be drawn. Show a part of it."));
  }
  requireMemory(vertexCount * (sizeof(WireVertex) + 8) + triangleCount * sizeof(TriangleIds),
    "The surface of the mesh");
  mesh.vertices.resize(vertexCount);
  mesh.points.resize(vertexCount);
  mesh.cells.resize(vertexCount);
  mesh.triangles.resize(triangleCount);
  const auto curved = set.elements.size() > 0 ? std::make_shared<CurvedVertices>() : nullptr;
  if (curved)
  {
    *curved = { set.elements, curved::Terms(set.elements), Buffer<std::uint32_t>(vertexCount) };
    for (std::uint32_t& node : curved->elements.nodes)
    {
      node = set.sourcePoints[node];
    }
  }
  mesh.curved = curved;

  const Vec3 centre = mesh.bounds.centre();
  parallelTasks(parts.size(),
    [&](std::size_t index)
    {
      const Part part = std::move(parts[index]);
      WireCluster& cluster = mesh.clusters[index];
      const auto first = static_cast<std::uint32_t>(part.firstVertex);
      std::size_t next = first;
      for (const auto& vertex : part.vertices)
      {
        const Vec3f offset = (set.points[vertex.point] - centre).as<float>();
        cluster.bounds.add(offset);
        mesh.vertices[next] = { offset, vertex.coordinates };
        mesh.points[next] = set.sourcePoints[vertex.point];
        if (curved)
        {
          curved->owners[next] = vertex.element;
        }
        mesh.cells[next++] = vertex.cell;
      }
      next = cluster.firstTriangle;
      for (const TriangleIds& ids : part.triangles)
      {
        mesh.triangles[next++] = { first + ids[0], first + ids[1], first + ids[2] };
      }
      if (cluster.isClosed)
      {
        fitNormalCone(set, part, cluster);
      }
    });
}

} // namespace

WireMesh makeWireMesh(const FaceSet& set, const Progress& progress)
{
  WireMesh mesh;
  mesh.bounds = boundsOfFaces(set);
  if (mesh.bounds.empty())
  {
    mesh.hasAllFaces = set.faces.empty();
    return mesh;
  }
  const std::vector<Winding> windings = shellWindings(set);
  const Groups sorted = sortFaces(set, windings, mesh.bounds, progress.part(0.2, 0.4));

  mesh.hasAllFaces = sorted.items.size() == set.faces.size();

  const std::size_t firstClosed = sorted.starts[sorted.starts.size() / 2];
  std::vector<Part> parts;
  for (std::size_t begin = 0; begin < sorted.items.size(); begin = parts.back().end)
  {
    const bool isClosed = begin >= firstClosed;
    const std::size_t limit = isClosed ? sorted.items.size() : firstClosed;
    parts.push_back({ begin, std::min(begin + facesPerCluster, limit), {}, {}, 0 });
    mesh.clusters.emplace_back().isClosed = isClosed;
  }
  parallelTasks(
    parts.size(),
    [&](std::size_t index)
    {
      Part& part = parts[index];
      std::size_t cornerCount = 0;
      for (std::size_t place = part.begin; place < part.end; ++place)
      {
        cornerCount += set.faces[sorted.items[place]].count;
      }
      WireCoordinateAssigner assigner(set, cornerCount);
      for (std::size_t place = part.begin; place < part.end; ++place)
      {
        const FaceSet::Face& face = set.faces[sorted.items[place]];
        assigner.add(face, windings[*set.cornersOf(face)] == Winding::Clockwise);
      }
      part.vertices = assigner.vertices();
      part.triangles = assigner.triangles();
    },
    progress.part(0.4, 0.9));
  joinParts(set, parts, mesh);
  return mesh;
}

std::optional<WireMesh> movedWireMesh(const WireMesh& mesh, const Buffer<Vec3>& positions)
{
  std::vector<std::optional<Box>> boxes(chunkCount(positions.size()));
  parallelChunks(positions.size(),
    [&](std::size_t chunk, std::size_t begin, std::size_t end)
    {
      Box box;
      bool isWhole = true;
      for (std::size_t vertex = begin; vertex < end; ++vertex)
      {
        box.add(positions[vertex]);
        isWhole &= isFinite(positions[vertex]);
      }
      boxes[chunk] = isWhole ? std::optional(box) : std::nullopt;
    });
  WireMesh moved;
  for (const std::optional<Box>& box : boxes)
  {
    if (!box)
    {
      return std::nullopt;
    }
    moved.bounds.add(*box);
  }
  requireMemory(
    positions.size() * (sizeof(WireVertex) + 8) + mesh.triangles.size() * sizeof(TriangleIds),
    "The surface of the mesh");
  moved.vertices.resize(positions.size());
  const Vec3 centre = moved.bounds.centre();
  parallelFor(positions.size(),
    [&](std::size_t vertex)
    {
      moved.vertices[vertex] = { (positions[vertex] - centre).as<float>(),
        mesh.vertices[vertex].coordinates };
    });
  moved.points = mesh.points;
  moved.cells = mesh.cells;
  moved.curved = mesh.curved;
  moved.triangles.resize(mesh.triangles.size());
  moved.clusters.resize(mesh.clusters.size());
  parallelTasks(mesh.clusters.size(),
    [&](std::size_t index)
    {
      WireCluster cluster{ mesh.clusters[index].firstTriangle, mesh.clusters[index].triangleCount,
        {} };
      for (std::size_t own = 0; own < cluster.triangleCount; ++own)
      {
        const std::size_t triangle = cluster.firstTriangle + own;
        for (const std::uint32_t vertex : moved.triangles[triangle] = mesh.triangles[triangle])
        {
          cluster.bounds.add(moved.vertices[vertex].offset);
        }
      }
      moved.clusters[index] = cluster;
    });
  return moved;
}

} // namespace outcrop::wireframe
