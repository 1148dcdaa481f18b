#include "pqOutcropPlaneEditor.h"

#include <pqCoreUtilities.h>
#include <pqUndoStack.h>
#include <vtkActor.h>
#include <vtkCommand.h>
#include <vtkMath.h>
#include <vtkPVDataInformation.h>
#include <vtkSMNewWidgetRepresentationProxy.h>
#include <vtkSMProperty.h>
#include <vtkSMSessionProxyManager.h>
#include <vtkSMSourceProxy.h>
#include <vtkSMUncheckedPropertyHelper.h>

#include <QAbstractButton>
#include <QScopedValueRollback>

pqOutcropPlaneEditor* pqOutcropPlaneEditor::create(
  vtkSMProxy* shown, vtkSMProxy* plane, QWidget* parent)
{
  BEGIN_UNDO_EXCLUDE();
  const auto standIn =
    vtk::TakeSmartPointer(shown->GetSessionProxyManager()->NewProxy("implicit_functions", "Plane"));
  standIn->PrototypeOn();
  auto* editor = new pqOutcropPlaneEditor(standIn, shown, plane, parent);
  END_UNDO_EXCLUDE();
  return editor;
}

pqOutcropPlaneEditor::pqOutcropPlaneEditor(
  vtkSMProxy* standIn, vtkSMProxy* shown, vtkSMProxy* plane, QWidget* parent)
  : pqImplicitPlanePropertyWidget(standIn, standIn->GetPropertyGroup(0), parent)
  , StandIn(standIn)
  , Real(plane)
  , Shown(shown)
{
  this->linkFields();
  for (const char* name : { "Origin", "Normal" })
  {
    constexpr auto event = vtkCommand::UncheckedPropertyModifiedEvent;
    pqCoreUtilities::connect(plane->GetProperty(name), event, this, SLOT(planeToHandle()));
    pqCoreUtilities::connect(standIn->GetProperty(name), event, this, SLOT(handleToPlane()));
  }
  for (const char* name : { "Position", "Scale", "Orientation", "Origin", "UserTransform" })
  {
    pqCoreUtilities::connect(
      shown->GetProperty(name), vtkCommand::ModifiedEvent, this, SLOT(placeWidget()));
  }

  // The handle's own plane would hide the section.
  QObject::disconnect(this, SIGNAL(startInteraction()), this, SLOT(showPlane()));
  QObject::connect(this, &pqOutcropPlaneEditor::startInteraction, this,
    [this]
    {
      this->BeforeDrag = read(this->Real);
      this->IsDragging = true;
    });
  QObject::connect(
    this, &pqOutcropPlaneEditor::endInteraction, this, &pqOutcropPlaneEditor::endDrag);
  // Delayed, so that the origin and the normal of one change have both arrived.
  QObject::connect(
    this, &pqOutcropPlaneEditor::changeAvailable, this,
    [this]
    {
      if (!this->IsDragging)
      {
        Q_EMIT this->edited();
      }
    },
    Qt::QueuedConnection);

  if (auto* button = this->findChild<QAbstractButton*>("resetToDataBounds"))
  {
    button->disconnect(this);
    QObject::connect(button, &QAbstractButton::clicked, this, &pqOutcropPlaneEditor::centreOnData);
  }
}

void pqOutcropPlaneEditor::linkFields()
{
  this->links().clear();
  for (const QString name : { "Origin", "Normal" })
  {
    for (int axis = 0; axis < 3; ++axis)
    {
      this->addPropertyLink(this->findChild<QObject*>(name.toLower() + "XYZ"[axis]), "text2",
        SIGNAL(textChangedAndEditingFinished()), this->Real,
        this->Real->GetProperty(qPrintable(name)), axis);
    }
  }
}

pqOutcropPlaneEditor::Plane pqOutcropPlaneEditor::read(vtkSMProxy* proxy)
{
  Plane plane{};
  vtkSMUncheckedPropertyHelper(proxy, "Origin").Get(plane.Origin.data(), 3);
  vtkSMUncheckedPropertyHelper(proxy, "Normal").Get(plane.Normal.data(), 3);
  return plane;
}

