#pragma once

#include "Core/Geometry/Frustum.h"
#include "Core/Progressive/View/RefinementGraph.h"

#include <optional>

namespace outcrop::progressive
{

/// What to refine a mesh for.
struct RefinementView
{
  /// In coordinates from the centre of a RefinementGraph's bounds.
  Camera camera;
  /// Whether the backs of solid parts are hidden by their fronts.
  bool hidesBacks = false;
};

/// A ball that gets all detail, in the same coordinates. Outside it are the first `level` splits.
struct RefinementRegion
{
  Vec3 centre{};
  double radius = 0;
  std::size_t level = 0;
};

/// How much each split is needed. For a view that is its error in pixels, by the criteria of Hoppe
/// (1997), or negative if it makes no difference. For a region it is over 1 near it, and within it
/// rises with the error.
class RefinementNeed
{
public:
  static constexpr float none = -2;
  /// A split starts to part its vertices at the threshold, and has done so at this much more.
  static constexpr float morphBand = 0.25F;

  /// `errors` has one for each split, and must not rise down the hierarchy.
  RefinementNeed(const RefinementView& view, const Buffer<float>& errors);
  RefinementNeed(const RefinementRegion& region, const Buffer<float>& errors);

  float operator()(std::uint32_t split, const RefinementGraph::Node& node) const
  {
    const Vec3 at = node.at.as<double>();
    if (region_)
    {
      const double reach = region_->radius + node.radius;
      const double distance = length(at - region_->centre);
      const double need = distance > reach ? reach / distance : 1 + errors_[split] * perError_;
      // The level comes before the region, from coarse to fine.
      return split < region_->level ? 1e38F / static_cast<float>(split + 1)
                                    : static_cast<float>(std::min((1 + morphBand) * need, 1e28));
    }
    if (!seen_.meets(at, node.radius))
    {
      return none;
    }
    if (view_.hidesBacks && node.spread < 127)
    {
      const Vec3 sight = view_.camera.sightTo(at);
      const double away = sight.x * node.axis[0] + sight.y * node.axis[1] + sight.z * node.axis[2] -
        (view_.camera.isParallel ? 0 : 127.0 * node.radius);
      if (away > 0 && away * away > dot(sight, sight) * node.spread * node.spread)
      {
        return none;
      }
    }
    // What reaches to the eye is needed before all else.
    const double nearest = view_.camera.w(at) - node.radius * depthPerUnit_;
    return static_cast<float>(std::min(
      errors_[split] * pixelsPerUnit_ / std::max(nearest, leastDepth_ * node.radius + 1e-300),
      1e30));
  }

private:
  const Buffer<float>& errors_;
  std::optional<RefinementRegion> region_;
  RefinementView view_;
  Frustum seen_;
  double pixelsPerUnit_ = 0;
  double depthPerUnit_ = 0;
  double leastDepth_ = 0;
  double perError_ = 0;
};

} // namespace outcrop::progressive
