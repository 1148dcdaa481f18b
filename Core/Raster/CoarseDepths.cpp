#include "Core/Raster/CoarseDepths.h"

namespace outcrop
{

Footprint footprintOf(const Boxf& box, const std::array<Affine, 4>& clip, int width, int height)
{
  const Vec3 centre = box.centre().as<double>();
  const Vec3 half = box.size().as<double>() / 2;
  const Affine& w = clip[3];
  const double middleW = w(centre);
  const double leastW = middleW - dot(absolute(w.slope), half);
  if (!(leastW > 0))
  {
    return { { 0, 0, width, height }, 0 };
  }
  Vec3 low{};
  Vec3 high{};
  for (int axis = 0; axis < 3; ++axis)
  {
    const double middle = clip[axis](centre) / middleW;
    const double reach = dot(absolute(clip[axis].slope - middle * w.slope), half) / leastW;
    low[axis] = std::clamp((middle - reach + 1) / 2, 0.0, 1.0);
    high[axis] = std::clamp((middle + reach + 1) / 2, 0.0, 1.0);
  }
  const auto down = [](double share, int size) { return static_cast<int>(share * size); };
  const auto up = [](double share, int size) { return static_cast<int>(std::ceil(share * size)); };
  return { { down(low.x, width), down(low.y, height), up(high.x, width), up(high.y, height) },
    low.z };
}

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
