#include "pqOutcropSectionShapeWidget.h"

#include "pqOutcropShapeEditor.h"

#include <pqCoreUtilities.h>
#include <pqInteractivePropertyWidget.h>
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

pqOutcropSectionShapeWidget::pqOutcropSectionShapeWidget(
  vtkSMProxy* shown, vtkSMProperty* /*shapeProperty*/, QWidget* parent)
  : pqPropertyWidget(shown, parent)
{
  this->setShowLabel(false);
  this->setChangeAvailableAsChangeFinished(false);
  this->setLayout(new QVBoxLayout);
  this->layout()->setContentsMargins(0, 0, 0, 0);
  pqCoreUtilities::connect(
    shown->GetProperty("Visibility"), vtkCommand::ModifiedEvent, this, SLOT(updateHandle()));
  QObject::connect(
    this, &pqPropertyWidget::viewChanged, this, &pqOutcropSectionShapeWidget::updateHandle);
}

vtkSMProxy* pqOutcropSectionShapeWidget::shape() const
{
  return vtkSMPropertyHelper(this->property()).GetAsProxy();
}

void pqOutcropSectionShapeWidget::showEvent(QShowEvent* event)
{
  this->pqPropertyWidget::showEvent(event);
  // A new panel shows all its rows for a moment, before it hides those that do not apply.
  QMetaObject::invokeMethod(this, "showEditor", Qt::QueuedConnection);
}

void pqOutcropSectionShapeWidget::showEditor()
{
  if (!this->Editor && this->isVisible())
  {
    this->addMissingShape();
    this->createEditor();
  }
  this->updateHandle();
}

void pqOutcropSectionShapeWidget::addMissingShape()
{
  // A state that was saved without the plugin has none.
  if (this->shape())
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

void pqOutcropSectionShapeWidget::createEditor()
{
  this->Editor = new pqOutcropShapeEditor(this->proxy(), this->shape(), this);
  this->Editor->panel()->setObjectName("Editor");
  this->layout()->addWidget(this->Editor->panel());
  QObject::connect(this->Editor, &pqOutcropShapeEditor::edited, this,
    [this]
    {
      Q_EMIT this->changeAvailable();
      Q_EMIT this->changeFinished();
    });
}

void pqOutcropSectionShapeWidget::hideEvent(QHideEvent* event)
{
  this->pqPropertyWidget::hideEvent(event);
  if (this->Editor)
  {
    this->Editor->panel()->deselect();
  }
}

void pqOutcropSectionShapeWidget::updateHandle()
{
  if (!this->Editor)
  {
    return;
  }
  this->Editor->panel()->setView(this->view());
  if (this->isVisible() && vtkSMPropertyHelper(this->proxy(), "Visibility").GetAsInt() != 0)
  {
    this->Editor->panel()->select();
  }
  else
  {
    this->Editor->panel()->deselect();
  }
}

void pqOutcropSectionShapeWidget::apply()
{
  if (this->Editor)
  {
    SM_SCOPED_TRACE(PropertiesModified).arg("proxy", this->shape());
    this->Editor->panel()->apply();
  }
}

void pqOutcropSectionShapeWidget::reset()
{
  if (this->Editor)
  {
    this->Editor->panel()->reset();
  }
}
