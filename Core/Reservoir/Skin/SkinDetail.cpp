#include "Core/Reservoir/Skin/SkinDetail.h"

#include "Core/Common/Parallel.h"
#include "Core/Geometry/Frustum.h"

namespace outcrop::reservoir
{
namespace
{

/// Plates are chosen this much finer than they must be, so that they serve for some frames.
constexpr float headroom = 1.08F;
/// They are chosen again once they are this much finer than they need be.
constexpr float mostWaste = 1.5F;

float toleranceOf(const Boxf& box, const Camera& view, double pixelError)
{
  return static_cast<float>(pixelError * std::max(view.w.lowestIn(box), view.nearestW) /
    (view.pixelsPerLength * view.cornerStretch));
}

} // namespace

SkinDetail::SkinDetail(const Skin& skin)
  : skin_(skin)
  , plates_(skin.blocks.size())
  , tolerances_(skin.blocks.size(), -1)
{
  trees_.reserve(skin.blocks.size());
  for (const SkinBlock& block : skin.blocks)
  {
    trees_.emplace_back(skin, block);
  }
}

bool SkinDetail::update(const Camera& view, double pixelError)
{
  if (largest(absolute(view.scale - scale_) - view.scale * 1e-6) > 0)
  {
    scale_ = view.scale;
    std::fill(tolerances_.begin(), tolerances_.end(), -1.0F);
  }
  const Frustum seen(view, Frustum::Ends::Near);
  const auto willDo = [&](std::size_t block)
  {
    const Boxf& box = skin_.blocks[block].bounds;
    const float needed = toleranceOf(box, view, pixelError);
    const float chosen = tolerances_[block];
    return chosen >= 0 && (!seen.meets(box) || (chosen <= needed && chosen * mostWaste >= needed));
  };
  bool allWillDo = true;
  for (std::size_t block = 0; block < trees_.size() && allWillDo; ++block)
  {
    allWillDo = willDo(block);
  }
  if (allWillDo)
  {
    return false;
  }

  const Frustum soonSeen(view, Frustum::Ends::Near, 1.5);
  parallelTasks(trees_.size(),
    [&](std::size_t block)
    {
      const Boxf& box = skin_.blocks[block].bounds;
      const bool matters = pixelError == 0 || soonSeen.meets(box);
      const float tolerance = matters ? toleranceOf(box, view, pixelError) / headroom : INFINITY;
      if (tolerance != tolerances_[block])
      {
        tolerances_[block] = tolerance;
        plates_[block] = trees_[block].plates(tolerance, scale_.as<float>());
      }
    });
  triangles_ = stitchPlates(skin_, plates_);
  return true;
}

std::vector<const SkinCluster*> SkinDetail::clustersInView(const Camera& view) const
{
  const Frustum seen(view, Frustum::Ends::Near);
  std::vector<std::size_t> blocks;
  for (std::size_t block = 0; block < skin_.blocks.size(); ++block)
  {
    if (seen.meets(skin_.blocks[block].bounds))
    {
      blocks.push_back(block);
    }
  }
  const auto depth = [&](std::size_t block)
  { return view.z(skin_.blocks[block].bounds.centre().as<double>()); };
  std::sort(blocks.begin(), blocks.end(),
    [&](std::size_t a, std::size_t b) { return depth(a) < depth(b); });
  std::vector<const SkinCluster*> clusters;
  for (const std::size_t block : blocks)
  {
    for (std::size_t one = triangles_.starts[block]; one < triangles_.starts[block + 1]; ++one)
    {
      clusters.push_back(&triangles_.clusters[one]);
    }
  }
  return clusters;
}

} // namespace outcrop::reservoir
