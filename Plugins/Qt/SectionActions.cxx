#include "SectionActions.h"

#include <pqOutputPort.h>
#include <pqRenderView.h>
#include <vtkCamera.h>
#include <vtkNew.h>
#include <vtkPVRenderView.h>
#include <vtkSMParaViewPipelineControllerWithRendering.h>
#include <vtkSMPropertyHelper.h>
#include <vtkSMRenderViewProxy.h>
#include <vtkSMSourceProxy.h>
#include <vtkSMTrace.h>

#include <cmath>

namespace outcrop
{
namespace
{

/// From straight above, where ParaView's camera starts, an upright section is only a line.
void tiltCamera(vtkSMRenderViewProxy* view)
{
  vtkCamera* camera = view->GetActiveCamera();
  const double down = camera->GetDirectionOfProjection()[2];
  if (std::abs(down) > 0.98 &&
    vtkSMPropertyHelper(view, "InteractionMode").GetAsInt() == vtkPVRenderView::INTERACTION_MODE_3D)
  {
    camera->Elevation(-55);
    camera->SetViewUp(0, 0, down < 0 ? 1 : -1);
    view->SynchronizeCameraProperties();
  }
}

} // namespace

void showSection(pqOutputPort* mesh, pqRenderView* view, const char* shape, vtkSMProxy* surface)
{
  vtkNew<vtkSMParaViewPipelineControllerWithRendering> controller;
  vtkSMProxy* shown =
    controller->Show(mesh->getSourceProxy(), mesh->getPortNumber(), view->getViewProxy());
  if (!shown || !shown->GetProperty("SectionSurface"))
  {
    return;
  }
  {
    SM_SCOPED_TRACE(PropertiesModified).arg("proxy", shown);
    if (surface)
    {
      vtkSMPropertyHelper(shown, "SectionSurface").Set(surface);
    }
    vtkSMPropertyHelper(shown, "SectionShape").Set(shape);
    vtkSMPropertyHelper(shown, "Representation").Set("Cross Section");
    shown->UpdateVTKObjects();
  }
  if (surface)
  {
    controller->Hide(vtkSMSourceProxy::SafeDownCast(surface), 0, view->getViewProxy());
  }
  tiltCamera(view->getRenderViewProxy());
  view->render();
}

} // namespace outcrop
