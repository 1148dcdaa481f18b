#pragma once

#include "Core/Geometry/Camera.h"
#include "Representations/Common/Shader.h"

class vtkRenderer;

namespace outcrop
{

/// From an actor's model coordinates to the camera's, and on to pixels.
struct ModelView
{
  /// For the frame that is being drawn.
  ModelView(vtkRenderer& renderer, vtkActor& actor);
  /// Between frames.
  static ModelView ofWholeView(vtkRenderer& renderer, vtkActor& actor);

  /// The same, with other clipping planes.
  ModelView between(double from, double to) const;

  /// For Core's methods, whose points are in coordinates of their own.
  Camera camera(const Matrix& modelFromPoints = {}) const;

  /// Sets clipFromDrawn, viewFromDrawn and viewFromNormal, for vertices in coordinates of their
  /// own.
  void setUniforms(Shader& shader, const Matrix& modelFromDrawn) const;

  /// Between the camera's coordinates, and x and y in pixels with the distance in front of the eye.
  Vec3 toPixel(Vec3 point) const;
  Vec3 fromPixel(Vec3 place) const;
  /// The pixel whose lower left corner is nearest to where a point is seen.
  Vec3i pixelCornerOf(Vec3 point) const;
  double pixelSize(double distance) const;

  /// Between that distance and the depth buffer's value.
  double depthAt(double distance) const;
  double distanceAt(double depth) const;

  Matrix viewFromModel;
  Matrix clipFromView;
  bool isParallel;
  /// The distances of the clipping planes.
  double nearest;
  double farthest;
  /// Of the viewport, in pixels.
  int width;
  int height;

private:
  ModelView(vtkRenderer& renderer, vtkActor& actor, std::array<int, 4> viewport);
};

/// 3 while a screenshot of three times the view's size is drawn.
double magnificationOf(vtkRenderer& renderer);

} // namespace outcrop
