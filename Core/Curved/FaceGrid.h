#pragma once

#include <cstdint>

namespace outcrop
{

/// Even steps across the natural coordinates of a curved face. Its points are numbered row by row.
struct FaceGrid
{
  int steps;
  bool isTriangle;

  /// Calls visit(i, j).
  template <typename Visit>
  void forPoints(const Visit& visit) const
  {
    for (int j = 0; j <= steps; ++j)
    {
      for (int i = 0; i <= steps - (isTriangle ? j : 0); ++i)
      {
        visit(i, j);
      }
    }
  }

  /// Calls visit(a, b, c), in the face's own winding.
  template <typename Visit>
  void forTriangles(const Visit& visit) const
  {
    std::uint32_t row = 0;
    for (int j = 0; j < steps; ++j)
    {
      const auto length = static_cast<std::uint32_t>(steps + 1 - (isTriangle ? j : 0));
      for (std::uint32_t own = row; own + 1 < row + length; ++own)
      {
        visit(own + length, own, own + 1);
        if (!isTriangle || own + 2 < row + length)
        {
          visit(own + length + 1, own + length, own + 1);
        }
      }
      row += length;
    }
  }
};

} // namespace outcrop
