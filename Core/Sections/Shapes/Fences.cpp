#include "Core/Sections/Shapes/Fences.h"

#include "Core/Common/Error.h"
#include "Core/Geometry/Angles.h"

namespace outcrop::sections
{
namespace
{

struct Span
{
  double low;
  double high;
};

Span spanAlong(const Box& box, Vec3 unit)
{
  const double reach = dot(absolute(unit), box.size()) / 2;
  return { dot(unit, box.centre()) - reach, dot(unit, box.centre()) + reach };
}

/// Where a line stands when it is seen along the direction.
struct Course
{
  Vec3 up;
  /// In the plane through the origin, with no two alike.
  std::vector<Vec3> corners;
  std::vector<double> distances;
  /// Of each point of the line.
  std::vector<double> lineDistances;
};

double shareAlong(Vec3 point, Vec3 from, Vec3 to)
{
  const double squared = dot(to - from, to - from);
  return squared > 0 ? std::clamp(dot(point - from, to - from) / squared, 0.0, 1.0) : 0;
}

/// The points that keep a polyline within the tolerance, after Douglas and Peucker.
std::vector<std::size_t> keyPoints(const std::vector<Vec3>& points, double tolerance)
{
  std::vector<std::size_t> kept{ 0 };
  std::vector<std::size_t> ends{ points.size() - 1 };
  while (!ends.empty())
  {
    const Vec3 from = points[kept.back()];
    const Vec3 to = points[ends.back()];
    std::pair<double, std::size_t> furthest{ 0, 0 };
    for (std::size_t index = kept.back() + 1; index < ends.back(); ++index)
    {
      const Vec3 nearest = from + (to - from) * shareAlong(points[index], from, to);
      furthest = std::max(furthest, { length(points[index] - nearest), index });
    }
    if (furthest.first > tolerance)
    {
      ends.push_back(furthest.second);
      continue;
    }
    kept.push_back(ends.back());
    ends.pop_back();
  }
  return kept;
}

Course courseOf(const wells::Well& line, const Box& mesh, const FenceOptions& options)
{
  Course course{ options.direction / length(options.direction), {}, {}, {} };
  if (!isFinite(course.up))
  {
    throw Error("The direction of the fence has no length. Vertical is 0, 0, 1.");
  }
  course.up = course.up.z < 0 ? -course.up : course.up;
  const auto flatten = [&](Vec3 point) { return point - course.up * dot(point, course.up); };
  std::vector<Vec3> flat(line.path.size());
  std::transform(line.path.begin(), line.path.end(), flat.begin(), flatten);

  // A nearly vertical well wanders by centimetres, which would fold the fence up.
  const double size = length(mesh.size());
  double extension = std::max(0.0, options.extension);
  if (length(boundsOf(flat).size()) < 2e-4 * size)
  {
    Vec3 along = flatten(compass(options.azimuth));
    along = length(along) > 1e-6 ? along / length(along) : squareTo(course.up);
    extension = extension > 0 ? extension : 0.05 * size;
    course.corners = { flat.back() - along * extension, flat.back() + along * extension };
    course.distances = { 0, 2 * extension };
    for (const Vec3 point : flat)
    {
      course.lineDistances.push_back(dot(point - course.corners[0], along));
    }
    return course;
  }

  const std::vector<std::size_t> keys = keyPoints(flat, 2e-5 * size);
  course.corners = { flat[0] };
  course.distances = course.lineDistances = { extension };
  for (std::size_t key = 1; key < keys.size(); ++key)
  {
    const Vec3 from = course.corners.back();
    const Vec3 to = flat[keys[key]];
    for (std::size_t point = keys[key - 1] + 1; point <= keys[key]; ++point)
    {
      course.lineDistances.push_back(
        course.distances.back() + shareAlong(flat[point], from, to) * length(to - from));
    }
    if (to != from)
    {
      course.corners.push_back(to);
      course.distances.push_back(course.distances.back() + length(to - from));
    }
  }
  if (extension > 0)
  {
    // The heading of the last stretch, and not that of the last wiggle.
    const auto beyond = [&](auto end, auto stop)
    {
      const auto back = std::find_if(std::next(end), std::prev(stop),
        [&](Vec3 corner) { return length(corner - *end) > 1e-3 * size; });
      const Vec3 heading = *end - (*back == *end ? *std::next(end) : *back);
      return *end + heading * (extension / length(heading));
    };
    const Vec3 before = beyond(course.corners.begin(), course.corners.end());
    course.corners.push_back(beyond(course.corners.rbegin(), course.corners.rend()));
    course.distances.push_back(course.distances.back() + extension);
    course.corners.insert(course.corners.begin(), before);
    course.distances.insert(course.distances.begin(), 0);
  }
  return course;
}

Polygon panel(Vec3 from, Vec3 to, Vec3 up, Span heights)
{
  return { from + up * heights.low, to + up * heights.low, to + up * heights.high,
    from + up * heights.high };
}

/// The stretches of a line that are between two heights. The first has its name.
void markLine(const std::string& name, const std::vector<Vec3>& points,
  const std::vector<double>& heights, Span span, std::vector<Mark>& marks)
{
  const std::size_t first = marks.size();
  for (std::size_t next = 1; next < points.size(); ++next)
  {
    const double from = heights[next - 1];
    const double to = heights[next];
    if (std::max(from, to) < span.low || std::min(from, to) > span.high)
    {
      continue;
    }
    const auto end = [&](std::size_t point)
    {
      const double height = std::clamp(heights[point], span.low, span.high);
      return height == heights[point]
        ? points[point]
        : points[next - 1] + (points[next] - points[next - 1]) * ((height - from) / (to - from));
    };
    if (marks.size() == first || marks.back().points.back() != end(next - 1))
    {
      marks.push_back({ { end(next - 1) }, marks.size() == first ? name : "", Mark::Side::Above,
        Mark::Ink::Well });
    }
    marks.back().points.push_back(end(next));
  }
}

} // namespace

QuadSection fences(
  const std::vector<wells::Well>& lines, const Box& mesh, const FenceOptions& options)
{
  QuadSection section;
  double start = 0;
  for (const wells::Well& line : lines)
  {
    const Course course = courseOf(line, mesh, options);
    Span heights = spanAlong(mesh, course.up);
    const double margin = 0.02 * (heights.high - heights.low);
    heights = { heights.low - margin, heights.high + margin };
    const auto drawn = [&](Vec3 point, double distance) {
      return options.isUnrolled ? Vec3{ start + distance, 0, dot(point, course.up) } : point;
    };
    for (std::size_t corner = 0; corner < course.corners.size(); ++corner)
    {
      for (const double height : { heights.low, heights.high })
      {
        const Vec3 point = course.corners[corner] + course.up * height;
        section.addPoint(drawn(point, course.distances[corner]), point, course.distances[corner]);
      }
    }
    section.joinLast(course.corners.size(), 2);

    if (!line.name.empty())
    {
      std::vector<Vec3> points;
      std::vector<double> levels;
      for (std::size_t point = 0; point < line.path.size(); ++point)
      {
        points.push_back(drawn(line.path[point], course.lineDistances[point]));
        levels.push_back(dot(line.path[point], course.up));
      }
      markLine(line.name, points, levels, heights, section.marks);
    }
    if (options.isUnrolled)
    {
      const double end = course.distances.back();
      const Vec3 corner{ start, 0, heights.low };
      const bool isDepth = course.up.z == 1;
      const double sign = isDepth ? -1 : 1;
      section.addAxis({ start, 0, heights.high }, corner, sign * heights.high, sign * heights.low,
        { -0.008 * end, 0, 0 }, Mark::Side::Left, isDepth ? "Depth" : "Height");
      section.addAxis(
        corner, corner + Vec3{ end, 0, 0 }, 0, end, { 0, 0, -margin }, Mark::Side::Below, "Length");
      start += 1.2 * end;
    }
  }
  return section;
}

std::vector<double> distancesOnFence(
  const wells::Well& line, const Box& mesh, const FenceOptions& options)
{
  return courseOf(line, mesh, options).lineDistances;
}

bool fenceMeets(const wells::Well& line, const Box& mesh, const FenceOptions& options)
{
  const Course course = courseOf(line, mesh, options);
  for (std::size_t next = 1; next < course.corners.size(); ++next)
  {
    const Polygon whole =
      panel(course.corners[next - 1], course.corners[next], course.up, spanAlong(mesh, course.up));
    if (!clipToBox(whole, mesh).empty())
    {
      return true;
    }
  }
  return false;
}

std::vector<wells::Well> diagramLines(const Box& mesh, std::array<int, 2> counts, double azimuth)
{
  std::vector<wells::Well> lines;
  for (int family = 0; family < 2; ++family)
  {
    const Vec3 along = compass(azimuth + 90 * family);
    const Vec3 across = compass(azimuth + 90 * (1 - family));
    const Span ends = spanAlong(mesh, along);
    const Span sides = spanAlong(mesh, across);
    for (int index = 1; index <= counts[family]; ++index)
    {
      const Vec3 foot =
        across * (sides.low + (sides.high - sides.low) * index / (counts[family] + 1));
      lines.emplace_back().path = { foot + along * ends.low, foot + along * ends.high };
    }
  }
  return lines;
}

QuadSection dippingPlane(const Box& mesh, Vec3 origin, double azimuth, double dip)
{
  const Vec3 strike = compass(azimuth - 90);
  const Vec3 down =
    compass(azimuth) * std::cos(radians(dip)) - Vec3{ 0, 0, std::sin(radians(dip)) };
  const Vec3 normal = cross(strike, down);
  Box reach;
  for (const Vec3 corner : planeInBox(normal, dot(normal, origin), mesh.grown(mesh.size() * 1e-3)))
  {
    reach.add(Vec3{ dot(corner - origin, strike), dot(corner - origin, down), 0 });
  }
  QuadSection section;
  if (!reach.empty())
  {
    for (int corner = 0; corner < 4; ++corner)
    {
      const Vec3 point = origin + strike * reach.corner(corner).x + down * reach.corner(corner).y;
      section.addPoint(point, point, reach.corner(corner).y);
    }
    section.joinLast(2, 2);
  }
  return section;
}

std::vector<Polygon> fencePanels(const std::vector<Vec3>& points, const Box& mesh)
{
  const Box room = mesh.grown(mesh.size() * 1e-3);
  std::vector<Polygon> panels;
  for (std::size_t next = 1; next < points.size(); ++next)
  {
    const Vec3 from = points[next - 1] * Vec3{ 1, 1, 0 };
    const Vec3 to = points[next] * Vec3{ 1, 1, 0 };
    if (from != to && isFinite(to - from))
    {
      panels.push_back(panel(from, to, { 0, 0, 1 }, { room.low.z, room.high.z }));
    }
  }
  return panels;
}

} // namespace outcrop::sections
