// What a place can be told by: lines, outlines on the map, and horizons.

#pragma once

#include "Core/Geometry/BoxTree.h"

#include <array>

namespace outcrop::reservoir
{

using Polylines = std::vector<std::vector<Vec3>>;

class LineDistance
{
public:
  explicit LineDistance(const Polylines& lines);

  /// To the nearest; infinite if there are none. `hint` starts as 0, and is kept for the next
  /// point.
  double from(Vec3 point, std::uint32_t& hint) const;

private:
  std::vector<std::array<Vec3, 2>> segments_;
  BoxTree tree_;
};

/// Polygons as they are seen from above. An open one is closed.
class Outlines
{
public:
  explicit Outlines(const Polylines& polygons);

  /// Whether it is inside any.
  bool hold(Vec3 point) const;

private:
  struct Outline
  {
    std::vector<std::array<Vec3, 2>> sides;
    BoxTree tree;
  };
  std::vector<Outline> outlines_;
};

/// Triangles as they are seen from above, with a value as the z of each corner.
class Relief
{
public:
  using Triangle = std::array<Vec3, 3>;

  explicit Relief(std::vector<Triangle> triangles);

  /// The greatest of those over a point, or NaN.
  double at(Vec3 point) const;

private:
  std::vector<Triangle> triangles_;
  BoxTree tree_;
};

} // namespace outcrop::reservoir
