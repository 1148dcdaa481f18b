#include "Core/Sections/Locator/Polyhedra.h"

#include "Core/Geometry/Affine.h"
#include "Core/Sections/Locator/ConcaveCells.h"

#include <limits>

namespace outcrop::sections
{
namespace
{

/// Calls visit(a, b, c) for a triangle, and for the triangles on both diagonals of a quadrilateral.
/// A twisted face lies between those.
template <typename Visit>
void visitTriangles(const Facet& facet, const Visit& visit)
{
  const auto [a, b, c, d] = facet.corners;
  visit(a, b, c);
  if (!facet.isTriangle())
  {
    visit(a, c, d);
    visit(b, c, d);
    visit(a, b, d);
  }
}

/// Coordinates in which a cell's nodes spread equally in all directions, by 1. A thin cell is then
/// as easy as a round one.
class RoundView
{
public:
  RoundView(const Buffer<Vec3>& points, const std::vector<Weight>& nodes, Vec3 centre)
    : points_(points)
    , centre_(centre)
  {
    // Gram and Schmidt's method, on the nodes' coordinates as three long vectors.
    const auto meanProduct = [&](Vec3 a, Vec3 b)
    {
      double sum = 0;
      for (const Weight& node : nodes)
      {
        const Vec3 offset = points[node.point] - centre;
        sum += node.weight * dot(a, offset) * dot(b, offset);
      }
      return sum;
    };
    for (int row = 0; row < 3; ++row)
    {
      for (int earlier = 0; earlier < row; ++earlier)
      {
        rows_[row] -= meanProduct(rows_[row], rows_[earlier]) * rows_[earlier];
      }
      rows_[row] = rows_[row] / std::sqrt(meanProduct(rows_[row], rows_[row]));
    }
  }

  bool hasVolume() const { return isFinite(rows_[0] + rows_[1] + rows_[2]); }

