#include "Representations/Common/ModelView.h"

#include <vtkActor.h>
#include <vtkCamera.h>
#include <vtkRenderer.h>
#include <vtkWindow.h>

namespace outcrop
{
namespace
{

std::array<int, 4> currentViewport()
{
  std::array<GLint, 4> viewport{};
  glGetIntegerv(GL_VIEWPORT, viewport.data());
  return viewport;
}

} // namespace

ModelView::ModelView(vtkRenderer& renderer, vtkActor& actor)
  : ModelView(renderer, actor, currentViewport())
{
}

ModelView ModelView::ofWholeView(vtkRenderer& renderer, vtkActor& actor)
{
  const int* size = renderer.GetSize();
  return { renderer, actor, { 0, 0, size[0], size[1] } };
}

ModelView::ModelView(vtkRenderer& renderer, vtkActor& actor, std::array<int, 4> viewport)
  : width(viewport[2])
  , height(viewport[3])
{
  vtkCamera* active = renderer.GetActiveCamera();
  viewFromModel =
    Matrix::from(active->GetModelViewTransformMatrix()) * Matrix::from(actor.GetMatrix());
  clipFromView =
    Matrix::from(active->GetProjectionTransformMatrix(renderer.GetTiledAspectRatio(), -1, 1));
  isParallel = active->GetParallelProjection() != 0;
  nearest = distanceAt(0);
  farthest = distanceAt(1);
}

ModelView ModelView::between(double from, double to) const
{
  ModelView view = *this;
  view.nearest = from;
  view.farthest = to;
  view.clipFromView.elements[10] = (isParallel ? 2 : from + to) / (from - to);
  view.clipFromView.elements[11] = (isParallel ? from + to : 2 * from * to) / (from - to);
  return view;
}

Camera ModelView::camera(const Matrix& modelFromPoints) const
{
  const Matrix viewFromPoints = viewFromModel * modelFromPoints;
  const Matrix pointsFromView = viewFromPoints.inverse();
  const Matrix clip = clipFromView * viewFromPoints;
  const Matrix axes = viewFromPoints.transposed();
  const Vec3 across = absolute(clipFromView.row(0));
  const Vec3 up = absolute(clipFromView.row(1));
  const Vec3 backwards = pointsFromView.vector({ 0, 0, 1 });

  Camera result{ clip.wholeRow(0), clip.wholeRow(1), clip.wholeRow(2), clip.wholeRow(3), width,
    height };
  result.eye = pointsFromView.point({ 0, 0, 0 });
  result.backwards = backwards / length(backwards);
  result.isParallel = isParallel;
  result.scale = { length(axes.row(0)), length(axes.row(1)), length(axes.row(2)) };
  result.pixelsPerLength = std::max(across.x * width, up.y * height) / 2;
  if (!isParallel)
  {
    result.nearestW = nearest;
    result.cornerStretch = length(Vec3{ (1 + across.z) / across.x, (1 + up.z) / up.y, 1 });
  }
  return result;
}

void ModelView::setUniforms(Shader& shader, const Matrix& modelFromDrawn) const
{
  const Matrix viewFromDrawn = viewFromModel * modelFromDrawn;
  Matrix clipFromDrawn = clipFromView * viewFromDrawn;
  // Interpolation divides by w. With w from 1 up, nothing overflows however small the model is.
  for (double& element : clipFromDrawn.elements)
  {
    element =
      isParallel || !std::isnormal(nearest) ? element : std::ldexp(element, -std::ilogb(nearest));
  }
  shader.set("clipFromDrawn", clipFromDrawn);
  shader.set("viewFromDrawn", viewFromDrawn);
  shader.set("viewFromNormal", viewFromDrawn.forNormals());
}

Vec3 ModelView::toPixel(Vec3 point) const
{
  const Vec3 clip = clipFromView.point(point) / clipFromView.wholeRow(3)(point);
  return { (clip.x + 1) * width / 2, (clip.y + 1) * height / 2, -point.z };
}

Vec3 ModelView::fromPixel(Vec3 place) const
{
  const Vec3 onAxis{ 0, 0, -place.z };
  const Vec3 clip = clipFromView.point(onAxis);
  const double w = clipFromView.wholeRow(3)(onAxis);
  return { ((2 * place.x / width - 1) * w - clip.x) / clipFromView.row(0).x,
    ((2 * place.y / height - 1) * w - clip.y) / clipFromView.row(1).y, -place.z };
}

Vec3i ModelView::pixelCornerOf(Vec3 point) const
{
  const Vec3 place = toPixel(point);
  const auto whole = [](double at)
  { return std::abs(at) < 1e6 ? static_cast<int>(std::lround(at)) : -1; };
  return { whole(place.x), whole(place.y), 0 };
}

double ModelView::pixelSize(double distance) const
{
  return (isParallel ? 2 : 2 * distance) / (std::abs(clipFromView.row(1).y) * height);
}

double ModelView::depthAt(double distance) const
{
  const Vec3 onAxis{ 0, 0, -distance };
  return (clipFromView.wholeRow(2)(onAxis) / clipFromView.wholeRow(3)(onAxis) + 1) / 2;
}

double ModelView::distanceAt(double depth) const
{
  const Affine level = clipFromView.wholeRow(2).minus(2 * depth - 1, clipFromView.wholeRow(3));
  return level.constant / level.slope.z;
}

double magnificationOf(vtkRenderer& renderer)
{
  const int* tiles = renderer.GetVTKWindow()->GetTileScale();
  return std::max(tiles[0], tiles[1]);
}

} // namespace outcrop
