#pragma once

#include "Core/Geometry/Polygon.h"
#include "Core/Sections/Locator/VolumeMesh.h"

namespace outcrop::sections
{

/// The space in which a section can find cells: a thin slab round each of its flat polygons.
class SectionRegion
{
public:
  /// What is within a box, and between two heights along a unit vector.
  struct Slab
  {
    Box box;
    Vec3 normal;
    double low;
    double high;

    bool meets(const Box& other) const
    {
      const double middle = dot(normal, other.centre());
      const double reach = dot(absolute(normal), other.size()) / 2;
      return box.touches(other) && middle - reach <= high && middle + reach >= low;
    }
  };
  using Slabs = std::vector<const Slab*>;

  /// A cell counts as this much larger to each side, for the tolerances of the search.
  static constexpr double cellMargin = 1.0 / 16;

  /// If the polygons were at `before` in the last frame, and move by far less than `cellThickness`
  /// in one, the region also takes in where they will be in the next few.
  SectionRegion(const std::vector<Polygon>& polygons, const Box& mesh,
    const std::vector<Polygon>& before = {}, double cellThickness = 0);

  /// Whether it will do for these polygons as well.
  bool holds(const std::vector<Polygon>& polygons) const;

  /// Whether it takes in more than the polygons that it was made for.
  bool looksAhead() const { return looksAhead_; }

  /// For each piece of a mesh, 1 if the region meets it.
  Buffer<std::uint8_t> piecesIn(const VolumeMesh& mesh) const;

  /// Replaces `found` with those that may meet a box.
  void findSlabs(const Box& box, Slabs& found) const;

  std::size_t polygonOf(const Slab& slab) const { return &slab - slabs_.data(); }

  /// How far some points extend across the first of the slabs that they reach into, or a negative
  /// number if there is none. They count as larger by `margin` of their extent, to each side.
  static double thicknessIn(
    const Slabs& slabs, const Vec3* points, std::size_t count, double margin = cellMargin);

private:
  void split(std::size_t node, std::size_t begin, std::size_t end);
  void findBelow(
    std::size_t node, std::size_t begin, std::size_t end, const Box& box, Slabs& found) const;

  /// For each polygon.
  std::vector<Slab> slabs_;
  /// A section is moved this far at the most, to take it off the faces of cells.
  Vec3 slack_;
  bool looksAhead_ = false;
  /// A tree of boxes over the slabs in `order_`. Node n halves its range for 2 n and 2 n + 1.
  std::vector<Box> nodes_;
  std::vector<std::uint32_t> order_;
};

inline double SectionRegion::thicknessIn(
  const Slabs& slabs, const Vec3* points, std::size_t count, double margin)
{
  for (const Slab* slab : slabs)
  {
    double low = Box::huge;
    double high = -Box::huge;
    for (const Vec3* point = points; point < points + count; ++point)
    {
      const double height = dot(slab->normal, *point);
      low = std::min(low, height);
      high = std::max(high, height);
    }
    if (const double more = margin * (high - low);
        low - more <= slab->high && high + more >= slab->low)
    {
      Box box;
      std::for_each_n(points, count, [&](Vec3 point) { box.add(point); });
      if (slab->box.touches(box.grown(box.size() * margin)))
      {
        return high - low;
      }
    }
  }
  return -1;
}

} // namespace outcrop::sections
