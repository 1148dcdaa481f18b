#include "Core/Geometry/Camera.h"

namespace outcrop
{

Footprint Camera::footprintOf(const Boxf& box) const
{
  const Vec3 centre = box.centre().as<double>();
  const Vec3 half = box.size().as<double>() / 2;
  const std::array clip{ x, y, z };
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

} // namespace outcrop
