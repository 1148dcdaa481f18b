#include "Representations/ModelView.h"

#include <vtkActor.h>
#include <vtkCamera.h>
#include <vtkRenderer.h>

namespace outcrop
{

ModelView::ModelView(vtkRenderer& renderer, vtkActor& actor)
{
  vtkCamera* camera = renderer.GetActiveCamera();
  viewFromModel =
    Matrix::from(camera->GetModelViewTransformMatrix()) * Matrix::from(actor.GetMatrix());
  clipFromView =
    Matrix::from(camera->GetProjectionTransformMatrix(renderer.GetTiledAspectRatio(), -1, 1));
  isParallel = camera->GetParallelProjection() != 0;

  std::array<GLint, 4> viewport{};
  glGetIntegerv(GL_VIEWPORT, viewport.data());
  width = viewport[2];
  height = viewport[3];
}

void ModelView::setUniforms(Shader& shader, const Matrix& modelFromDrawn) const
{
  const Matrix viewFromDrawn = viewFromModel * modelFromDrawn;
  shader.set("clipFromDrawn", clipFromView * viewFromDrawn);
  shader.set("viewFromDrawn", viewFromDrawn);
  shader.set("viewFromNormal", viewFromDrawn.forNormals());
}

} // namespace outcrop
