#include "Core/Geometry/Frustum.h"

namespace outcrop
{

Frustum::Frustum(const Camera& camera, Ends ends, double widening)
  : Frustum(camera, ends, std::array{ -widening, widening, -widening, widening })
{
}

Frustum::Frustum(const Camera& camera, Ends ends, const PixelRect& pixels)
  : Frustum(camera, ends,
      std::array{ 2.0 * pixels.left / camera.width - 1, 2.0 * pixels.right / camera.width - 1,
        2.0 * pixels.bottom / camera.height - 1, 2.0 * pixels.top / camera.height - 1 })
{
}

Frustum::Frustum(const Camera& camera, Ends ends, const std::array<double, 4>& window)
  : planes_{ camera.x.minus(window[0], camera.w), -camera.x.minus(window[1], camera.w),
    camera.y.minus(window[2], camera.w), -camera.y.minus(window[3], camera.w),
    camera.w.minus(-1, camera.z), camera.w.minus(1, camera.z) }
  , count_(static_cast<int>(ends))
{
  for (Affine& plane : planes_)
  {
    const double size = length(plane.slope);
    plane = size > 0 ? Affine{ plane.slope / size, plane.constant / size } : plane;
  }
}

} // namespace outcrop
