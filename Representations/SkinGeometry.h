#pragma once

#include "Core/Reservoir/SkinDetail.h"
#include "Representations/ModelView.h"

namespace outcrop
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

  /// Faces that are turned away are left out if the skin is opaque and the camera outside it.
  void draw(Shader& shader, vtkOpenGLRenderWindow& window, const ModelView& view,
    const DetailSettings& settings, bool isOpaque);

  /// Of the last frame.
  std::size_t trianglesDrawn() const { return trianglesDrawn_; }
  std::size_t bytes() const { return vertices_.bytes() + indices_.bytes(); }

private:
  void chooseDetail(const DetailView& view, const DetailSettings& settings);
  std::size_t trianglesIn(const DetailView& view) const;

  const Skin& skin_;
  SkinDetail detail_;
  GpuBuffer vertices_{ "the reservoir's vertices" };
  GpuBuffer indices_{ "the reservoir's triangles" };
  /// The error of this interaction so far, which does not fall again until the interaction ends.
  double interactiveError_ = 0;
  std::size_t trianglesDrawn_ = 0;
};

} // namespace outcrop
