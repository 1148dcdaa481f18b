#include "Core/Sections/ConvexPolytope.h"

#include "Core/Common/Angles.h"

namespace outcrop
{
namespace
{

/// Wide enough that the triangles of a flat face with single-precision corners share one plane.
constexpr double onPlane = 1e-6;

} // namespace

Vec3 centreOf(const Polygon& polygon)
{
  Vec3 sum{ 0, 0, 0 };
  for (const Vec3& corner : polygon)
  {
    sum += corner;
  }
  return sum / static_cast<double>(polygon.size());
}

Polygon clipPolygon(const Polygon& polygon, Vec3 normal, double offset)
{
  Polygon kept;
  for (std::size_t index = 0; index < polygon.size(); ++index)
  {
    const Vec3 from = polygon[index];
    const Vec3 to = polygon[(index + 1) % polygon.size()];
    const double fromHeight = dot(normal, from) - offset;
    const double toHeight = dot(normal, to) - offset;
    if (fromHeight <= 0)
    {
      kept.push_back(from);
    }
    if (fromHeight * toHeight < 0)
    {
      kept.push_back(from + (to - from) * (fromHeight / (fromHeight - toHeight)));
    }
  }
  return kept;
}

Polygon clipToBox(Polygon polygon, const Box& box)
{
  for (int axis = 0; axis < 3; ++axis)
  {
    Vec3 direction{ 0, 0, 0 };
    direction[axis] = 1;
    polygon = clipPolygon(polygon, direction, box.high[axis]);
    polygon = clipPolygon(polygon, -direction, -box.low[axis]);
  }
  return polygon.size() < 3 ? Polygon() : polygon;
}

Polygon planeInBox(Vec3 normal, double offset, const Box& box)
{
  const Vec3 middle = box.centre() - normal * (dot(normal, box.centre()) - offset);
  const Vec3 u = squareTo(normal) * length(box.size());
  const Vec3 v = cross(normal, u);
  return clipToBox({ middle - u - v, middle + u - v, middle + u + v, middle - u + v }, box);
}

ConvexPolytope::ConvexPolytope(const Box& box)
  : box_(box.grown(box.size()))
{
  for (int axis = 0; axis < 3; ++axis)
  {
    Vec3 direction{ 0, 0, 0 };
    direction[axis] = 1;
    keepBelow({ direction, box.high[axis] });
    keepBelow({ -direction, -box.low[axis] });
  }
}

Vec3 ConvexPolytope::centre() const
{
  Polygon centres;
  for (const Polygon& face : faces_)
  {
    centres.push_back(centreOf(face));
  }
  return centreOf(centres);
}

bool ConvexPolytope::touches(Polygon polygon) const
{
  return !clipped(std::move(polygon), onPlane).empty();
}

std::optional<ConvexPolytope> ConvexPolytope::cut(Vec3 normal, double offset)
{
  bool below = false;
  bool above = false;
  for (const Polygon& face : faces_)
  {
    for (const Vec3& corner : face)
    {
      below = below || dot(normal, corner) < offset - onPlane;
      above = above || dot(normal, corner) > offset + onPlane;
    }
  }
  if (!below || !above)
  {
    return std::nullopt;
  }
  ConvexPolytope beyond = *this;
  beyond.keepBelow({ -normal, -offset });
  keepBelow({ normal, offset });
  return beyond;
}

void ConvexPolytope::keepBelow(Plane plane)
{
  for (Polygon& face : faces_)
  {
    face = clipPolygon(face, plane.normal, plane.offset);
  }
  faces_.push_back(clipped(planeInBox(plane.normal, plane.offset, box_), 0));
  planes_.push_back(plane);
  const auto isGone = [](const Polygon& face) { return face.size() < 3; };
  faces_.erase(std::remove_if(faces_.begin(), faces_.end(), isGone), faces_.end());
}

Polygon ConvexPolytope::clipped(Polygon polygon, double margin) const
{
  for (const Plane& plane : planes_)
  {
    polygon = clipPolygon(polygon, plane.normal, plane.offset + margin);
  }
  return polygon;
}

} // namespace outcrop
