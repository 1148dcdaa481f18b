#pragma once

#include "Core/Geometry/Affine.h"
#include "Core/Geometry/Box.h"

#include <array>
#include <cstdint>
#include <vector>

namespace outcrop
{

/// Pixels from `left` and `bottom` up to `right` and `top`.
struct PixelRect
{
  int left;
  int bottom;
  int right;
  int top;

  bool empty() const { return right <= left || top <= bottom; }
};

inline PixelRect common(const PixelRect& a, const PixelRect& b)
{
  return { std::max(a.left, b.left), std::max(a.bottom, b.bottom), std::min(a.right, b.right),
    std::min(a.top, b.top) };
}

/// The least that holds both.
inline PixelRect joined(const PixelRect& a, const PixelRect& b)
{
  if (a.empty() || b.empty())
  {
    return a.empty() ? b : a;
  }
  return { std::min(a.left, b.left), std::min(a.bottom, b.bottom), std::max(a.right, b.right),
    std::max(a.top, b.top) };
}

/// Where a box may be seen, and the least depth that it may have there, from 0 to 1.
struct Footprint
{
  PixelRect pixels;
  double depth;
};

/// `clip` gives x, y, z and w. A box that reaches behind the eye covers the window at depth 0.
Footprint footprintOf(const Boxf& box, const std::array<Affine, 4>& clip, int width, int height);

/// The greatest depth in each small square of a part of a depth buffer.
class CoarseDepths
{
public:
  /// `depths` has the rows of `area`, with 1 as the greatest number of its type.
  CoarseDepths(const std::uint32_t* depths, PixelRect area);

  /// Whether all of the footprint is behind what has been drawn.
  bool hides(const Footprint& footprint) const;

private:
  static constexpr int side = 4;

  PixelRect area_;
  int columns_;
  std::vector<std::uint32_t> farthest_;
};

} // namespace outcrop
