#include "Core/Progressive/Simplify/CollapseMesh.h"

#include "Core/Common/Parallel.h"

#include <numeric>

namespace outcrop::progressive
{
namespace
{

/// The numbers below `count` that pass, and for each number its place among those.
template <typename Passes>
Buffer<std::uint32_t> survivors(
  std::size_t count, const Passes& passes, Buffer<std::uint32_t>& places)
{
  Buffer<std::uint32_t> kept(count + 1);
  places.resize(count);
  std::uint32_t total = 0;
  for (std::uint32_t index = 0; index < count; ++index)
  {
    places[index] = total;
    kept[total] = index;
    total += passes(index) ? 1 : 0;
  }
  kept.resize(total);
  return kept;
}

/// In place, which works since nothing moves backwards.
template <typename Item>
void keepOnly(Buffer<Item>& items, const Buffer<std::uint32_t>& kept, std::size_t width = 1)
{
  if (items.empty())
  {
    return;
  }
  for (std::size_t index = 0; index < kept.size(); ++index)
  {
    for (std::size_t part = 0; part < width; ++part)
    {
      items[index * width + part] = items[kept[index] * width + part];
    }
  }
  const std::size_t before = items.size();
  items.resize(kept.size() * width);
  // The records need the room.
  returnPages(items.data() + items.size(), (before - items.size()) * sizeof(Item));
}

} // namespace

CollapseMesh::CollapseMesh(
  Manifold& manifold, const TriangleSoup& soup, const SimplifyOptions& options)
{
  const std::size_t count = manifold.points.size();
  if (count == 0)
  {
    return;
  }
  frame.isSinglePrecision = soup.isSinglePrecision;
  frame.origin = manifold.bounds.centre();
  frame.unit = std::ldexp(1.0, std::ilogb(largest(manifold.bounds.size())) - 9);
  frame.perUnit = 1 / frame.unit;

  edges_.resize(manifold.origins.size());
  parallelFor(edges_.size(),
    [&](std::size_t edge) {
      edges_[edge] = { manifold.origins[edge], manifold.twins[edge] };
    });
  manifold.twins = Buffer<std::uint32_t>();
  triangleNames_.resize(manifold.sources.size());
  std::iota(triangleNames_.begin(), triangleNames_.end(), 0);
  names.resize(count);
  std::iota(names.begin(), names.end(), 0);
  deviations.assign(count, 0);

  vertices.resize(count);
  heights.resize(soup.heights.empty() ? 0 : count);
  const auto diagonal = static_cast<float>(length(manifold.bounds.size()) * frame.perUnit);
  parallelFor(count,
    [&](std::size_t index)
    {
      CollapseVertex& vertex = vertices[index] = {};
      vertex.at = frame.toLocal(soup.points[manifold.points[index]]);
      vertex.edge = manifold.edges[index];
      if (manifold.isJunction[index])
      {
        vertex.flags = CollapseVertex::Junction;
      }
      else if ((options.locksBorders || options.isPiece) && edges_[vertex.edge].twin == noIndex)
      {
        vertex.flags = CollapseVertex::Locked;
      }
      if (!heights.empty())
      {
        heights[index] = soup.heights[manifold.points[index]] * diagonal;
      }
    });
  for (std::size_t edge = 0; edge < edges_.size() && !soup.locked.empty(); ++edge)
  {
    const std::uint32_t vertex = edges_[edge].origin;
    if (soup.locked[pointAt(soup, manifold.sources[edge / 3], manifold.points[vertex])])
    {
      vertices[vertex].flags |= CollapseVertex::Locked;
    }
  }
  linkJunctions(manifold);
  takeTexture(manifold, soup);
  markEdges(manifold, soup, options.featureAngle);
}

void CollapseMesh::linkJunctions(const Manifold& manifold)
{
  std::vector<std::pair<std::uint32_t, std::uint32_t>> junctions;
  for (std::uint32_t vertex = 0; vertex < vertices.size(); ++vertex)
  {
    if (manifold.isJunction[vertex])
    {
      junctions.emplace_back(manifold.points[vertex], vertex);
    }
  }
  std::sort(junctions.begin(), junctions.end());
  sites.assign(junctions.empty() ? 0 : vertices.size(), noIndex);
  nextCopies.resize(sites.size());
  std::iota(nextCopies.begin(), nextCopies.end(), 0);
  for (std::size_t index = 0; index < junctions.size(); ++index)
  {
    const auto [site, vertex] = junctions[index];
    sites[vertex] = site;
    nextCopies[vertex] = index > 0 && junctions[index - 1].first == site
      ? std::exchange(nextCopies[junctions[index - 1].second], vertex)
      : vertex;
  }
}

void CollapseMesh::takeTexture(const Manifold& manifold, const TriangleSoup& soup)
{
  texture.resize(soup.texture.empty() ? 0 : edges_.size());
  parallelFor(texture.size(),
    [&](std::size_t edge)
    {
      const std::uint32_t place = manifold.points[edges_[edge].origin];
      texture[edge] =
        soup
          .texture[manifold.isRejoined ? pointAt(soup, manifold.sources[edge / 3], place) : place];
    });
}

CollapseMesh::TextureMoves CollapseMesh::textureMoves(const Fan& lost, int slot) const
{
  // On a border, the one triangle stands for both.
  const std::uint32_t ahead = lost.edges[std::min(slot, lost.triangles - 1)];
  const std::uint32_t behind =
    lost.edges[slot > 0 ? slot - 1 : (lost.isOpen ? 0 : lost.triangles - 1)];
  return { { texture[ahead], texture[behind] },
    { texture[slot < lost.triangles ? nextEdge(ahead) : previousEdge(ahead)],
      texture[slot > 0 || !lost.isOpen ? previousEdge(behind) : nextEdge(behind)] } };
}

void CollapseMesh::markEdges(
  const Manifold& manifold, const TriangleSoup& soup, double featureAngle)
{
  const bool mayHaveSeams = manifold.isRejoined && soup.sameValues;
  if (featureAngle >= 180 && soup.blocks.empty() && soup.materials.empty() && !mayHaveSeams &&
    manifold.junctionEdges.empty())
  {
    return;
  }
  const double leastCosine = std::cos(featureAngle * std::acos(-1.0) / 180);
  const auto normalOf = [&](std::uint32_t edge)
  {
    const auto at = [&](std::uint32_t corner)
    { return soup.points[manifold.points[edges_[corner].origin]]; };
    return cross((at(nextEdge(edge)) - at(edge)) * frame.perUnit,
      (at(previousEdge(edge)) - at(edge)) * frame.perUnit);
  };
  const auto kindOf = [&](std::uint32_t edge, std::uint32_t twin)
  {
    const std::uint32_t near = manifold.sources[edge / 3];
    const std::uint32_t far = manifold.sources[twin / 3];
    const auto differ = [&](const Buffer<std::uint32_t>& labels)
    { return !labels.empty() && labels[near] != labels[far]; };
    const auto isSharp = [&](Vec3 a, Vec3 b)
    { return dot(a, b) < leastCosine * length(a) * length(b); };
    const auto isJunctionEdge = [&](std::uint32_t a, std::uint32_t b)
    {
      return a != noIndex && b != noIndex &&
        std::binary_search(manifold.junctionEdges.begin(), manifold.junctionEdges.end(),
          std::pair(std::min(a, b), std::max(a, b)));
    };
    if ((!sites.empty() &&
          isJunctionEdge(sites[edges_[edge].origin], sites[edges_[twin].origin])) ||
      differ(soup.blocks) || differ(soup.materials) ||
      (featureAngle < 180 && isSharp(normalOf(edge), normalOf(twin))))
    {
      return EdgeKind::Kept;
    }
    const auto jumpsAt = [&](std::uint32_t end)
    {
      const std::uint32_t place = manifold.points[edges_[end].origin];
      const std::uint32_t a = pointAt(soup, near, place);
      const std::uint32_t b = pointAt(soup, far, place);
      return a != b && !soup.sameValues(a, b);
    };
    return mayHaveSeams && (jumpsAt(edge) || jumpsAt(twin)) ? EdgeKind::Seam : EdgeKind::Plain;
  };
  kinds_.assign(edges_.size(), EdgeKind::Plain);
  parallelFor(edges_.size(),
    [&](std::size_t edge)
    {
      const std::uint32_t twin = edges_[edge].twin;
      if (twin != noIndex && twin > edge)
      {
        kinds_[edge] = kinds_[twin] = kindOf(static_cast<std::uint32_t>(edge), twin);
      }
    });
  // Where most triangles have values of their own, as with facet normals, seams are no lines.
  // Those of a texture may still be.
  const auto areMostSeams = [&]
  {
    return 3 * static_cast<std::size_t>(std::count(kinds_.begin(), kinds_.end(), EdgeKind::Seam)) >
      kinds_.size();
  };
  if (!texture.empty() && areMostSeams())
  {
    parallelFor(edges_.size(),
      [&](std::size_t edge)
      {
        const std::uint32_t twin = edges_[edge].twin;
        if (kinds_[edge] == EdgeKind::Seam && texture[edge] == texture[nextEdge(twin)] &&
          texture[twin] == texture[nextEdge(static_cast<std::uint32_t>(edge))])
        {
          kinds_[edge] = EdgeKind::Plain;
        }
      });
  }
  if (areMostSeams())
  {
    std::replace(kinds_.begin(), kinds_.end(), EdgeKind::Seam, EdgeKind::Plain);
  }
}

void CollapseMesh::classify(const Fan& fan)
{
  int kept = fan.isOpen ? 2 : 0;
  int lines = kept;
  for (int slot = fan.isOpen ? 1 : 0; slot < fan.triangles && !kinds_.empty(); ++slot)
  {
    kept += kinds_[fan.edges[slot]] == EdgeKind::Kept;
    lines += kinds_[fan.edges[slot]] != EdgeKind::Plain;
  }
  vertices[fan.centre].keptEdges = static_cast<std::uint8_t>(std::min(kept, 3));
  vertices[fan.centre].lineEdges = static_cast<std::uint8_t>(std::min(lines, 3));
}

bool CollapseMesh::joinsLines(const Fan& a, const Fan& b) const
{
  for (int slot = 0; slot < a.valence() && vertices[a.centre].keptEdges > 0; ++slot)
  {
    for (int other = 0; other < b.valence() && kind(a, slot) == EdgeKind::Kept; ++other)
    {
      if (a.neighbours[slot] == b.neighbours[other] && kind(b, other) == EdgeKind::Kept)
      {
        return true;
      }
    }
  }
  return false;
}

void CollapseMesh::removeTriangle(std::uint32_t edge)
{
  const std::uint32_t next = nextEdge(edge);
  const std::uint32_t back = previousEdge(edge);
  // The first leaves the vertex across the edge, and the second comes to it.
  const std::uint32_t outward = edges_[next].twin;
  const std::uint32_t inward = edges_[back].twin;
  for (const auto& [one, other] : { std::pair{ outward, inward }, std::pair{ inward, outward } })
  {
    if (one != noIndex)
    {
      edges_[one].twin = other;
      if (!kinds_.empty())
      {
        kinds_[one] = std::max(kinds_[next], kinds_[back]);
      }
    }
  }
  std::uint32_t& ofWing = vertices[edges_[back].origin].edge;
  if (ofWing == back)
  {
    ofWing = outward != noIndex ? outward : nextEdge(inward);
  }
  triangleNames_[edge / 3] = noIndex;
}

CollapseRecord CollapseMesh::collapse(const Fan& kept, const Fan& lost, int slot)
{
  const std::uint32_t there = slot < kept.triangles ? kept.edges[slot] : noIndex;
  const std::uint32_t back =
    there != noIndex ? edges_[there].twin : previousEdge(kept.edges[slot - 1]);
  CollapseRecord record{ names[kept.centre], names[lost.centre], { noIndex, noIndex },
    { noIndex, noIndex }, {}, 0 };
  if (!texture.empty())
  {
    const TextureMoves moves = textureMoves(lost, lost.slotOf(kept.centre));
    for (int index = 0; index < lost.triangles; ++index)
    {
      texture[lost.edges[index]] = moves.of(texture[lost.edges[index]]);
    }
  }
  for (int side = 0; side < 2; ++side)
  {
    if (const std::uint32_t edge = side == 0 ? there : back; edge != noIndex)
    {
      record.wings[side] = names[edges_[previousEdge(edge)].origin];
      record.edges[side] = 3 * triangleNames_[edge / 3] + edge % 3;
      removeTriangle(edge);
    }
  }
  for (int index = 0; index < lost.triangles; ++index)
  {
    edges_[lost.edges[index]].origin = kept.centre;
  }
  vertices[lost.centre].edge = noIndex;

  std::uint32_t first = noIndex;
  for (const Fan* fan : { &kept, &lost })
  {
    for (int index = 0; index < fan->triangles && (first == noIndex || kept.isOpen || lost.isOpen);
         ++index)
    {
      const std::uint32_t edge = fan->edges[index];
      if (triangleNames_[edge / 3] != noIndex && (first == noIndex || edges_[edge].twin == noIndex))
      {
        first = edge;
      }
    }
  }
  vertices[kept.centre].edge = first;
  return record;
}

Buffer<std::uint32_t> CollapseMesh::compact()
{
  Buffer<std::uint32_t> vertexPlaces;
  Buffer<std::uint32_t> trianglePlaces;
  Buffer<std::uint32_t> keptVertices;
  parallelTasks(2,
    [&](std::size_t task)
    {
      if (task == 0)
      {
        keptVertices = survivors(
          vertices.size(), [&](std::size_t vertex) { return vertices[vertex].edge != noIndex; },
          vertexPlaces);
        keepOnly(vertices, keptVertices);
        keepOnly(names, keptVertices);
        keepOnly(deviations, keptVertices);
        keepOnly(heights, keptVertices);
        keepOnly(sites, keptVertices);
        keepOnly(nextCopies, keptVertices);
        for (std::uint32_t& copy : nextCopies)
        {
          copy = vertexPlaces[copy];
        }
        return;
      }
      const Buffer<std::uint32_t> kept = survivors(
        triangleNames_.size(),
        [&](std::size_t triangle) { return triangleNames_[triangle] != noIndex; }, trianglePlaces);
      keepOnly(edges_, kept, 3);
      keepOnly(kinds_, kept, 3);
      keepOnly(texture, kept, 3);
      keepOnly(triangleNames_, kept);
    });
  const auto moved = [&](std::uint32_t edge)
  { return edge == noIndex ? edge : 3 * trianglePlaces[edge / 3] + edge % 3; };
  parallelFor(edges_.size(),
    [&](std::size_t edge) {
      edges_[edge] = { vertexPlaces[edges_[edge].origin], moved(edges_[edge].twin) };
    });
  parallelFor(vertices.size(),
    [&](std::size_t index)
    {
      CollapseVertex& vertex = vertices[index];
      vertex.edge = moved(vertex.edge);
      vertex.partner = vertex.has(CollapseVertex::Stale) ? 0 : vertexPlaces[vertex.partner];
    });
  return keptVertices;
}

std::vector<std::uint32_t> CollapseMesh::remainingTriangles() const
{
  std::vector<std::uint32_t> left;
  std::copy_if(triangleNames_.begin(), triangleNames_.end(), std::back_inserter(left),
    [](std::uint32_t name) { return name != noIndex; });
  return left;
}

} // namespace outcrop::progressive
