#include "Core/Sections/Polyhedra.h"

#include "Core/Common/Box.h"
#include "Core/Sections/ConvexPolytope.h"

#include <algorithm>

namespace outcrop
{
namespace
{

/// A triangle repeats its last corner.
using Quad = std::array<PointId, 4>;
using Triangle = std::array<Vec3, 3>;

/// Fans each face into quads from its lowest id, towards the lower of that point's neighbours, so
/// that both cells at a face split it alike.
std::vector<Quad> fanFaces(const PolyhedronFaces& faces)
{
  std::vector<Quad> quads;
  for (std::vector<PointId> face : faces)
  {
    if (face.size() < 3)
    {
      continue;
    }
    std::rotate(face.begin(), std::min_element(face.begin(), face.end()), face.end());
    if (face.back() < face[1])
    {
      std::reverse(face.begin() + 1, face.end());
    }
    for (std::size_t next = 1; next + 1 < face.size(); next += 2)
    {
      quads.push_back(
        { face[0], face[next], face[next + 1], face[std::min(next + 2, face.size() - 1)] });
    }
  }
  return quads;
}

/// The solid angle of a triangle from the origin, after Van Oosterom and Strackee (1983).
double solidAngle(Vec3 a, Vec3 b, Vec3 c)
{
  const double la = length(a);
  const double lb = length(b);
  const double lc = length(c);
  return 2 *
    std::atan2(std::abs(dot(a, cross(b, c))),
      la * lb * lc + dot(a, b) * lc + dot(a, c) * lb + dot(b, c) * la);
}

/// A polyhedron seen from its centre, scaled so that its box is about a unit cube.
class Polyhedron
{
public:
  Polyhedron(const std::vector<Quad>& quads, const Buffer<Vec3>& points)
    : quads_(quads)
    , points_(points)
  {
    for (const Quad& quad : quads)
    {
      nodes_.insert(nodes_.end(), quad.begin(), quad.end());
    }
    std::sort(nodes_.begin(), nodes_.end());
    nodes_.erase(std::unique(nodes_.begin(), nodes_.end()), nodes_.end());
    Box box;
    for (const PointId node : nodes_)
    {
      centre_ += points[node] / static_cast<double>(nodes_.size());
      box.add(points[node]);
    }
    size_ = box.size();
  }

  bool hasVolume() const { return nodes_.size() > 3 && isFinite(centre_) && smallest(size_) > 0; }
  Vec3 operator[](PointId id) const { return (points_[id] - centre_) / size_; }

  /// True if every ray from the centre meets the faces once, whichever diagonal splits the quads.
  bool isStarShaped() const
  {
    double angle = 0;
    for (const Quad& quad : quads_)
    {
      for (int skip = 0; skip < 4; ++skip)
      {
        angle += solidAngle((*this)[quad[(skip + 1) % 4]], (*this)[quad[(skip + 2) % 4]],
          (*this)[quad[(skip + 3) % 4]]);
      }
    }
    return std::abs(angle - 8 * std::acos(-1.0)) < 1e-4;
  }

  std::vector<Weight> centreWeights() const
  {
    std::vector<Weight> weights;
    weights.reserve(nodes_.size());
    for (const PointId node : nodes_)
    {
      weights.push_back({ node, 1.0 / static_cast<double>(nodes_.size()) });
    }
    return weights;
  }

  /// Weights that reproduce linear fields and pass through the nodes: moving least squares with
  /// inverse-distance weights, after Lancaster and Salkauskas (1981).
  std::vector<Weight> weightsAt(Vec3 point) const
  {
    std::vector<Weight> weights;
    double total = 0;
    Vec3 mean{ 0, 0, 0 };
    for (const PointId node : nodes_)
    {
      const Vec3 offset = (*this)[node] - point;
      if (length(offset) < 1e-7)
      {
        return { { node, 1.0 } };
      }
      weights.push_back({ node, 1 / dot(offset, offset) });
      total += weights.back().weight;
      mean += weights.back().weight * (*this)[node];
    }
    mean = mean / total;
    std::array<Vec3, 3> spread{};
    for (Weight& term : weights)
    {
      term.weight /= total;
      const Vec3 offset = (*this)[term.point] - mean;
      for (int axis = 0; axis < 3; ++axis)
      {
        spread[axis] += term.weight * offset[axis] * offset;
      }
    }
    const Vec3 away = point - mean;
    const Vec3 slope =
      (away.x * cross(spread[1], spread[2]) + away.y * cross(spread[2], spread[0]) +
        away.z * cross(spread[0], spread[1])) /
      dot(spread[0], cross(spread[1], spread[2]));
    for (Weight& term : weights)
    {
      term.weight *= 1 + dot(slope, (*this)[term.point] - mean);
    }
    return weights;
  }

