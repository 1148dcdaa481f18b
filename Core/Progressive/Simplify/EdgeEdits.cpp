#include "Core/Progressive/Simplify/EdgeEdits.h"

#include "Core/Common/Parallel.h"
#include "Core/Progressive/Simplify/CollapseChecks.h"
#include "Core/Progressive/Simplify/HalfEdgeMesh.h"

namespace outcrop::progressive
{
namespace
{

Buffer<TriangleIds> trianglesOf(const Manifold& manifold)
{
  Buffer<TriangleIds> triangles(manifold.sources.size());
  for (std::size_t edge = 0; edge < manifold.origins.size(); ++edge)
  {
    triangles[edge / 3][edge % 3] = manifold.origins[edge];
  }
  return triangles;
}

class EdgeEditor
{
public:
  EdgeEditor(const TriangleSoup& soup, const Progress& progress)
    : soup_(soup)
    , manifold_(makeManifold(soup, progress))
    , mesh_(manifold_.points.size(), trianglesOf(manifold_))
    , positions_(soup.points)
    , points_(manifold_.origins.size())
  {
    for (std::size_t corner = 0; corner < points_.size(); ++corner)
    {
      points_[corner] =
        pointAt(soup, manifold_.sources[corner / 3], manifold_.points[manifold_.origins[corner]]);
    }
  }

  /// By their vertices, the one with the lower point number first.
  std::vector<std::array<std::uint32_t, 2>> chosenEdges(const EdgeEdits& edits) const
  {
    std::vector<bool> isChosen(manifold_.points.size());
    for (std::size_t corner = 0; corner < points_.size() && !edits.points.empty(); ++corner)
    {
      if (edits.points[points_[corner]])
      {
        isChosen[manifold_.origins[corner]] = true;
      }
    }
    const auto hasChosenCell = [&](std::uint32_t edge)
    { return edge != noIndex && !edits.cells.empty() && edits.cells[cellOf(edge / 3)]; };
    std::vector<std::array<std::uint32_t, 2>> edges;
    for (std::uint32_t edge = 0; edge < points_.size(); ++edge)
    {
      const std::uint32_t twin = manifold_.twins[edge];
      const std::uint32_t a = manifold_.origins[edge];
      const std::uint32_t b = manifold_.origins[nextEdge(edge)];
      if (edge < twin &&
        ((isChosen[a] && isChosen[b]) || (hasChosenCell(edge) && hasChosenCell(twin))))
      {
        edges.push_back(
          manifold_.points[a] < manifold_.points[b] ? std::array{ a, b } : std::array{ b, a });
      }
    }
    return edges;
  }

  bool hasEdge(std::uint32_t a, std::uint32_t b) const { return mesh_.hasEdge(a, b); }

  Refusal collapse(std::uint32_t kept, std::uint32_t lost, double place)
  {
    if (place > 0.5)
    {
      std::swap(kept, lost);
      place = 1 - place;
    }
    if (manifold_.isJunction[lost] || (manifold_.isJunction[kept] && place > 0))
    {
      return Refusal::Junction;
    }
    Refusal refusal = mesh_.checkCollapse(kept, lost);
    if (refusal != Refusal::None)
    {
      return refusal;
    }
    const std::array<Vec3, 2> ends{ positionOf(kept), positionOf(lost) };
    const Vec3 at = ends[0] + (ends[1] - ends[0]) * place;
    const EdgeOperation edge = mesh_.edge(kept, lost);
    const TriangleIds left = pointsOf(edge.leftTriangle, { kept, lost, edge.left });
    const TriangleIds right = pointsOf(edge.rightTriangle, { lost, kept, edge.right });
    mesh_.collapse(kept, lost);
    HalfEdgeMesh::Ring ring;
    mesh_.ring(kept, ring);
    refusal = checkCrown(ring, ends, at);
    if (refusal != Refusal::None)
    {
      static_cast<void>(mesh_.split(edge));
      setPoints(edge.leftTriangle, left);
      setPoints(edge.rightTriangle, right);
      return refusal;
    }
    for (const HalfEdgeMesh::Spoke spoke : ring)
    {
      if (spoke.corner != noIndex)
      {
        std::uint32_t& point = points_[spoke.corner];
        point = point == left[1] ? left[0] : (point == right[0] ? right[1] : point);
        positions_[point] = at;
      }
    }
    return refusal;
  }

  Refusal flip(std::uint32_t a, std::uint32_t b)
  {
    const EdgeOperation edge = mesh_.edge(a, b);
    if (edge.left == noIndex || edge.right == noIndex)
    {
      return Refusal::KeptLine;
    }
    if (mesh_.hasEdge(edge.left, edge.right))
    {
      return Refusal::Link;
    }
    const Vec3 left = positionOf(edge.left);
    const Vec3 right = positionOf(edge.right);
    const Vec3 whole = cross(positionOf(b) - positionOf(a), left - right);
    if (!(dot(cross(positionOf(a) - left, right - left), whole) > 0 &&
          dot(cross(positionOf(b) - right, left - right), whole) > 0))
    {
      return Refusal::FoldOver;
    }
    const TriangleIds near = pointsOf(edge.leftTriangle, { a, b, edge.left });
    const TriangleIds far = pointsOf(edge.rightTriangle, { b, a, edge.right });
    mesh_.flip(edge);
    setPoints(edge.leftTriangle, { near[2], near[0], far[2] });
    setPoints(edge.rightTriangle, { far[2], far[0], near[2] });
    return Refusal::None;
  }

