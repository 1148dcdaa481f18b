#include "pqOutcropFilterBehavior.h"

#include "Representations/Inspection/ShownProxies.h"
#include "SectionActions.h"

#include <pqActiveObjects.h>
#include <pqApplicationCore.h>
#include <pqCoreUtilities.h>
#include <pqDataRepresentation.h>
#include <pqObjectBuilder.h>
#include <pqOutputPort.h>
#include <pqPipelineFilter.h>
#include <pqPropertiesPanel.h>
#include <pqRenderView.h>
#include <vtkBoundingBox.h>
#include <vtkPVDataInformation.h>
#include <vtkPVXMLElement.h>
#include <vtkSMParaViewPipelineControllerWithRendering.h>
#include <vtkSMPropertyHelper.h>

namespace
{

bool hasHint(pqPipelineFilter& filter, const char* name)
{
  return filter.getHints() && filter.getHints()->FindNestedElementByName(name);
}

void showMeshOn(pqPipelineFilter& filter, pqRenderView* view)
{
  pqOutputPort* mesh = filter.getInput("Input", 0);
  outcrop::showSection(mesh, view, "Surface", filter.getProxy());

  // A flat section lies in the plane y = 0, usually far from the mesh.
  const vtkBoundingBox section(filter.getOutputPort(0)->getDataInformation()->GetBounds());
  if (section.IsValid() &&
    !section.Intersects(vtkBoundingBox(mesh->getDataInformation()->GetBounds())))
  {
    view->resetViewDirection(0, 1, 0, 0, 0, 1);
  }
}

/// Some filters hide their input only if it would cover them. ParaView takes that to mean an opaque
/// Surface, as it knows no other representation that does.
void hideInputs(pqPipelineFilter& filter, pqRenderView* view)
{
  constexpr int ifItCovers = 2;
  if (filter.replaceInput() != ifItCovers || !filter.getRepresentation(0, view))
  {
    return;
  }
  for (pqOutputPort* input : filter.getAllInputs())
  {
    pqDataRepresentation* shown = input->getRepresentation(view);
    if (shown && outcrop::isShownByOutcrop(shown->getProxy()) &&
      vtkSMPropertyHelper(shown->getProxy(), "Opacity").GetAsDouble() >= 1)
    {
      vtkNew<vtkSMParaViewPipelineControllerWithRendering>()->Hide(
        input->getSourceProxy(), input->getPortNumber(), view->getViewProxy());
    }
  }
}

} // namespace

void pqOutcropFilterBehavior::onStartup()
{
  // The builder makes what the user asks for in a menu, and not what a script or a state does.
  QObject::connect(pqApplicationCore::instance()->getObjectBuilder(),
    &pqObjectBuilder::filterCreated, this, &pqOutcropFilterBehavior::watch);
}

void pqOutcropFilterBehavior::watch(pqPipelineSource* source)
{
  this->Waiting.removeAll(nullptr);
  this->Waiting.append(source);
  for (pqPropertiesPanel* panel : pqCoreUtilities::mainWidget()->findChildren<pqPropertiesPanel*>())
  {
    QObject::connect(panel, qOverload<pqProxy*>(&pqPropertiesPanel::applied), this,
      &pqOutcropFilterBehavior::onApplied, Qt::UniqueConnection);
  }
}

void pqOutcropFilterBehavior::onApplied(pqProxy* applied)
{
  auto* filter = qobject_cast<pqPipelineFilter*>(applied);
  auto* view = qobject_cast<pqRenderView*>(pqActiveObjects::instance().activeView());
  if (this->Waiting.removeAll(applied) > 0 && filter && view)
  {
    hasHint(*filter, "OutcropSection") ? showMeshOn(*filter, view) : hideInputs(*filter, view);
  }
}
