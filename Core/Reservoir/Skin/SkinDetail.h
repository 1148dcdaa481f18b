#pragma once

#include "Core/Geometry/Camera.h"
#include "Core/Reservoir/Skin/Stitching.h"

namespace outcrop::reservoir
{

/// Chooses a level of detail for each block of a skin, and keeps it for as long as it will do.
class SkinDetail
{
public:
  /// The skin must outlive this.
  explicit SkinDetail(const Skin& skin);

  /// Makes the triangles stay within `pixelError` of the full grid, in the window's corners too.
  /// The camera measures from the skin's origin. True if the triangles have changed.
  bool update(const Camera& view, double pixelError);

  const SkinTriangles& triangles() const { return triangles_; }

  /// The clusters of the blocks that may be in the window, the nearest block first.
  std::vector<const SkinCluster*> clustersInView(const Camera& view) const;

private:
  const Skin& skin_;
  std::vector<PatchTree> trees_;
  std::vector<std::vector<Plate>> plates_;
  /// What each block's plates were chosen for; negative at first.
  std::vector<float> tolerances_;
  Vec3 scale_{ 0, 0, 0 };
  SkinTriangles triangles_;
};

} // namespace outcrop::reservoir
