#include "Core/Progressive/Simplify/HalfEdgeMesh.h"

#include "Core/Common/Error.h"
#include "Core/Common/Parallel.h"
#include "Core/Common/Text.h"
#include "Core/Progressive/Simplify/Manifold.h"

#include <CGAL/Surface_mesh/Surface_mesh.h>

namespace outcrop::progressive
{
namespace
{

using Vertex = CGAL::SM_Vertex_index;
using Face = CGAL::SM_Face_index;
using Half = CGAL::SM_Halfedge_index;

} // namespace

/// Its users keep the positions. CGAL's null index is noIndex.
struct HalfEdgeMesh::Surface : CGAL::Surface_mesh<char>
{
  /// The next half-edge that leaves the same vertex, anticlockwise.
  Half turn(Half half) const { return opposite(prev(half)); }

  /// The first half-edge that leaves the vertex and passes.
  template <typename Passes>
  Half find(std::uint32_t vertex, const Passes& passes) const
  {
    if (vertex >= num_vertices() || !halfedge(Vertex(vertex)).is_valid())
    {
      return {};
    }
    const Half start = opposite(halfedge(Vertex(vertex)));
    Half half = start;
    while (!passes(half))
    {
      half = turn(half);
      if (half == start)
      {
        return {};
      }
    }
    return half;
  }
  Half between(std::uint32_t from, std::uint32_t to) const
  {
    return find(from, [&](Half half) { return target(half) == Vertex(to); });
  }
  Half gapAt(std::uint32_t vertex) const
  {
    return find(vertex, [&](Half half) { return is_border(half); });
  }

  /// The second takes the first's place in its triangle or border.
  void replace(Half old, Half fresh)
  {
    const Face owner = face(old);
    set_next(prev(old), fresh);
    set_next(fresh, next(old));
    set_target(fresh, target(old));
    set_face(fresh, owner);
    if (owner.is_valid() && halfedge(owner) == old)
    {
      set_halfedge(owner, fresh);
    }
  }

  void insertAfter(Half before, Half fresh)
  {
    set_next(fresh, next(before));
    set_next(before, fresh);
  }

  /// Side i leaves corner i.
  void setTriangle(std::uint32_t number, const std::array<Half, 3>& sides, TriangleIds corners)
  {
    while (num_faces() <= number)
    {
      add_face();
    }
    for (std::size_t side = 0; side < 3; ++side)
    {
      set_next(sides[side], sides[(side + 1) % 3]);
      set_face(sides[side], Face(number));
      set_target(sides[side], Vertex(corners[(side + 1) % 3]));
      set_halfedge(target(sides[side]), sides[side]);
    }
    set_halfedge(Face(number), sides[0]);
  }

  /// A half-edge for each side of each triangle.
  std::vector<Half> addEdges(const Buffer<TriangleIds>& triangles)
  {
    const auto origin = [&](std::uint32_t side) { return triangles[side / 3][side % 3]; };
    std::vector<std::pair<std::uint64_t, std::uint32_t>> sides(3 * triangles.size());
    for (std::uint32_t side = 0; side < sides.size(); ++side)
    {
      const auto [low, high] = std::minmax({ origin(side), origin(nextEdge(side)) });
      if (low == high || high >= num_vertices())
      {
        throw Error(text("Triangle ", side / 3, " does not have three different vertices."));
      }
      sides[side] = { std::uint64_t{ low } << 32 | high, side };
    }
    std::sort(sides.begin(), sides.end());
    std::vector<Half> halves(sides.size());
    Half upward;
    for (std::size_t index = 0; index < sides.size(); ++index)
    {
      const auto [ends, side] = sides[index];
      const auto repeats = [&, key = ends](std::size_t back)
      { return index >= back && sides[index - back].first == key; };
      if (repeats(2) || (repeats(1) && origin(sides[index - 1].second) == origin(side)))
      {
        throw Error(text("Two triangles lie on the same side of the edge from vertex ", ends >> 32,
          " to ", ends & UINT32_MAX, "."));
      }
      if (!repeats(1))
      {
        upward = add_edge(Vertex(ends >> 32), Vertex(ends & UINT32_MAX));
      }
      halves[side] = origin(side) == ends >> 32 ? upward : opposite(upward);
    }
    return halves;
  }

