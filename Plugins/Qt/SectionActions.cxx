#include "SectionActions.h"

#include <pqOutputPort.h>
#include <pqRenderView.h>
#include <vtkNew.h>
#include <vtkSMParaViewPipelineControllerWithRendering.h>
#include <vtkSMPropertyHelper.h>
#include <vtkSMSourceProxy.h>
#include <vtkSMTrace.h>
#include <vtkSMViewProxy.h>

namespace outcrop
{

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
  view->render();
}

} // namespace outcrop
