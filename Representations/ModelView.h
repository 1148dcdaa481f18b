#pragma once

#include "Representations/Shader.h"

class vtkRenderer;

namespace outcrop
{

/// From an actor's model coordinates to the camera's, for the frame that is being drawn.
struct ModelView
{
  ModelView(vtkRenderer& renderer, vtkActor& actor);

  /// Sets clipFromDrawn, viewFromDrawn and viewFromNormal, for vertices in coordinates of their
  /// own.
  void setUniforms(Shader& shader, const Matrix& modelFromDrawn) const;

  Matrix viewFromModel;
  Matrix clipFromView;
  bool isParallel;
  /// Of the viewport, in pixels.
  int width;
  int height;
};

} // namespace outcrop
