#include "pqOutcropSectionPlaneWidget.h"

#include "pqOutcropPlaneEditor.h"

#include <pqCoreUtilities.h>
#include <pqUndoStack.h>
#include <pqView.h>
#include <vtkCommand.h>
#include <vtkSMParaViewPipelineController.h>
#include <vtkSMProperty.h>
#include <vtkSMPropertyHelper.h>
#include <vtkSMProxy.h>
#include <vtkSMProxyListDomain.h>
#include <vtkSMSessionProxyManager.h>
#include <vtkSMTrace.h>

#include <QVBoxLayout>

pqOutcropSectionPlaneWidget::pqOutcropSectionPlaneWidget(
  vtkSMProxy* shown, vtkSMProperty* /*planeProperty*/, QWidget* parent)
  : pqPropertyWidget(shown, parent)
{
  this->setShowLabel(false);
  this->setChangeAvailableAsChangeFinished(false);
  this->setLayout(new QVBoxLayout);
  this->layout()->setContentsMargins(0, 0, 0, 0);
  pqCoreUtilities::connect(
    shown->GetProperty("Visibility"), vtkCommand::ModifiedEvent, this, SLOT(updateHandle()));
  QObject::connect(
    this, &pqPropertyWidget::viewChanged, this, &pqOutcropSectionPlaneWidget::updateHandle);
}

vtkSMProxy* pqOutcropSectionPlaneWidget::plane() const
{
  return vtkSMPropertyHelper(this->property()).GetAsProxy();
}

void pqOutcropSectionPlaneWidget::showEvent(QShowEvent* event)
{
  this->pqPropertyWidget::showEvent(event);
  // A new panel shows all its rows for a moment, before it hides those that do not apply.
  QMetaObject::invokeMethod(this, "showEditor", Qt::QueuedConnection);
}

void pqOutcropSectionPlaneWidget::showEditor()
{
  if (!this->Editor && this->isVisible())
  {
    this->addMissingPlane();
    this->createEditor();
  }
  this->updateHandle();
}

void pqOutcropSectionPlaneWidget::addMissingPlane()
{
  // A state that was saved without the plugin has none.
  if (this->plane())
  {
    return;
  }
  BEGIN_UNDO_EXCLUDE();
  vtkSMSessionProxyManager* manager = this->proxy()->GetSessionProxyManager();
  auto* domain = this->property()->FindDomain<vtkSMProxyListDomain>();
  if (domain->GetNumberOfProxies() == 0)
  {
    domain->CreateProxies(manager);
  }
  vtkSMProxy* created = domain->GetProxy(0);
  vtkNew<vtkSMParaViewPipelineController> controller;
  controller->InitializeProxy(created);
  manager->RegisterProxy(controller->GetHelperProxyGroupName(this->proxy()).c_str(),
    this->property()->GetXMLName(), created);
  vtkSMPropertyHelper(this->property()).Set(created);
  this->proxy()->UpdateVTKObjects();
  END_UNDO_EXCLUDE();
}

void pqOutcropSectionPlaneWidget::createEditor()
{
  this->Editor = pqOutcropPlaneEditor::create(this->proxy(), this->plane(), this);
  this->Editor->setObjectName("Editor");
  this->layout()->addWidget(this->Editor);
  QObject::connect(this->Editor, &pqOutcropPlaneEditor::edited, this,
    [this]
    {
      Q_EMIT this->changeAvailable();
      Q_EMIT this->changeFinished();
    });
}

void pqOutcropSectionPlaneWidget::hideEvent(QHideEvent* event)
{
  this->pqPropertyWidget::hideEvent(event);
  if (this->Editor)
  {
    this->Editor->deselect();
  }
}

void pqOutcropSectionPlaneWidget::updateHandle()
{
  if (!this->Editor)
  {
    return;
  }
  this->Editor->setView(this->view());
  if (this->isVisible() && vtkSMPropertyHelper(this->proxy(), "Visibility").GetAsInt() != 0)
  {
    this->Editor->select();
  }
  else
  {
    this->Editor->deselect();
  }
}

void pqOutcropSectionPlaneWidget::apply()
{
  if (this->Editor)
  {
    SM_SCOPED_TRACE(PropertiesModified).arg("proxy", this->plane());
    this->Editor->apply();
  }
}

void pqOutcropSectionPlaneWidget::reset()
{
  if (this->Editor)
  {
    this->Editor->reset();
  }
}
