#pragma once

#include "Core/Progressive/Simplify/Levels.h"
#include "Core/Progressive/Simplify/Simplifier.h"

#include <gtest/gtest.h>

#include <map>
#include <random>
#include <set>

/// Surfaces to simplify, and checks of the results that share no code with the simplifier.
namespace outcrop::testing
{

using namespace progressive;

/// Squares cut into triangles. place(i, j) gives the points.
template <typename Place>
TriangleSoup gridSoup(std::uint32_t columns, std::uint32_t rows, const Place& place)
{
  TriangleSoup soup;
  for (std::uint32_t j = 0; j <= rows; ++j)
  {
    for (std::uint32_t i = 0; i <= columns; ++i)
    {
      const auto point = static_cast<std::uint32_t>(soup.points.size());
      soup.points.push_back(place(i, j));
      if (i < columns && j < rows)
      {
        soup.triangles.push_back({ point, point + 1, point + columns + 2 });
        soup.triangles.push_back({ point, point + columns + 2, point + columns + 1 });
      }
    }
  }
  return soup;
}

inline TriangleSoup flatSoup(std::uint32_t side)
{
  return gridSoup(side, side, [](double i, double j) { return Vec3{ i, j, 0 }; });
}

/// Bumpy, with radii 3 and 1. The points of its two seams are there twice.
inline TriangleSoup torusSoup(std::uint32_t around, std::uint32_t across)
{
  return gridSoup(around, across,
    [&](std::uint32_t i, std::uint32_t j)
    {
      const double u = 2 * std::acos(-1.0) * (i % around) / around;
      const double v = 2 * std::acos(-1.0) * (j % across) / across;
      const double tube = 1 + 0.08 * std::sin(9 * u) * std::sin(4 * v);
      const double out = 3 + tube * std::cos(v);
      return Vec3{ out * std::cos(u), out * std::sin(u), tube * std::sin(v) };
    });
}

/// The outer faces of a plate of cubes with holes through it, less some squares: a surface with
/// handles and borders, and no place where it touches itself.
inline TriangleSoup randomSoup(unsigned seed)
{
  std::mt19937 random(seed);
  const int side = 5 + 2 * static_cast<int>(random() % 3);
  std::set<std::array<int, 3>> cubes;
  for (int cube = 0; cube < 2 * side * side; ++cube)
  {
    const int i = cube % side;
    const int j = cube / side % side;
    if (i % 2 == 0 || j % 2 == 0 || (seed + 7 * i + 3 * j) % 5 > 1)
    {
      cubes.insert({ i, j, cube / (side * side) });
    }
  }
  TriangleSoup soup;
  std::map<std::array<int, 3>, std::uint32_t> numbers;
  const auto number = [&](std::array<int, 3> at)
  {
    const auto [entry, isNew] = numbers.emplace(at, soup.points.size());
    const auto shaken = [&](int axis)
    { return at[axis] + static_cast<int>(random() % 512) / 2048.0; };
    if (isNew)
    {
      soup.points.push_back({ shaken(0), shaken(1), shaken(2) });
    }
    return entry->second;
  };
  std::set<std::uint32_t> onBorder;
  for (const std::array<int, 3>& cube : cubes)
  {
    for (int face = 0; face < 6; ++face)
    {
      std::array<int, 3> at = cube;
      at[face / 2] += face % 2 == 1 ? 1 : -1;
      if (cubes.count(at) > 0)
      {
        continue;
      }
      std::array<std::uint32_t, 4> quad{};
      for (int corner = 0; corner < 4; ++corner)
      {
        at = cube;
        at[face / 2] += face % 2;
        at[(face / 2 + 2 - face % 2) % 3] += corner == 1 || corner == 2 ? 1 : 0;
        at[(face / 2 + 1 + face % 2) % 3] += corner / 2;
        quad[corner] = number(at);
      }
      std::rotate(quad.begin(), quad.begin() + random() % 2, quad.end());
      const bool isFree = std::none_of(
        quad.begin(), quad.end(), [&](std::uint32_t point) { return onBorder.count(point) > 0; });
      if (seed % 4 != 0 && isFree && random() % 12 == 0)
      {
        onBorder.insert(quad.begin(), quad.end());
      }
      else
      {
        soup.triangles.push_back({ quad[0], quad[1], quad[2] });
        soup.triangles.push_back({ quad[0], quad[2], quad[3] });
      }
    }
  }
  return soup;
}

/// The Euler characteristic and the number of borders. Fails the test unless the triangles are an
/// oriented manifold.
inline std::pair<int, int> topologyOf(const Buffer<TriangleIds>& triangles)
{
  // For each vertex: the far sides of its triangles.
  std::map<std::uint32_t, std::map<std::uint32_t, std::uint32_t>> links;
  for (const auto& [a, b, c] : triangles)
  {
    EXPECT_TRUE(a != b && b != c && c != a && links[a].emplace(b, c).second &&
      links[b].emplace(c, a).second && links[c].emplace(a, b).second);
  }
  std::map<std::uint32_t, std::uint32_t> border;
  for (const auto& [vertex, link] : links)
  {
    std::uint32_t start = link.begin()->first;
    for (const auto& [from, to] : link)
    {
      start = links[from].count(vertex) == 0 ? border[vertex] = from : start;
    }
    std::size_t steps = 0;
    for (std::uint32_t at = start;
         link.count(at) > 0 && (steps == 0 || at != start) && steps <= link.size(); ++steps)
    {
      at = link.at(at);
    }
    EXPECT_TRUE(steps == link.size() && (border.count(vertex) > 0 || steps >= 3))
      << "Vertex " << vertex << " has no single fan.";
  }
  const int euler =
    static_cast<int>(links.size()) - static_cast<int>(triangles.size() + border.size()) / 2;
  int borders = 0;
  for (; !border.empty(); ++borders)
  {
    for (std::uint32_t at = border.begin()->first; border.count(at) > 0;)
    {
      at = border.extract(at).mapped();
    }
  }
  return { euler, borders };
}

/// The triangles by their places, whatever their numbers and their first corners.
inline std::vector<std::array<double, 9>> shapeOf(
  const Buffer<Vec3>& points, const Buffer<TriangleIds>& triangles)
{
  std::vector<std::array<double, 9>> shape;
  for (const TriangleIds& triangle : triangles)
  {
    std::array<std::array<double, 9>, 3> turns{};
    for (int entry = 0; entry < 27; ++entry)
    {
      turns[entry / 9][entry % 9] = points[triangle[(entry / 9 + entry / 3) % 3]][entry % 3];
    }
    shape.push_back(*std::min_element(turns.begin(), turns.end()));
  }
  std::sort(shape.begin(), shape.end());
  return shape;
}

inline auto shapeOf(const ProgressiveMesh& mesh, std::size_t level)
{
  return shapeOf(positionsAt(mesh, level), trianglesAt(mesh, level));
}

inline double areaOf(const Buffer<Vec3>& points, const Buffer<TriangleIds>& triangles)
{
  double area = 0;
  for (const auto& [a, b, c] : triangles)
  {
    area += length(cross(points[b] - points[a], points[c] - points[a])) / 2;
  }
  return area;
}

} // namespace outcrop::testing