  /// Also makes sure that the triangles of each vertex form one fan.
  void linkBorders()
  {
    std::vector<Half> gaps(num_vertices());
    std::vector<std::uint32_t> valences(num_vertices());
    const auto refuse = [](std::uint32_t vertex)
    { throw Error(text("The triangles round vertex ", vertex, " do not form one fan.")); };
    for (const Half half : halfedges())
    {
      ++valences[source(half)];
      if (is_border(half) && std::exchange(gaps[source(half)], half).is_valid())
      {
        refuse(source(half));
      }
    }
    for (const Half gap : gaps)
    {
      if (gap.is_valid())
      {
        set_next(gap, gaps[target(gap)]);
      }
    }
    for (std::uint32_t vertex = 0; vertex < valences.size(); ++vertex)
    {
      find(vertex, [&](Half) { return --valences[vertex] == 0; });
      if (valences[vertex] > 0)
      {
        refuse(vertex);
      }
    }
  }
};

EdgeOperation operationOf(const VertexSplit& split, std::uint32_t child)
{
  return { split.parent, child, split.left, split.right,
    split.left == noIndex ? noIndex : split.firstTriangle,
    split.right == noIndex ? noIndex : split.firstTriangle + split.triangleCount() - 1 };
}

HalfEdgeMesh::HalfEdgeMesh(std::size_t vertexCount, const Buffer<TriangleIds>& triangles)
  : surface_(std::make_unique<Surface>())
{
  surface_->resize(static_cast<std::uint32_t>(vertexCount), 0, 0);
  const std::vector<Half> halves = surface_->addEdges(triangles);
  for (std::uint32_t number = 0; number < triangles.size(); ++number)
  {
    const Half* sides = &halves[3 * number];
    surface_->setTriangle(number, { sides[0], sides[1], sides[2] }, triangles[number]);
  }
  surface_->linkBorders();
}

HalfEdgeMesh::~HalfEdgeMesh() = default;

void HalfEdgeMesh::ring(std::uint32_t vertex, Ring& spokes) const
{
  const Surface& mesh = *surface_;
  spokes.clear();
  std::ptrdiff_t first = 0;
  mesh.find(vertex,
    [&](Half half)
    {
      Spoke& spoke = spokes.emplace_back(Spoke{ mesh.target(half), noIndex });
      if (mesh.is_border(half))
      {
        first = static_cast<std::ptrdiff_t>(spokes.size());
        return false;
      }
      const Half start = mesh.halfedge(mesh.face(half));
      spoke.corner =
        3 * mesh.face(half).idx() + (half == start ? 0 : 1) + (mesh.next(half) == start);
      return false;
    });
  std::rotate(spokes.begin(), spokes.begin() + first, spokes.end());
}

TriangleIds HalfEdgeMesh::triangle(std::uint32_t number) const
{
  const Surface& mesh = *surface_;
  const Half half = mesh.halfedge(Face(number));
  return half.is_valid()
    ? TriangleIds{ mesh.source(half), mesh.target(half), mesh.target(mesh.next(half)) }
    : TriangleIds{ noIndex, noIndex, noIndex };
}

Buffer<TriangleIds> HalfEdgeMesh::triangles() const
{
  Buffer<TriangleIds> all(surface_->num_faces());
  parallelFor(all.size(),
    [&](std::size_t number) { all[number] = triangle(static_cast<std::uint32_t>(number)); });
  return all;
}

bool HalfEdgeMesh::hasEdge(std::uint32_t from, std::uint32_t to) const
{
  return surface_->between(from, to).is_valid();
}

bool HalfEdgeMesh::split(const EdgeOperation& operation)
{
  Surface& mesh = *surface_;
  const auto [parent, child, left, right, leftTriangle, rightTriangle] = operation;
  const Half toLeft = left == noIndex ? mesh.gapAt(parent) : mesh.between(parent, left);
  const Half toRight = right == noIndex ? mesh.gapAt(parent) : mesh.between(parent, right);
  if (left == right || !toLeft.is_valid() || !toRight.is_valid())
  {
    return false;
  }
  while (mesh.num_vertices() <= child)
  {
    mesh.add_vertex();
  }
  const Half beforeGap = mesh.prev(toLeft);
  // Without a right wing, the child's share starts with the gap, and may go all the way round.
  bool isFirst = right == noIndex;
  for (Half half = toRight; std::exchange(isFirst, false) || half != toLeft; half = mesh.turn(half))
  {
    mesh.set_target(mesh.prev(half), Vertex(child));
  }
  const Half toChild = mesh.add_edge(Vertex(parent), Vertex(child));
  const Half toParent = mesh.opposite(toChild);
  if (right != noIndex)
  {
    const Half fresh = mesh.add_edge();
    mesh.replace(toRight, fresh);
    mesh.setTriangle(
      rightTriangle, { toParent, toRight, mesh.opposite(fresh) }, { child, parent, right });
  }
  if (left != noIndex)
  {
    const Half fresh = mesh.add_edge();
    const Half fromLeft = mesh.opposite(toLeft);
    mesh.replace(fromLeft, fresh);
    mesh.setTriangle(
      leftTriangle, { toChild, mesh.opposite(fresh), fromLeft }, { parent, child, left });
  }
  if (left == noIndex)
  {
    mesh.insertAfter(beforeGap, toChild);
  }
  else if (right == noIndex)
  {
    mesh.insertAfter(mesh.prev(toRight), toParent);
  }
  return true;
}

EdgeOperation HalfEdgeMesh::edge(std::uint32_t parent, std::uint32_t child) const
{
  const Surface& mesh = *surface_;
  const Half there = mesh.between(parent, child);
  const Half back = mesh.opposite(there);
  const auto wingOf = [&](Half half)
  { return mesh.is_border(half) ? noIndex : mesh.target(mesh.next(half)).idx(); };
  return { parent, child, wingOf(there), wingOf(back), mesh.face(there), mesh.face(back) };
}

Refusal HalfEdgeMesh::checkCollapse(std::uint32_t parent, std::uint32_t child) const
{
  const EdgeOperation found = edge(parent, child);
  const std::size_t wings = found.left == noIndex || found.right == noIndex ? 1 : 2;
  Ring near;
  Ring far;
  ring(parent, near);
  ring(child, far);
  const int borders = (near.back().corner == noIndex) + (far.back().corner == noIndex);
  if (borders == 2 && wings == 2)
  {
    return Refusal::Border;
  }
  const std::size_t common = std::count_if(
    far.begin(), far.end(), [&](Spoke spoke) { return hasEdge(parent, spoke.neighbour); });
  const std::size_t neighboursLeft = near.size() + far.size() - 2 - wings;
  return common == wings && neighboursLeft >= (borders > 0 ? 2 : 3) ? Refusal::None : Refusal::Link;
}

EdgeOperation HalfEdgeMesh::collapse(std::uint32_t parent, std::uint32_t child)
{
  Surface& mesh = *surface_;
  const EdgeOperation record = edge(parent, child);
  const Half there = mesh.between(parent, child);
  const Half back = mesh.opposite(there);
  mesh.find(child,
    [&](Half half)
    {
      mesh.set_target(mesh.opposite(half), Vertex(parent));
      return false;
    });
  for (const Half half : { there, back })
  {
    if (mesh.is_border(half))
    {
      mesh.set_next(mesh.prev(half), mesh.next(half));
      continue;
    }
    // Of the triangle's other sides, the parent's stays, and the child's goes.
    const Half stays = half == there ? mesh.prev(half) : mesh.next(half);
    const Half goes = half == there ? mesh.next(half) : mesh.prev(half);
    mesh.set_halfedge(mesh.face(half), Half());
    mesh.replace(mesh.opposite(goes), stays);
    mesh.remove_edge(mesh.edge(goes));
    mesh.set_halfedge(mesh.target(stays), stays);
    mesh.set_halfedge(mesh.source(stays), mesh.opposite(stays));
  }
  mesh.remove_edge(mesh.edge(there));
  mesh.set_halfedge(Vertex(child), Half());
  return record;
}

void HalfEdgeMesh::flip(const EdgeOperation& edge)
{
  Surface& mesh = *surface_;
  const Half there = mesh.between(edge.parent, edge.child);
  const Half back = mesh.opposite(there);
  const std::array nearSides{ mesh.prev(there), mesh.next(back), there };
  const std::array farSides{ mesh.prev(back), mesh.next(there), back };
  mesh.setTriangle(edge.leftTriangle, nearSides, { edge.left, edge.parent, edge.right });
  mesh.setTriangle(edge.rightTriangle, farSides, { edge.right, edge.child, edge.left });
}

} // namespace outcrop::progressive
