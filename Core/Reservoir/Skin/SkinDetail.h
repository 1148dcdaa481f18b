#pragma once

#include "Core/Geometry/Affine.h"
#include "Core/Reservoir/Skin/Stitching.h"

namespace outcrop::reservoir
{

/// A camera, in coordinates from the skin's origin.
struct DetailView
{
  /// A point is in the window if x / w and y / w are within 1 of 0.
  Affine x;
  Affine y;
  Affine w;
  /// The least w that is drawn.
  double nearestW;
  /// The most that a step of length 1 can measure in the window, in pixels, at w = 1.
  double pixelsPerLength;
  /// How the actor's transform stretches each axis.
  Vec3 scale;
  /// Grows with the distance from the eye.
  Affine depth;
};

/// Chooses a level of detail for each block of a skin, and keeps it for as long as it will do.
class SkinDetail
{
public:
  /// The skin must outlive this.
  explicit SkinDetail(const Skin& skin);

  /// Makes the triangles stay within `pixelError` of the full grid. True if they have changed.
  bool update(const DetailView& view, double pixelError);

  const SkinTriangles& triangles() const { return triangles_; }

  /// The clusters of the blocks that may be in the window, the nearest block first.
  std::vector<const SkinCluster*> clustersInView(const DetailView& view) const;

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
