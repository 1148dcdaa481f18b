#include "pqOutcropSectionPlaneWidget.h"

#include "pqOutcropPlaneEditor.h"

#include <pqCoreUtilities.h>
#include <pqView.h>
#include <vtkCommand.h>
#include <vtkSMProperty.h>
#include <vtkSMPropertyHelper.h>
#include <vtkSMProxy.h>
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
  if (!this->Editor && this->plane())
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
  this->updateHandle();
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
