#include "Core/Geometry/HeightFit.h"

#include <array>
#include <optional>
#include <vector>

namespace outcrop
{
namespace
{

/// By least squares, through points that each have a height as z. Nothing if they are in a line.
std::optional<Affine> planeThrough(const std::vector<Vec3>& points)
{
  std::array<Vec3, 3> sums{};
  Vec3 heights{ 0, 0, 0 };
  for (const Vec3& point : points)
  {
    const Vec3 terms{ point.x, point.y, 1 };
    for (int row = 0; row < 3; ++row)
    {
      sums[row] += terms[row] * terms;
    }
    heights += point.z * terms;
  }
  const Vec3 solution = (heights.x * cross(sums[1], sums[2]) + heights.y * cross(sums[2], sums[0]) +
                          heights.z * cross(sums[0], sums[1])) /
    dot(sums[0], cross(sums[1], sums[2]));
  return isFinite(solution) ? std::optional(Affine{ { solution.x, solution.y, 0 }, solution.z })
                            : std::nullopt;
}

std::vector<Vec3> squareOf(
  const std::function<double(int, int)>& heightAt, int left, int bottom, int side)
{
  std::vector<Vec3> points;
  for (int y = bottom; y < bottom + side; ++y)
  {
    for (int x = left; x < left + side; ++x)
    {
      if (const double height = heightAt(x, y); std::isfinite(height))
      {
        points.push_back({ 1.0 * x, 1.0 * y, height });
      }
    }
  }
  return points;
}

} // namespace

Affine fitHeights(const std::function<double(int, int)>& heightAt)
{
  // The square around the pixel, and then those that have it at a side or a corner.
  for (const int place : { 4, 1, 3, 5, 7, 0, 2, 6, 8 })
  {
    const std::vector<Vec3> points = squareOf(heightAt, -(place % 3), -(place / 3), 3);
    const std::optional<Affine> plane = points.size() == 9 ? planeThrough(points) : std::nullopt;
    const auto isOn = [&](Vec3 point) { return std::abs((*plane)(point)-point.z) < 0.01; };
    if (plane && std::all_of(points.begin(), points.end(), isOn))
    {
      return *plane;
    }
  }
  std::vector<Vec3> points = squareOf(heightAt, -3, -3, 7);
  const auto isBeyondStep = [](Vec3 point)
  { return std::abs(point.z) > 1 + 3 * std::hypot(point.x, point.y); };
  points.erase(std::remove_if(points.begin(), points.end(), isBeyondStep), points.end());
  Affine plane = planeThrough(points).value_or(Affine{});
  plane.constant = std::clamp(plane.constant, -0.5, 0.5);
  return plane;
}

} // namespace outcrop
