#include "Core/Reservoir/Analysis/Landmarks.h"

namespace outcrop::reservoir
{
namespace
{

using Segment = std::array<Vec3, 2>;

constexpr Vec3 onTheMap{ 1, 1, 0 };

template <typename Corners>
BoxTree treeOf(const std::vector<Corners>& things, Vec3 scale = { 1, 1, 1 })
{
  std::vector<Box> boxes(things.size());
  for (std::size_t thing = 0; thing < things.size(); ++thing)
  {
    for (const Vec3 corner : things[thing])
    {
      boxes[thing].add(corner * scale);
    }
  }
  return BoxTree(boxes);
}

std::vector<Segment> segmentsOf(const Polylines& lines)
{
  std::vector<Segment> segments;
  for (const std::vector<Vec3>& line : lines)
  {
    for (std::size_t end = line.size() == 1 ? 0 : 1; end < line.size(); ++end)
    {
      segments.push_back({ line[std::max<std::size_t>(end, 1) - 1], line[end] });
    }
  }
  return segments;
}

double squareDistance(const Segment& segment, Vec3 point)
{
  const Vec3 along = segment[1] - segment[0];
  const Vec3 way = point - segment[0];
  const double whole = dot(along, along);
  const Vec3 rest = way - along * (whole > 0 ? std::clamp(dot(way, along) / whole, 0.0, 1.0) : 0);
  return dot(rest, rest);
}

} // namespace

LineDistance::LineDistance(const Polylines& lines)
  : segments_(segmentsOf(lines))
  , tree_(treeOf(segments_))
{
}

double LineDistance::from(Vec3 point, std::uint32_t& hint) const
{
  double least = segments_.empty() ? INFINITY : squareDistance(segments_[hint], point);
  tree_.search(
    [&](const Box& box)
    {
      const Vec3 gap = max(max(box.low - point, point - box.high), {});
      return dot(gap, gap) < least;
    },
    [&](std::uint32_t segment)
    {
      if (const double own = squareDistance(segments_[segment], point); own < least)
      {
        least = own;
        hint = segment;
      }
    });
  return std::sqrt(least);
}

Outlines::Outlines(const Polylines& polygons)
{
  for (const std::vector<Vec3>& corners : polygons)
  {
    if (corners.size() > 2)
    {
      std::vector<Segment> sides = segmentsOf({ corners });
      sides.push_back({ corners.back(), corners.front() });
      outlines_.push_back({ sides, treeOf(sides, onTheMap) });
    }
  }
}

bool Outlines::hold(Vec3 point) const
{
  return std::any_of(outlines_.begin(), outlines_.end(),
    [point](const Outline& outline)
    {
      // The sides that a ray to the east crosses.
      bool isOdd = false;
      outline.tree.search([&](const Box& box)
        { return box.low.y <= point.y && point.y <= box.high.y && point.x <= box.high.x; },
        [&](std::uint32_t side)
        {
          const auto [a, b] = outline.sides[side];
          isOdd ^= (a.y > point.y) != (b.y > point.y) &&
            point.x < a.x + (point.y - a.y) / (b.y - a.y) * (b.x - a.x);
        });
      return isOdd;
    });
}

Relief::Relief(std::vector<Triangle> triangles)
  : triangles_(std::move(triangles))
  , tree_(treeOf(triangles_, onTheMap))
{
}

double Relief::at(Vec3 point) const
{
  // So that a corner is found whichever way it was rounded.
  const Box near = Box{ point * onTheMap, point * onTheMap }.grown(absolute(point) * 1e-12);
  double most = NAN;
  tree_.search([&](const Box& box) { return box.touches(near); },
    [&](std::uint32_t triangle)
    {
      const auto [a, b, c] = triangles_[triangle];
      const Vec3 areas{ cross(b - point, c - point).z, cross(c - point, a - point).z,
        cross(a - point, b - point).z };
      const Vec3 shares = areas / (areas.x + areas.y + areas.z);
      if (isFinite(shares) && smallest(shares) > -1e-7)
      {
        most = std::fmax(most, a.z + shares.y * (b.z - a.z) + shares.z * (c.z - a.z));
      }
    });
  return most;
}

} // namespace outcrop::reservoir
