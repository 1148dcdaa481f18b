#include "Core/Sections/Locator/Hulls.h"

namespace outcrop::sections
{
namespace
{

/// A corner, and the three edges that leave it.
struct Hull
{
  Vec3 origin;
  std::array<Vec3, 3> edges;

  Vec3 at(Vec3 shares) const
  {
    return origin + edges[0] * shares.x + edges[1] * shares.y + edges[2] * shares.z;
  }
};

/// From the element's first node.
void findControlPoints(const VolumeMesh& mesh, std::size_t element, std::vector<Vec3>& controls)
{
  const curved::Elements& elements = mesh.elements;
  const curved::Basis& basis = *elements.bases[element];
  const std::size_t first = elements.starts[element];
  const Vec3 start = mesh.points[elements.nodes[first]];
  thread_local std::vector<double> sums;
  sums.assign(basis.controlCount(), 0);
  controls.assign(basis.controlCount(), Vec3{ 0, 0, 0 });
  for (const curved::Basis::Share& share : basis.controlPoints())
  {
    const double weight = share.weight * elements.rationalWeight(first + share.node);
    controls[share.number] += (mesh.points[elements.nodes[first + share.node]] - start) * weight;
    sums[share.number] += weight;
  }
  for (std::size_t control = 0; control < controls.size() && elements.isRational(); ++control)
  {
    controls[control] = controls[control] / sums[control];
  }
}

/// With its faces moved out or in until they touch the points. Not finite if it is flat.
Hull fitted(const Hull& hull, bool isTetrahedron, const std::vector<Vec3>& points)
{
  const auto& [a, b, c] = hull.edges;
  const double perVolume = 1 / dot(a, cross(b, c));
  const std::array rows{ cross(b, c) * perVolume, cross(c, a) * perVolume,
    cross(a, b) * perVolume };
  Box reach;
  double farthest = -Box::huge;
  for (const Vec3 point : points)
  {
    const Vec3 offset = point - hull.origin;
    const Vec3 at{ dot(rows[0], offset), dot(rows[1], offset), dot(rows[2], offset) };
    reach.add(at);
    farthest = std::max(farthest, at.x + at.y + at.z);
  }
  const Vec3 size =
    isTetrahedron ? Vec3{ 1, 1, 1 } * (farthest - dot(reach.low, Vec3{ 1, 1, 1 })) : reach.size();
  return { hull.at(reach.low), { a * size.x, b * size.y, c * size.z } };
}

Hull hullOf(const curved::Basis& basis, const std::vector<Vec3>& controls)
{
  const auto corner = [&](int index) { return controls[basis.controlAt(index)]; };
  Hull linear{ corner(0), {} };
  for (int axis = 0; axis < 3; ++axis)
  {
    for (int from = 0; from < 8 && !basis.isTetrahedron(); ++from)
    {
      linear.edges[axis] += (corner(from | 1 << axis) - corner(from)) / 4;
    }
    linear.edges[axis] = basis.isTetrahedron() ? corner(axis + 1) - corner(0) : linear.edges[axis];
  }
  const Hull hull = fitted(linear, basis.isTetrahedron(), controls);
  Box box;
  for (const Vec3 control : controls)
  {
    box.add(control);
  }
  // Corners that lie nearly in a plane say little of a cell that bulges.
  const Vec3 size = box.size();
  const Vec3 span = absolute(hull.edges[0]) + absolute(hull.edges[1]) + absolute(hull.edges[2]);
  return isFinite(span) && largest(span) <= 9 * largest(size)
    ? hull
    : fitted({ box.low, { Vec3{ size.x, 0, 0 }, Vec3{ 0, size.y, 0 }, Vec3{ 0, 0, size.z } } },
        basis.isTetrahedron(), controls);
}

} // namespace

void encloseCurvedCells(VolumeMesh& mesh)
{
  std::vector<std::size_t> firstCorners(mesh.pieces.size());
  std::size_t count = mesh.points.size();
  for (std::size_t piece = 0; piece < mesh.pieces.size(); ++piece)
  {
    const Piece& own = mesh.pieces[piece];
    if (mesh.elements.bases[piece] != &curved::Basis::linear(own.isTetrahedron))
    {
      firstCorners[piece] = std::exchange(count, count + own.cornerCount());
    }
  }
  requireRoomForMesh(count, 2 * mesh.pieces.size());
  mesh.points.resize(count);
  curved::forElements(mesh.pieces.size(), mesh.elements.nodes.size() / mesh.pieces.size(),
    [&](std::size_t index)
    {
      if (firstCorners[index] == 0)
      {
        return;
      }
      thread_local std::vector<Vec3> controls;
      findControlPoints(mesh, index, controls);
      const bool isSound = std::all_of(
        controls.begin(), controls.end(), [](Vec3 control) { return isFinite(control); });
      const Hull hull = hullOf(*mesh.elements.bases[index], controls);
      const Vec3 start = mesh.points[mesh.elements.nodes[mesh.elements.starts[index]]];
      Piece& piece = mesh.pieces[index];
      for (int corner = 0; corner < 8; ++corner)
      {
        const int own = std::min(corner, piece.cornerCount() - 1);
        const int bits = piece.isTetrahedron ? 1 << own >> 1 : own;
        piece.corners[corner] = static_cast<PointId>(firstCorners[index] + own);
        mesh.points[piece.corners[corner]] = isSound
          ? start + hull.at(Vec3i{ bits & 1, bits >> 1 & 1, bits >> 2 }.as<double>())
          : Vec3{ NAN, NAN, NAN };
      }
    });
}

} // namespace outcrop::sections
