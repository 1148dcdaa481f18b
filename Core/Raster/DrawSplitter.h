#pragma once

#include "Core/Geometry/Camera.h"

#include <cstdint>
#include <vector>

namespace outcrop
{

/// Some triangles, to be drawn within a part of the window.
struct ShortDraw
{
  std::size_t first;
  std::size_t count;
  PixelRect pixels;
  /// How many they can make there, at most.
  double fragments;
};

/// Splits a draw into short ones, for a driver that resets the GPU when one lasts too long. Each
/// fragment is still made once, and those of a pixel in their order.
class DrawSplitter
{
public:
  /// `triangles` has three points for each, or is empty if the points come in threes.
  DrawSplitter(std::vector<Vec3f> points, std::vector<std::uint32_t> triangles);

  /// Of `count` triangles from `first`. No draw makes more than `mostFragments`, unless that is
  /// less than a row of the window.
  std::vector<ShortDraw> split(
    std::size_t first, std::size_t count, const Camera& view, double mostFragments) const;

private:
  /// Consecutive triangles, which are judged together while they are small on the screen.
  struct Group
  {
    Boxf bounds;
    /// The sum of the squared diagonals of their boxes.
    double area = 0;
  };
  static constexpr std::size_t groupSize = 64;

  Boxf boundsOf(std::size_t triangle) const;
  static double fragmentsOf(const Group& group, const Camera& view);

  std::vector<Vec3f> points_;
  std::vector<std::uint32_t> triangles_;
  std::vector<Group> groups_;
};

} // namespace outcrop