  std::vector<Triangle> triangles() const
  {
    std::vector<Triangle> result;
    for (const Quad& quad : quads_)
    {
      for (int half = 1; half < 3; ++half)
      {
        const Triangle corners{ (*this)[quad[0]], (*this)[quad[half]], (*this)[quad[half + 1]] };
        if (length(cross(corners[1] - corners[0], corners[2] - corners[0])) > 1e-12)
        {
          result.push_back(corners);
        }
      }
    }
    return result;
  }

private:
  const std::vector<Quad>& quads_;
  const Buffer<Vec3>& points_;
  std::vector<PointId> nodes_;
  Vec3 centre_{ 0, 0, 0 };
  Vec3 size_{ 0, 0, 0 };
};

/// Counts crossings along a ray. Where the fan of a concave face covers ground outside the face it
/// does so twice, which leaves the parity alone.
bool encloses(const std::vector<Triangle>& triangles, Vec3 point)
{
  const Vec3 ray{ 0.7310585786, 0.4121184852, 0.5440211109 }; // along nothing in particular
  bool inside = false;
  for (const Triangle& triangle : triangles)
  {
    const Vec3 a = triangle[0] - point;
    const Vec3 b = triangle[1] - point;
    const Vec3 c = triangle[2] - point;
    const Vec3 sides{ dot(ray, cross(a, b)), dot(ray, cross(b, c)), dot(ray, cross(c, a)) };
    inside ^= smallest(sides * dot(a, cross(b, c))) > 0;
  }
  return inside;
}

/// Cuts space until no triangle passes through a part, or ends in the middle of a part's face.
std::vector<ConvexPolytope> cutAlong(const std::vector<Triangle>& triangles)
{
  std::vector<ConvexPolytope> parts{ ConvexPolytope({ { -1.5, -1.5, -1.5 }, { 1.5, 1.5, 1.5 } }) };
  for (const Triangle& triangle : triangles)
  {
    const Vec3 area = cross(triangle[1] - triangle[0], triangle[2] - triangle[0]);
    const Vec3 normal = area / length(area);
    for (std::size_t index = parts.size(); index-- > 0;)
    {
      if (!parts[index].touches({ triangle.begin(), triangle.end() }))
      {
        continue;
      }
      if (auto beyond = parts[index].cut(normal, dot(normal, triangle[0])))
      {
        parts.push_back(std::move(*beyond));
      }
    }
  }
  return parts;
}

void splitConcave(CellId cell, const Polyhedron& polyhedron, MeshPart& part)
{
  const std::vector<Triangle> triangles = polyhedron.triangles();
  for (const ConvexPolytope& convex : cutAlong(triangles))
  {
    const Vec3 centre = convex.centre();
    if (!encloses(triangles, centre))
    {
      continue;
    }
    const PointId apex = part.addPoint(polyhedron.weightsAt(centre));
    for (const Polygon& face : convex.faces())
    {
      std::vector<PointId> ids;
      ids.reserve(face.size());
      for (const Vec3& corner : face)
      {
        ids.push_back(part.addPoint(polyhedron.weightsAt(corner)));
      }
      const Vec3 middle = centreOf(face);
      const bool isInner = encloses(triangles, middle + 1e-4 * (middle - centre));
      for (std::size_t next = 1; next + 1 < ids.size(); ++next)
      {
        Piece piece = Piece::tetrahedron(cell, { apex, ids[0], ids[next], ids[next + 1] });
        piece.innerFaces = isInner ? 0b1111 : 0b1110;
        part.pieces.push_back(piece);
      }
    }
  }
}

} // namespace

void splitPolyhedron(
  CellId cell, const PolyhedronFaces& faces, const Buffer<Vec3>& points, MeshPart& part)
{
  const std::vector<Quad> quads = fanFaces(faces);
  const Polyhedron polyhedron(quads, points);
  if (!polyhedron.hasVolume())
  {
    return;
  }
  if (!polyhedron.isStarShaped())
  {
    splitConcave(cell, polyhedron, part);
    return;
  }
  const PointId apex = part.addPoint(polyhedron.centreWeights());
  for (const auto& [a, b, c, d] : quads)
  {
    Piece piece = c == d ? Piece::tetrahedron(cell, { apex, a, b, c })
                         : Piece::pyramid(cell, { a, b, c, d, apex });
    piece.innerFaces = piece.isTetrahedron ? 0b1110 : 0b101111;
    part.pieces.push_back(piece);
  }
}

} // namespace outcrop
