#include "pqOutcropSectionBehavior.h"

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

void pqOutcropSectionBehavior::onStartup()
{
  // The builder makes what the user asks for in a menu, and not what a script or a state does.
  QObject::connect(pqApplicationCore::instance()->getObjectBuilder(),
    &pqObjectBuilder::filterCreated, this, &pqOutcropSectionBehavior::watch);
}

void pqOutcropSectionBehavior::watch(pqPipelineSource* source)
{
  if (!source->getHints() || !source->getHints()->FindNestedElementByName("OutcropSection"))
  {
    return;
  }
  this->Waiting.append(source);
  for (pqPropertiesPanel* panel : pqCoreUtilities::mainWidget()->findChildren<pqPropertiesPanel*>())
  {
    QObject::connect(panel, qOverload<pqProxy*>(&pqPropertiesPanel::applied), this,
      &pqOutcropSectionBehavior::showMeshOn, Qt::UniqueConnection);
  }
}

void pqOutcropSectionBehavior::showMeshOn(pqProxy* applied)
{
  auto* filter = qobject_cast<pqPipelineFilter*>(applied);
  auto* view = qobject_cast<pqRenderView*>(pqActiveObjects::instance().activeView());
  if (this->Waiting.removeAll(applied) == 0 || !filter || !view)
  {
    return;
  }
  pqOutputPort* mesh = filter->getInput("Input", 0);
  outcrop::showSection(mesh, view, "Surface", filter->getProxy());

  // A flat section lies in the plane y = 0, usually far from the mesh.
  const vtkBoundingBox section(filter->getOutputPort(0)->getDataInformation()->GetBounds());
  if (section.IsValid() &&
    !section.Intersects(vtkBoundingBox(mesh->getDataInformation()->GetBounds())))
  {
    view->resetViewDirection(0, 1, 0, 0, 0, 1);
  }
}
