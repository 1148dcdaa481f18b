#include "Core/FarVoxels/Model/Model.h"

#include "Core/Common/Error.h"
#include "Core/Common/Text.h"

namespace outcrop::farvox
{

PackedNormal packNormal(Vec3f direction)
{
  const float longest = largest(absolute(direction));
  if (!(longest > 0) || !isFinite(direction))
  {
    return {};
  }
  direction = direction / longest;
  direction = direction * (127 / length(direction));
  const auto nearest = [](float value)
  { return static_cast<std::int8_t>(value + std::copysign(0.5F, value)); };
  return { nearest(direction.x), nearest(direction.y), nearest(direction.z), 0 };
}

Vec3 originFor(const Box& bounds)
{
  if (bounds.empty())
  {
    return {};
  }
  const double size = largest(bounds.size());
  if (!(size >= 1e-9 && size <= 1e12))
  {
    throw Error(text("The model measures ", size,
      " units, but Far Voxels needs from 1e-9 to 1e12. Scale it, or remove stray points."));
  }
  const double step = std::ldexp(1.0, std::ilogb(size));
  Vec3 origin{};
  for (int axis = 0; axis < 3; ++axis)
  {
    const double centre = bounds.centre()[axis];
    origin[axis] = std::abs(centre) > 4 * size ? std::round(centre / step) * step : 0;
  }
  return origin;
}

} // namespace outcrop::farvox