void pqOutcropPlaneEditor::write(vtkSMProxy* proxy, const Plane& plane, bool apply)
{
  const QScopedValueRollback writing(this->IsWriting, true);
  for (const auto& [name, values] :
    { std::pair("Origin", plane.Origin), std::pair("Normal", plane.Normal) })
  {
    vtkSMPropertyHelper property(proxy, name);
    property.SetUseUnchecked(!apply);
    property.Set(values.data(), 3);
  }
  if (apply)
  {
    proxy->UpdateVTKObjects();
  }
}

void pqOutcropPlaneEditor::planeToHandle()
{
  if (!this->IsWriting)
  {
    Plane plane = read(this->Real);
    this->WorldFromData->TransformPoint(plane.Origin.data(), plane.Origin.data());
    this->WorldFromData->TransformNormal(plane.Normal.data(), plane.Normal.data());
    this->write(this->StandIn, plane, false);
  }
}

void pqOutcropPlaneEditor::handleToPlane()
{
  if (!this->IsWriting && this->WorldFromData->GetMatrix()->Determinant() != 0)
  {
    Plane plane = read(this->StandIn);
    vtkLinearTransform* dataFromWorld = this->WorldFromData->GetLinearInverse();
    dataFromWorld->TransformPoint(plane.Origin.data(), plane.Origin.data());
    dataFromWorld->TransformNormal(plane.Normal.data(), plane.Normal.data());
    this->write(this->Real, plane, this->IsDragging);
  }
}

void pqOutcropPlaneEditor::endDrag()
{
  // Back to the start unseen, so that applying the result makes one step to undo, and to trace.
  const Plane result = read(this->Real);
  this->write(this->Real, this->BeforeDrag, true);
  this->write(this->Real, result, false);
  this->IsDragging = false;
  Q_EMIT this->edited();
}

void pqOutcropPlaneEditor::updateTransform()
{
  const auto values = [&](const char* name)
  { return vtkSMPropertyHelper(this->Shown, name).GetDoubleArray(); };
  vtkNew<vtkActor> actor;
  actor->SetPosition(values("Position").data());
  actor->SetScale(values("Scale").data());
  actor->SetOrientation(values("Orientation").data());
  actor->SetOrigin(values("Origin").data());
  this->WorldFromData->SetMatrix(values("UserTransform").data());
  this->WorldFromData->Concatenate(actor->GetMatrix());
}

vtkBoundingBox pqOutcropPlaneEditor::inputBounds() const
{
  const vtkSMPropertyHelper input(this->Shown, "Input");
  auto* source = vtkSMSourceProxy::SafeDownCast(input.GetAsProxy());
  return source ? vtkBoundingBox(source->GetDataInformation(input.GetOutputPort())->GetBounds())
                : vtkBoundingBox();
}

void pqOutcropPlaneEditor::placeWidget()
{
  if (!this->Shown || this->IsDragging)
  {
    return;
  }
  this->updateTransform();
  const vtkBoundingBox box = this->inputBounds();
  if (box.IsValid())
  {
    vtkBoundingBox world;
    for (int index = 0; index < 8; ++index)
    {
      std::array<double, 3> corner{};
      box.GetCorner(index, corner.data());
      world.AddPoint(this->WorldFromData->TransformDoublePoint(corner.data()));
    }
    world.Inflate(0.02 * world.GetMaxLength());
    std::array<double, 6> bounds{};
    world.GetBounds(bounds.data());
    vtkSMPropertyHelper(this->widgetProxy(), "WidgetBounds").Set(bounds.data(), 6);
    this->widgetProxy()->UpdateVTKObjects();
  }
  this->planeToHandle();
}

void pqOutcropPlaneEditor::centreOnData()
{
  const vtkBoundingBox box = this->inputBounds();
  if (box.IsValid())
  {
    Plane plane = read(this->Real);
    box.GetCenter(plane.Origin.data());
    this->write(this->Real, plane, false);
    this->placeWidget();
    Q_EMIT this->edited();
  }
}
