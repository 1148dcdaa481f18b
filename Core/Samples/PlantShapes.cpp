#include "Core/Samples/PlantShapes.h"

namespace outcrop::farvox
{
namespace
{

constexpr float fullTurn = 6.2831853F;

Vec3f unitOf(Vec3f direction)
{
  return direction / length(direction);
}

} // namespace

Vec3f PlantShapes::across(Vec3f axis)
{
  return unitOf(cross(axis, std::abs(axis.z) < 0.9F ? Vec3f{ 0, 0, 1 } : Vec3f{ 0, 1, 0 }));
}

void PlantShapes::beginPart(std::string name, Color color, float temperature)
{
  mesh_.parts.push_back(
    { std::move(name), color, temperature, mesh_.points.size(), mesh_.triangles.size() });
}

std::int32_t PlantShapes::addRing(Vec3f centre, Vec3f axis, Vec3f start, float radius, int sides)
{
  const auto first = static_cast<std::int32_t>(mesh_.points.size());
  const Vec3f quarter = cross(axis, start);
  for (int side = 0; side < sides; ++side)
  {
    const float angle = fullTurn * static_cast<float>(side) / static_cast<float>(sides);
    mesh_.points.push_back(centre + radius * (std::cos(angle) * start + std::sin(angle) * quarter));
  }
  return first;
}

void PlantShapes::join(std::int32_t from, std::int32_t to, int sides)
{
  for (int side = 0; side < sides; ++side)
  {
    const int next = (side + 1) % sides;
    mesh_.triangles.push_back({ from + side, from + next, to + next });
    mesh_.triangles.push_back({ from + side, to + next, to + side });
  }
}

void PlantShapes::cap(std::int32_t ring, int sides, bool isEnd)
{
  for (int last = 2; last < sides; ++last)
  {
    mesh_.triangles.push_back(
      { ring, ring + last - (isEnd ? 1 : 0), ring + last - (isEnd ? 0 : 1) });
  }
}

void PlantShapes::box(Vec3f low, Vec3f high)
{
  const auto first = static_cast<std::int32_t>(mesh_.points.size());
  for (const int corner : { 0, 1, 3, 2, 4, 5, 7, 6 })
  {
    mesh_.points.push_back(Boxf{ min(low, high), max(low, high) }.corner(corner));
  }
  cap(first, 4, false);
  join(first, first + 4, 4);
  cap(first + 4, 4, true);
}

void PlantShapes::beam(Vec3f from, Vec3f to, float height)
{
  const Vec3f side = absolute(across(unitOf(to - from))) * height;
  const auto down = [&](float share) { return Vec3f{ 0, 0, -share * height }; };
  box(from - 0.3F * side + down(0.08F), to + 0.3F * side);
  box(from - 0.03F * side + down(0.92F), to + 0.03F * side + down(0.08F));
  box(from - 0.3F * side + down(1), to + 0.3F * side + down(0.92F));
}

void PlantShapes::lathe(Vec3f base, Vec3f axis, std::initializer_list<Ring> rings, int sides)
{
  const Vec3f start = across(axis);
  std::int32_t last = -1;
  for (const auto& [along, radius] : rings)
  {
    const std::int32_t ring = addRing(base + along * axis, axis, start, radius, sides);
    last < 0 ? cap(ring, sides, false) : join(last, ring, sides);
    last = ring;
  }
  cap(last, sides, true);
}

void PlantShapes::rod(Vec3f from, Vec3f to, float radius, int sides)
{
  lathe(from, unitOf(to - from), { { 0, radius }, { length(to - from), radius } }, sides);
}

void PlantShapes::pipe(const std::vector<Vec3f>& route, float radius, int sides)
{
  Vec3f axis = unitOf(route[1] - route[0]);
  Vec3f start = across(axis);
  std::int32_t last = addRing(route[0], axis, start, radius, sides);
  cap(last, sides, false);
  const auto extend = [&](Vec3f centre, Vec3f direction)
  {
    axis = unitOf(direction);
    start = unitOf(start - axis * dot(start, axis));
    const std::int32_t ring = addRing(centre, axis, start, radius, sides);
    join(last, ring, sides);
    last = ring;
  };
  constexpr int steps = 6;
  for (std::size_t corner = 1; corner + 1 < route.size(); ++corner)
  {
    const Vec3f before = route[corner] - route[corner - 1];
    const Vec3f after = route[corner + 1] - route[corner];
    const float reach = std::min({ 3 * radius, 0.45F * length(before), 0.45F * length(after) });
    for (int step = 0; step <= steps; ++step)
    {
      const float done = static_cast<float>(step) / steps;
      const Vec3f in = unitOf(before) * (1 - done);
      const Vec3f out = unitOf(after) * done;
      extend(route[corner] + reach * (out * done - in * (1 - done)), in + out);
    }
  }
  extend(route.back(), axis);
  cap(last, sides, true);
}

void PlantShapes::torus(
  Vec3f centre, Vec3f axis, float radius, float thickness, int steps, int sides)
{
  const Vec3f start = across(axis);
  const auto first = static_cast<std::int32_t>(mesh_.points.size());
  for (int step = 0; step < steps; ++step)
  {
    const float angle = fullTurn * static_cast<float>(step) / static_cast<float>(steps);
    const Vec3f out = std::cos(angle) * start + std::sin(angle) * cross(axis, start);
    join(addRing(centre + radius * out, cross(axis, out), out, thickness, sides),
      first + (step + 1) % steps * sides, sides);
  }
}

} // namespace outcrop::farvox
