#include "Core/Raster/CoarseDepths.h"

namespace outcrop
{

CoarseDepths::CoarseDepths(const std::uint32_t* depths, PixelRect area)
  : area_(area)
  , columns_((area.right - area.left + side - 1) / side)
{
  const std::size_t width = area.right - area.left;
  std::vector<std::uint32_t> strip(static_cast<std::size_t>(columns_) * side);
  for (int row = area.bottom; row < area.top; row += side)
  {
    std::fill(strip.begin(), strip.end(), 0);
    for (int line = row; line < std::min(row + side, area.top); ++line, depths += width)
    {
      std::transform(depths, depths + width, strip.begin(), strip.begin(),
        [](std::uint32_t a, std::uint32_t b) { return std::max(a, b); });
    }
    for (auto square = strip.begin(); square != strip.end(); square += side)
    {
      farthest_.push_back(*std::max_element(square, square + side));
    }
  }
}

bool CoarseDepths::hides(const Footprint& footprint) const
{
  const PixelRect& pixels = footprint.pixels;
  if (pixels.left < area_.left || pixels.right > area_.right || pixels.bottom < area_.bottom ||
    pixels.top > area_.top)
  {
    return false;
  }
  // The margin covers the rounding of the GPU's depths.
  const auto nearest =
    static_cast<std::uint32_t>(std::max(footprint.depth - 2e-6, 0.0) * 0xffffffffU);
  for (int row = (pixels.bottom - area_.bottom) / side; row * side < pixels.top - area_.bottom;
       ++row)
  {
    for (int column = (pixels.left - area_.left) / side; column * side < pixels.right - area_.left;
         ++column)
    {
      if (farthest_[row * columns_ + column] >= nearest)
      {
        return false;
      }
    }
  }
  return true;
}

} // namespace outcrop
