#include "Core/Progressive/View/RefinementNeed.h"

namespace outcrop::progressive
{

RefinementNeed::RefinementNeed(const RefinementView& view, const Buffer<float>& errors)
  : errors_(errors)
  , view_(view)
  , sides_{ view.w.minus(1, view.x), view.w.minus(-1, view.x), view.w.minus(1, view.y),
    view.w.minus(-1, view.y) }
  , depthPerUnit_(length(view.w.slope))
  , leastDepth_(depthPerUnit_ / 100)
{
  for (Affine& side : sides_)
  {
    const double size = length(side.slope);
    side = size > 0 ? Affine{ side.slope / size, side.constant / size } : Affine{ {}, 1 };
  }
}

RefinementNeed::RefinementNeed(const RefinementRegion& region, const Buffer<float>& errors)
  : errors_(errors)
  , region_(region)
  , perError_(region.radius > 0 ? 1e6 / region.radius : 0)
{
}

} // namespace outcrop::progressive