  Vec3 operator[](PointId id) const
  {
    const Vec3 offset = points_[id] - centre_;
    return { dot(rows_[0], offset), dot(rows_[1], offset), dot(rows_[2], offset) };
  }

private:
  const Buffer<Vec3>& points_;
  Vec3 centre_;
  std::array<Vec3, 3> rows_{ { { 1, 0, 0 }, { 0, 1, 0 }, { 0, 0, 1 } } };
};

/// The point that lies deepest behind all facets, nearly, and that depth. It is negative if no
/// point sees them all from inside.
std::pair<Vec3, double> deepestPoint(const std::vector<Facet>& facets, const RoundView& view)
{
  std::vector<Affine> depths;
  for (const Facet& facet : facets)
  {
    visitTriangles(facet,
      [&](PointId a, PointId b, PointId c)
      {
        const Vec3 area = cross(view[b] - view[a], view[c] - view[a]);
        if (length(area) > 1e-10)
        {
          depths.push_back({ -area / length(area), dot(area, view[a]) / length(area) });
        }
      });
  }
  std::pair<Vec3, double> best{ { 0, 0, 0 }, -std::numeric_limits<double>::infinity() };
  // Off the centre, which in a symmetric cell may lie in the plane of a face.
  Vec3 point{ 0.0131, 0.0073, -0.0097 };
  double step = 0.4;
  for (int round = 0; round < 100 && best.second < 0.1 && !depths.empty(); ++round, step *= 0.94)
  {
    const Affine* nearest = depths.data();
    double least = (*nearest)(point);
    for (const Affine& depth : depths)
    {
      const double own = depth(point);
      nearest = own < least ? &depth : nearest;
      least = std::min(least, own);
    }
    best = least > best.second ? std::pair(point, least) : best;
    point += step * nearest->slope;
  }
  return best;
}

/// Each quadrilateral is split on the diagonal that bulges out, so that it overlaps the twisted
/// face of its neighbour rather than leave a gap.
std::vector<Facet> outerTriangles(const std::vector<Facet>& facets, const RoundView& view)
{
  std::vector<Facet> triangles;
  for (Facet facet : facets)
  {
    auto& [a, b, c, d] = facet.corners;
    if (!facet.isTriangle())
    {
      if (dot(cross(view[b] - view[a], view[c] - view[a]), view[d] - view[a]) > 0)
      {
        facet = { { b, c, d, a } };
      }
      triangles.push_back({ { a, c, d, d } });
    }
    triangles.push_back({ { a, b, c, c } });
  }
  return triangles;
}

} // namespace

PolyhedronSplitter::PolyhedronSplitter(
  const Buffer<Vec3>& points, bool meetsQuadrilaterals, MeshPart& part)
  : points_(points)
  , part_(part)
  , faceSplitter_(points, meetsQuadrilaterals)
{
}

bool PolyhedronSplitter::split(
  CellId cell, const std::vector<PointId>& nodes, const PolyhedronFaces& faces)
{
  facets_.clear();
  const PointId* first = faces.points.data();
  for (const std::size_t end : faces.ends)
  {
    if (!faceSplitter_.split(first, faces.points.data() + end, facets_))
    {
      return false;
    }
    first = faces.points.data() + end;
  }
  apex_.clear();
  Vec3 centre{ 0, 0, 0 };
  for (const PointId node : nodes)
  {
    apex_.push_back({ node, 1 / static_cast<double>(nodes.size()) });
    centre += apex_.back().weight * points_[node];
  }
  if (nodes.size() > 3 && facets_.size() > 3 && isFinite(centre))
  {
    orientAlike(facets_);
    isSeenWholeFrom(centre) ? addCones(cell) : splitFromBetterApex(cell, centre);
  }
  return true;
}

/// Quick, and true of most cells: the apex sees the same side of all facets.
bool PolyhedronSplitter::isSeenWholeFrom(Vec3 apex) const
{
  double least = std::numeric_limits<double>::infinity();
  double most = -least;
  for (const Facet& facet : facets_)
  {
    visitTriangles(facet,
      [&](PointId a, PointId b, PointId c)
      {
        const double volume = dot(points_[a] - apex, cross(points_[b] - apex, points_[c] - apex));
        least = std::min(least, volume);
        most = std::max(most, volume);
      });
  }
  return least > 1e-6 * most || most < 1e-6 * least;
}

void PolyhedronSplitter::splitFromBetterApex(CellId cell, Vec3 centre)
{
  const RoundView view(points_, apex_, centre);
  if (!view.hasVolume())
  {
    return;
  }
  double volume = 0;
  for (const auto& [corners] : facets_)
  {
    volume += dot(view[corners[0]], cross(view[corners[1]] - view[corners[3]], view[corners[2]]));
  }
  for (std::size_t facet = 0; volume < 0 && facet < facets_.size(); ++facet)
  {
    facets_[facet].turnOver();
  }
  const auto [apex, depth] = deepestPoint(facets_, view);
  // The least-squares plane through the nodes' values, which keeps a linear field linear.
  for (Weight& node : apex_)
  {
    node.weight *= 1 + dot(apex, view[node.point]);
  }
  if (depth > 0)
  {
    addCones(cell);
    return;
  }
  std::vector<SeenTriangle> triangles;
  for (const auto& [ids] : outerTriangles(facets_, view))
  {
    triangles.push_back({ { ids[0], ids[1], ids[2] },
      { view[ids[0]] - apex, view[ids[1]] - apex, view[ids[2]] - apex } });
  }
  splitConcaveCell(cell, triangles, part_.addPoint(apex_), part_);
}

void PolyhedronSplitter::addCones(CellId cell)
{
  const PointId apex = part_.addPoint(apex_);
  for (const Facet& facet : facets_)
  {
    const auto [a, b, c, d] = facet.corners;
    Piece piece = facet.isTriangle() ? Piece::tetrahedron(cell, { apex, a, b, c })
                                     : Piece::pyramid(cell, { a, b, c, d, apex });
    piece.innerFaces = piece.isTetrahedron ? 0b1110 : 0b101111;
    part_.pieces.push_back(piece);
  }
}

} // namespace outcrop::sections
