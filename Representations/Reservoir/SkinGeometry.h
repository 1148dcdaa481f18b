#pragma once

#include "Core/Reservoir/Skin/SkinDetail.h"
#include "Representations/Common/ModelView.h"

namespace outcrop::reservoir
{

struct DetailSettings
{
  double pixelError = 1;
  /// If not 0, the error is raised until about this many triangles are left, if it can be.
  std::size_t mostTriangles = 0;
};

/// Draws a reservoir's skin with Shaders/Reservoir.vert.glsl, at the detail that the view needs.
class SkinGeometry
{
public:
  /// The skin must outlive this.
  explicit SkinGeometry(const Skin& skin);

  /// Whether an opaque skin is seen from outside alone, as the near clipping plane leaves it whole.
  bool isWholeIn(const ModelView& view) const;

  /// Of an opaque skin, what is turned away is left out, and in software what is hidden too.
  void draw(Shader& shader, vtkOpenGLRenderWindow& window, const ModelView& view,
    const DetailSettings& settings, bool isOpaque);

  /// Of the last frame.
  std::size_t trianglesDrawn() const { return trianglesDrawn_; }
  std::size_t bytes() const { return vertices_.bytes() + indices_.bytes(); }

private:
  void chooseDetail(const Camera& view, const DetailSettings& settings);
  void drawClusters(const std::vector<const SkinCluster*>& clusters);
  void drawUnhidden(const std::vector<const SkinCluster*>& clusters, const Camera& view);

  const Skin& skin_;
  SkinDetail detail_;
  GpuBuffer vertices_{ "the reservoir's vertices" };
  GpuBuffer indices_{ "the reservoir's triangles" };
  /// The error of this interaction so far, which does not fall again until the interaction ends.
  double interactiveError_ = 0;
  std::size_t trianglesDrawn_ = 0;
  /// By SkinCluster::number.
  std::vector<bool> wasHidden_;
  Buffer<std::uint32_t> depths_;
};

} // namespace outcrop::reservoir
