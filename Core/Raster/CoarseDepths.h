#pragma once

#include "Core/Geometry/Camera.h"

#include <cstdint>
#include <vector>

namespace outcrop
{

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
