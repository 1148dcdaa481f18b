#pragma once

#include "Core/Progressive/View/DrawnMesh.h"

namespace outcrop::progressive
{

/// What all views of a progressive mesh can share.
struct RefinableMesh
{
  RefinableMesh(std::shared_ptr<const Simplified> hierarchy, const Progress& progress);

  std::shared_ptr<const Simplified> simplified;
  RefinementGraph graph;
};

struct RefinementOptions
{
  /// 0 asks for every triangle that may be seen.
  double pixelError = 1;
  /// Of triangles; 0 for none.
  std::size_t budget = 0;
  bool morphs = true;
};

/// A progressive mesh as one view shows it, from frame to frame.
class RefinedSurface
{
public:
  RefinedSurface(std::shared_ptr<const RefinableMesh> whole, const SameValues& sameValues);

  /// For another time step, whose seams may be elsewhere.
  void takeValues(const SameValues& sameValues);
  /// As errorsWithColors() takes them. Null leaves the detail to the shape alone.
  void weighColors(const std::uint8_t* colors, bool areOnCells, int tolerance);

  /// `lens` has the corners of the near plane. Backs stay if the eye or one of them is in a solid.
  void adapt(
    RefinementView view, const std::array<Vec3, 4>& lens, const RefinementOptions& options);
  void adapt(const RefinementRegion& region, const RefinementOptions& options);
  /// Whether the last adapt() has left out backs, which then must not be drawn.
  bool hidesBacks() const { return hidesBacks_; }

  const RefinableMesh& whole() const { return *whole_; }
  const SelectiveMesh& state() const { return state_; }
  const DrawnMesh& drawn() const { return *drawn_; }
  /// Changes when more of drawn() than its positions does.
  std::uint64_t version() const { return version_; }

  /// For each vertex of drawn(), if the data has no normals: that of the finest level, so that
  /// large triangles do not show on a smooth surface. What its length lacks of 1 is left to the
  /// facets: at creases, where the surface is rough, and at full detail.
  Buffer<Vec3f> normals();

  /// Without the edges of the present mesh.
  std::size_t bytes() const;

private:
  void adapt(const RefinementNeed& need, float threshold, const RefinementOptions& options);
  const Buffer<float>& errors() const;

  std::shared_ptr<const RefinableMesh> whole_;
  ValueSources sources_;
  SelectiveMesh state_;
  std::optional<DrawnMesh> drawn_;
  /// Each is empty until it is needed. For each split, and for each point of the sources.
  Buffer<float> errors_;
  Buffer<Vec3f> normals_;
  std::uint64_t version_ = 0;
  bool morphs_ = false;
  bool isOutside_ = true;
  bool hidesBacks_ = false;
};

} // namespace outcrop::progressive
