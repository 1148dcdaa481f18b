#pragma once

#include <algorithm>

namespace outcrop
{

/// Pixels from `left` and `bottom` up to `right` and `top`.
struct PixelRect
{
  int left;
  int bottom;
  int right;
  int top;

  PixelRect grown(int margin) const
  {
    return { left - margin, bottom - margin, right + margin, top + margin };
  }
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

} // namespace outcrop
