#pragma once

#include "Core/Geometry/Vec3.h"

#include <array>
#include <cstdint>
#include <functional>
#include <vector>

namespace outcrop::curved
{

constexpr int highestDegree = 10;

/// The powers of three coordinates.
class Powers
{
public:
  Powers(Vec3 at, int degree)
  {
    table_[0] = { 1, 1, 1 };
    for (int power = 1; power <= degree; ++power)
    {
      table_[power] = table_[power - 1] * at;
    }
  }

  double operator()(Vec3i of) const { return table_[of.x].x * table_[of.y].y * table_[of.z].z; }

  Vec3 gradient(Vec3i of) const
  {
    const Vec3 own{ table_[of.x].x, table_[of.y].y, table_[of.z].z };
    const Vec3 less{ table_[std::max(of.x - 1, 0)].x, table_[std::max(of.y - 1, 0)].y,
      table_[std::max(of.z - 1, 0)].z };
    return of.as<double>() * less * Vec3{ own.y * own.z, own.x * own.z, own.x * own.y };
  }

private:
  std::array<Vec3, highestDegree + 1> table_;
};

/// The shape functions of one kind of cell, as polynomials in its natural coordinates. Those fill
/// the unit tetrahedron, or else the unit cube: wedges and pyramids are cubes with a collapsed
/// face. A face or an edge is a cube of degree 0 along the axes that it lacks.
class Basis
{
public:
  /// A node's share in one of several numbers.
  struct Share
  {
    std::uint32_t number;
    std::uint32_t node;
    double weight;
  };

  /// Gives the weight of each node at a point, also outside the tetrahedron.
  using ShapeFunctions = std::function<std::vector<double>(Vec3)>;

  /// It is exact for functions of at most these degrees along the axes, up to `highestDegree`.
  Basis(bool isTetrahedron, Vec3i degrees, const ShapeFunctions& functions);

  /// With corner i of a cube at (i & 1, i >> 1 & 1, i >> 2).
  static const Basis& linear(bool isTetrahedron);

  /// Monomials are measured from here, which keeps their coefficients small.
  static Vec3 centreOf(bool isTetrahedron) { return Vec3{ 1, 1, 1 } / (isTetrahedron ? 4 : 2); }

  bool isTetrahedron() const { return isTetrahedron_; }
  std::size_t nodeCount() const { return nodeCount_; }
  /// The highest along any axis.
  int degree() const { return degree_; }

  const std::vector<Vec3i>& monomials() const { return monomials_; }
  /// The coefficients of those.
  const std::vector<Share>& coefficients() const { return coefficients_; }

  /// Of its Bernstein form. A cell lies within their convex hull.
  const std::vector<Share>& controlPoints() const { return controlPoints_; }
  std::size_t controlCount() const { return controlCount_; }
  /// The control point at a corner, of which a tetrahedron has four.
  std::uint32_t controlAt(int corner) const { return cornerControls_[corner]; }

  void weightsAt(Vec3 at, std::vector<double>& weights) const;

private:
  void findControlPoints();

  bool isTetrahedron_;
  std::size_t nodeCount_ = 0;
  int degree_ = 0;
  std::vector<Vec3i> monomials_;
  std::vector<Share> coefficients_;
  std::vector<Share> controlPoints_;
  std::size_t controlCount_ = 0;
  std::array<std::uint32_t, 8> cornerControls_{};
};

} // namespace outcrop::curved
