#pragma once

#include "Core/FarVoxels/View/CoherentCulling.h"
#include "Representations/FarVoxels/FarVoxelBuffers.h"
#include "Representations/FarVoxels/FarVoxelCopy.h"

namespace outcrop::farvox
{

/// Draws Far Voxels with OpenGL: leaves as triangles, and voxels as points, or as rectangles where
/// they may exceed the largest point.
class FarVoxelPoints
{
public:
  FarVoxelPoints() = default;
  ~FarVoxelPoints();
  FarVoxelPoints(const FarVoxelPoints&) = delete;
  FarVoxelPoints& operator=(const FarVoxelPoints&) = delete;

  void setBudget(std::size_t bytes) { buffers_.setBudget(bytes); }
  std::size_t bytes() const { return buffers_.bytes(); }

  /// The copies come nearest first. What occlusion queries show to be hidden is left out.
  FrameCounts drawOpaque(
    vtkRenderer& renderer, const std::vector<FarVoxelCopy>& copies, VeilMode veil);

  /// For an actor that is itself translucent, and so hides nothing.
  FrameCounts drawTranslucent(vtkRenderer& renderer, const std::vector<FarVoxelCopy>& copies);

private:
  class Frame;

  FarVoxelBuffers buffers_;
  GpuBuffer colors_{ "the colour map" };
  GpuBuffer categories_{ "the categories" };
  std::optional<std::uint64_t> paletteKey_;
  std::vector<GLuint> queries_;
};

} // namespace outcrop::farvox
