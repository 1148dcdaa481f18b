#include "Core/Sections/Shapes/WellSections.h"

#include "Core/Common/Text.h"
#include "Core/Geometry/Angles.h"

#include <iomanip>

namespace outcrop::sections
{
namespace
{

constexpr std::size_t tubeSides = 16;
constexpr std::size_t discSides = 64;

Vec3 unit(Vec3 vector, Vec3 otherwise)
{
  return length(vector) > 0 ? vector / length(vector) : otherwise;
}

Vec3 onCircle(std::size_t side, std::size_t sides)
{
  return compass(360.0 * static_cast<double>(side % sides) / static_cast<double>(sides));
}

void addTube(const wells::Well& well, double radius, Vec3 scale, QuadSection& section)
{
  Vec3 along{ 0, 0, -1 };
  Vec3 across{ 1, 0, 0 };
  std::size_t ahead = 0;
  std::size_t behind = 0;
  for (std::size_t point = 0; point < well.path.size(); ++point)
  {
    // Headings over a radius each way, or the rings of a finely sampled well would cross.
    const auto away = [&](std::size_t other)
    { return length((well.path[other] - well.path[point]) * scale); };
    for (ahead = std::max(ahead, point); ahead + 1 < well.path.size() && away(ahead) < radius;)
    {
      ++ahead;
    }
    while (behind + 1 < point && away(behind + 1) >= radius)
    {
      ++behind;
    }
    const Vec3 none{ 0, 0, 0 };
    along = unit(unit((well.path[ahead] - well.path[point]) * scale, none) +
        unit((well.path[point] - well.path[behind]) * scale, none),
      along);
    across = across - along * dot(across, along);
    across = length(across) > 1e-6 ? across / length(across) : squareTo(along);
    for (std::size_t side = 0; side <= tubeSides; ++side)
    {
      const Vec3 turn = onCircle(side, tubeSides);
      const Vec3 out = across * turn.x + cross(along, across) * turn.y;
      section.addPoint(
        well.path[point] + out * radius / scale, well.path[point], well.measuredDepths[point]);
      section.normals.push_back(unit(out * scale, out));
    }
  }
  section.joinLast(well.path.size(), tubeSides + 1);
}

} // namespace

QuadSection wellTubes(const std::vector<DrilledWell>& wells, double radius, double zScale)
{
  QuadSection section;
  for (const auto& [well, entry, exit] : wells)
  {
    addTube(well.between(entry, exit), radius, { 1, 1, zScale }, section);
    // Enough of the path to lift its name clear of the mesh.
    const double top = std::max(well.measuredDepths.front(), entry - 10 * radius / zScale);
    section.marks.push_back({ well.between(top, exit).path, well.name });
  }
  return section;
}

QuadSection wellProfiles(const std::vector<DrilledWell>& wells, double width, bool isAligned)
{
  Box depths;
  for (const DrilledWell& well : wells)
  {
    depths.add(Vec3{ 0, 0, isAligned ? 0 : well.entry });
    depths.add(Vec3{ 0, 0, well.exit - (isAligned ? well.entry : 0) });
  }
  width =
    width > 0 ? width : depths.size().z / std::max(6.0, 0.8 * static_cast<double>(wells.size()));
  QuadSection section;
  double left = 0;
  for (const auto& [whole, entry, exit] : wells)
  {
    const wells::Well well = whole.between(entry, exit);
    const double origin = isAligned ? entry : 0;
    for (std::size_t point = 0; point < well.path.size(); ++point)
    {
      const double depth = well.measuredDepths[point];
      section.addPoint({ left, 0, origin - depth }, well.path[point], depth);
      section.addPoint({ left + width, 0, origin - depth }, well.path[point], depth);
    }
    section.joinLast(well.path.size(), 2);
    section.marks.push_back({ { { left + width / 2, 0, origin - entry } }, well.name });
    left += 1.25 * width;
  }
  if (const Box box = boundsOf(section.points); !box.empty())
  {
    section.addAxis({ -width / 4, 0, box.high.z }, { -width / 4, 0, box.low.z }, -box.high.z,
      -box.low.z, { -width / 8, 0, 0 }, Mark::Side::Left, isAligned ? "MD from entry" : "MD");
  }
  return section;
}

QuadSection wellHistories(
  const std::vector<WellRows>& wells, const std::vector<double>& times, double width)
{
  std::vector<double> ends = times;
  const double span = times.back() - times.front();
  ends.push_back(times.back() + (span > 0 ? span / static_cast<double>(times.size() - 1) : 1));
  double longest = 0;
  for (const WellRows& well : wells)
  {
    longest = std::max(longest, well.drilled.exit - well.drilled.entry);
  }
  width = width > 0 ? width : 2 * longest;

  QuadSection section;
  const auto x = [&](std::size_t well, std::size_t step)
  {
    return width *
      (1.25 * static_cast<double>(well) + (ends[step] - ends[0]) / (ends.back() - ends[0]));
  };
  for (std::size_t step = 0; step < times.size(); ++step)
  {
    for (std::size_t well = 0; well < wells.size(); ++well)
    {
      for (const Crossing& cell : wells[well].cells)
      {
        for (const double depth : { cell.entry, cell.exit })
        {
          const Vec3 sampled = wells[well].drilled.well.pointAt(depth);
          section.addPoint({ x(well, step), 0, -depth }, sampled, depth);
          section.addPoint({ x(well, step + 1), 0, -depth }, sampled, depth);
        }
        section.joinLast(2, 2);
      }
    }
  }
  for (std::size_t index = 0; index < wells.size(); ++index)
  {
    const auto& [well, entry, exit] = wells[index].drilled;
    const Vec3 corner{ x(index, 0), 0, -exit };
    section.marks.push_back({ { { corner.x + width / 2, 0, -entry } }, well.name });
    section.addAxis(
      { corner.x, 0, -entry }, corner, entry, exit, { -width / 100, 0, 0 }, Mark::Side::Left, "MD");
    section.addAxis(corner, corner + Vec3{ width, 0, 0 }, ends[0], ends.back(),
      { 0, 0, -longest / 50 }, Mark::Side::Below, "Time");
  }
  return section;
}

QuadSection wellDiscs(
  const std::vector<DrilledWell>& wells, double radius, int count, bool isProfile, double zScale)
{
  QuadSection section;
  double column = 0;
  for (const auto& [well, entry, exit] : wells)
  {
    const double top = std::max(well.measuredDepths.front(), entry - (exit - entry) / 2);
    section.marks.push_back({ isProfile ? std::vector{ Vec3{ column, 0, radius / zScale } }
                                        : well.between(top, exit).path,
      well.name });
    for (int disc = 0; disc < count; ++disc)
    {
      const double depth = entry + (exit - entry) * (disc + 0.5) / count;
      const Vec3 centre = well.pointAt(depth);
      const auto laidOut = [&](Vec3 offset) {
        return Vec3{ column + offset.x, 0, (offset.y - 2.1 * radius * disc) / zScale };
      };
      // In strips from north to south: a fan would have slivers.
      for (std::size_t row = 0; row <= discSides / 2; ++row)
      {
        const Vec3 east = onCircle(row, discSides) * radius;
        for (const Vec3 offset : { Vec3{ -east.x, east.y, 0 }, east })
        {
          section.addPoint(isProfile ? laidOut(offset) : centre + offset, centre + offset, depth);
        }
      }
      section.joinLast(discSides / 2 + 1, 2);
      if (isProfile)
      {
        section.marks.push_back({ { laidOut({ -radius, 0, 0 }) },
          text(std::fixed, std::setprecision(1), depth), Mark::Side::Left });
      }
    }
    column += 3.5 * radius;
  }
  return section;
}

} // namespace outcrop::sections
