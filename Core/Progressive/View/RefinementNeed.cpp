#include "Core/Progressive/View/RefinementNeed.h"

namespace outcrop::progressive
{

RefinementNeed::RefinementNeed(const RefinementView& view, const Buffer<float>& errors)
  : errors_(errors)
  , view_(view)
  , seen_(view.camera, Frustum::Ends::None)
  , pixelsPerUnit_(view.camera.pixelsPerUnit())
  , depthPerUnit_(length(view.camera.w.slope))
  , leastDepth_(depthPerUnit_ / 100)
{
}

RefinementNeed::RefinementNeed(const RefinementRegion& region, const Buffer<float>& errors)
  : errors_(errors)
  , region_(region)
  , perError_(region.radius > 0 ? 1e6 / region.radius : 0)
{
}

} // namespace outcrop::progressive
