#include "SectionActions.h"

#include "ProxyEdits.h"

#include <pqApplicationCore.h>
#include <pqCoreUtilities.h>
#include <pqDataRepresentation.h>
#include <pqObjectBuilder.h>
#include <pqOutputPort.h>
#include <pqPropertiesPanel.h>
#include <pqRenderView.h>
#include <pqUndoStack.h>
#include <vtkCamera.h>
#include <vtkNew.h>
#include <vtkPVRenderView.h>
#include <vtkSMParaViewPipelineControllerWithRendering.h>
#include <vtkSMPropertyHelper.h>
#include <vtkSMRenderViewProxy.h>
#include <vtkSMSourceProxy.h>
#include <vtkSMTrace.h>

#include <algorithm>
#include <array>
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

void lightSection(vtkSMProxy* shown)
{
  suggestProperties(shown, { { "Ambient", 0.75 }, { "Diffuse", 0.3 } });
}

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
  lightSection(shown);
  if (surface)
  {
    controller->Hide(vtkSMSourceProxy::SafeDownCast(surface), 0, view->getViewProxy());
  }
  tiltCamera(view->getRenderViewProxy());
  view->render();
}

void turnNewPlaneToCamera(pqDataRepresentation& shown)
{
  constexpr const char* turnedFlag = "outcropPlaneTurned";
  auto* view = qobject_cast<pqRenderView*>(shown.getView());
  vtkSMProxy* plane = vtkSMPropertyHelper(shown.getProxy(), "SectionPlane", true).GetAsProxy();
  if (!view || !plane || shown.property(turnedFlag).toBool() ||
    vtkSMPropertyHelper(shown.getProxy(), "Representation").GetAsString() !=
      QString("Cross Section"))
  {
    return;
  }
  shown.setProperty(turnedFlag, true);
  lightSection(shown.getProxy());
  if (vtkSMPropertyHelper(plane, "Normal").GetDoubleArray() != std::vector<double>{ 1, 0, 0 })
  {
    return;
  }
  const double* sight = view->getRenderViewProxy()->GetActiveCamera()->GetDirectionOfProjection();
  const double* most = std::max_element(
    sight, sight + 3, [](double a, double b) { return std::abs(a) < std::abs(b); });
  std::array<double, 3> normal{};
  normal[most - sight] = *most > 0 ? -1 : 1;
  BEGIN_UNDO_SET("Turn the Section");
  {
    SM_SCOPED_TRACE(PropertiesModified).arg("proxy", plane);
    vtkSMPropertyHelper(plane, "Normal").Set(normal.data(), 3);
    plane->UpdateVTKObjects();
  }
  END_UNDO_SET();
  view->render();
}

void extractSection(pqOutputPort* mesh)
{
  pqApplicationCore::instance()->getObjectBuilder()->createFilter(
    "filters", "ExtractSection", mesh->getSource(), mesh->getPortNumber());
  // The panel applies it as it would any filter, once it has made its widgets.
  if (auto* panel = pqCoreUtilities::mainWidget()->findChild<pqPropertiesPanel*>("propertiesPanel"))
  {
    QMetaObject::invokeMethod(panel, "apply", Qt::QueuedConnection);
  }
}

} // namespace outcrop