  void fill(EditedMesh& result) const
  {
    std::vector<std::uint32_t> order;
    Buffer<std::uint32_t> numbers(positions_.size(), noIndex);
    for (std::uint32_t triangle = 0; triangle < manifold_.sources.size(); ++triangle)
    {
      if (mesh_.triangle(triangle)[0] != noIndex)
      {
        order.push_back(triangle);
        std::for_each_n(
          &points_[3 * triangle], 3, [&](std::uint32_t point) { numbers[point] = 0; });
      }
    }
    for (std::uint32_t point = 0; point < numbers.size(); ++point)
    {
      if (numbers[point] != noIndex)
      {
        numbers[point] = static_cast<std::uint32_t>(result.mesh.points.size());
        result.mesh.points.push_back(point);
        result.mesh.positions.push_back(positions_[point]);
      }
    }
    std::sort(order.begin(), order.end(),
      [&](std::uint32_t a, std::uint32_t b)
      { return manifold_.sources[a] < manifold_.sources[b]; });
    for (const std::uint32_t triangle : order)
    {
      const std::uint32_t* ids = &points_[3 * triangle];
      result.mesh.triangles.push_back({ numbers[ids[0]], numbers[ids[1]], numbers[ids[2]] });
      result.mesh.cells.push_back(cellOf(triangle));
    }
  }

private:
  std::uint32_t cellOf(std::uint32_t triangle) const
  {
    const std::uint32_t source = manifold_.sources[triangle];
    return soup_.cells.empty() ? source : soup_.cells[source];
  }

  /// At these vertices of a triangle. Beyond a border, all are noIndex.
  TriangleIds pointsOf(std::uint32_t triangle, TriangleIds vertices) const
  {
    if (triangle == noIndex)
    {
      return { noIndex, noIndex, noIndex };
    }
    const TriangleIds ids = mesh_.triangle(triangle);
    for (std::uint32_t& id : vertices)
    {
      id = points_[3 * triangle + (std::find(ids.begin(), ids.end(), id) - ids.begin())];
    }
    return vertices;
  }

  void setPoints(std::uint32_t triangle, TriangleIds points)
  {
    if (triangle != noIndex)
    {
      std::copy(points.begin(), points.end(), &points_[3 * triangle]);
    }
  }

  Vec3 positionOf(std::uint32_t vertex) const
  {
    HalfEdgeMesh::Ring ring;
    mesh_.ring(vertex, ring);
    return positions_[points_[ring[0].corner]];
  }

  /// The simplifier's checks of geometry, for the ring of a vertex that has just been merged.
  Refusal checkCrown(const HalfEdgeMesh::Ring& ring, const std::array<Vec3, 2>& ends, Vec3 at) const
  {
    if (ring.size() > Crown::capacity)
    {
      return Refusal::Valence;
    }
    const double scale = 1 / (length(ends[1] - ends[0]) + 1e-300);
    const auto local = [&](Vec3 point) { return ((point - at) * scale).as<float>(); };
    Crown crown;
    crown.isOpen = ring.back().corner == noIndex;
    crown.triangles = static_cast<int>(ring.size()) - (crown.isOpen ? 1 : 0);
    for (int index = 0; index <= crown.triangles; ++index)
    {
      crown.rim[index] = local(positionOf(ring[index % ring.size()].neighbour));
      if (index < crown.triangles)
      {
        crown.apexes[index] = local(positions_[points_[ring[index].corner]]);
      }
    }
    CrownShape shape;
    return checkGeometry(crown, {}, 0, shape);
  }

  const TriangleSoup& soup_;
  Manifold manifold_;
  HalfEdgeMesh mesh_;
  /// For each of the soup's points.
  Buffer<Vec3> positions_;
  /// For each corner of each triangle: the soup's point.
  Buffer<std::uint32_t> points_;
};

} // namespace

EditedMesh editEdges(const TriangleSoup& soup, const EdgeEdits& edits, const Progress& progress)
{
  EdgeEditor editor(soup, progress.part(0, 0.5));
  EditedMesh result;
  const auto edges = editor.chosenEdges(edits);
  for (std::size_t index = 0; index < edges.size(); ++index)
  {
    if (index % chunkSize == 0)
    {
      progress.report(0.5 + 0.5 * static_cast<double>(index) / static_cast<double>(edges.size()));
    }
    const auto [a, b] = edges[index];
    if (editor.hasEdge(a, b))
    {
      const Refusal outcome = edits.operation == EdgeEdits::Operation::Flip
        ? editor.flip(a, b)
        : editor.collapse(a, b, edits.place);
      ++result.outcomes[static_cast<std::size_t>(outcome)];
    }
  }
  editor.fill(result);
  return result;
}

} // namespace outcrop::progressive
