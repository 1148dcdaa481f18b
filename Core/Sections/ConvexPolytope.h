#pragma once

#include "Core/Common/Box.h"

#include <optional>
#include <vector>

namespace outcrop
{

/// The corners of a flat convex polygon, in turn.
using Polygon = std::vector<Vec3>;

Vec3 centreOf(const Polygon& polygon);

/// The part of a polygon where dot(normal, point) <= offset.
Polygon clipPolygon(const Polygon& polygon, Vec3 normal, double offset);

/// Empty if less than a triangle is left.
Polygon clipToBox(Polygon polygon, const Box& box);

/// Where the plane dot(normal, point) = offset passes through a box, anticlockwise around the unit
/// vector `normal`; empty if it misses.
Polygon planeInBox(Vec3 normal, double offset, const Box& box);

/// A convex solid of about unit size: its tolerances are absolute.
class ConvexPolytope
{
public:
  explicit ConvexPolytope(const Box& box);

  const std::vector<Polygon>& faces() const { return faces_; }
  Vec3 centre() const;
  bool touches(Polygon polygon) const;

  /// Keeps the part below the plane and returns the part above, unless the plane cuts nothing off.
  std::optional<ConvexPolytope> cut(Vec3 normal, double offset);

private:
  struct Plane
  {
    Vec3 normal;
    double offset;
  };

  void keepBelow(Plane plane);
  Polygon clipped(Polygon polygon, double margin) const;

  Box box_;
  std::vector<Plane> planes_;
  std::vector<Polygon> faces_;
};

} // namespace outcrop
