#include "pqOutcropShapeEditor.h"

#include "Filters/Common/Compatibility.h"

#include <pqBoxPropertyWidget.h>
#include <pqCoreUtilities.h>
#include <pqCylinderPropertyWidget.h>
#include <pqImplicitPlanePropertyWidget.h>
#include <pqSpherePropertyWidget.h>
#include <pqSplinePropertyWidget.h>
#include <pqUndoStack.h>
#include <vtkActor.h>
#include <vtkCommand.h>
#include <vtkPVDataInformation.h>
#include <vtkSMNewWidgetRepresentationProxy.h>
#include <vtkSMProperty.h>
#include <vtkSMPropertyGroup.h>
#include <vtkSMPropertyHelper.h>
#include <vtkSMSessionProxyManager.h>
#include <vtkSMSourceProxy.h>
#include <vtkSMUncheckedPropertyHelper.h>

#include <QAbstractButton>
#include <QScopedValueRollback>

#include <array>
#include <functional>

using namespace outcrop;

namespace
{

/// A stock panel that leaves to its owner where its handle is, and whether it shows.
template <class Stock>
class OwnedPanel : public Stock
{
public:
  template <class... Arguments>
  explicit OwnedPanel(std::function<void()> place, Arguments... arguments)
    : Stock(arguments...)
    , Place(std::move(place))
  {
  }

  void showEvent(QShowEvent* /*event*/) override {}
  void hideEvent(QHideEvent* /*event*/) override {}

protected:
  void placeWidget() override { this->Place(); }

private:
  std::function<void()> Place;
};

void addProperties(vtkSMPropertyGroup* group, vtkSMProxy* shape)
{
  vtkSMPropertyGroup* own = shape->GetPropertyGroup(0);
  group->SetHints(own->GetHints());
  for (unsigned index = 0; index < own->GetNumberOfProperties(); ++index)
  {
    group->AddProperty(own->GetFunction(own->GetProperty(index)), own->GetProperty(index));
  }
}

} // namespace

pqOutcropShapeEditor::pqOutcropShapeEditor(vtkSMProxy* shown, vtkSMProxy* shape, QWidget* parent)
  : QObject(parent)
  , Real(shape)
  , Shown(shown)
{
  BEGIN_UNDO_EXCLUDE();
  // A handle is linked once, but looks up its properties in the group at each change. So the panel
  // is made with a group of the real ones, for its fields, which then gets the stand-in's.
  vtkNew<vtkSMPropertyGroup> group;
  addProperties(group, shape);
  this->createPanel(group, parent);
  this->StandIn = vtk::TakeSmartPointer(
    shown->GetSessionProxyManager()->NewProxy(shape->GetXMLGroup(), shape->GetXMLName()));
  this->StandIn->PrototypeOn();
  this->Panel->widgetProxy()->UnlinkProperties(shape);
  addProperties(group, this->StandIn);
  END_UNDO_EXCLUDE();

  for (const auto& entry : readShape(shape))
  {
    constexpr auto event = vtkCommand::UncheckedPropertyModifiedEvent;
    const char* name = entry.first.c_str();
    pqCoreUtilities::connect(shape->GetProperty(name), event, this, SLOT(shapeToHandle()));
    pqCoreUtilities::connect(this->StandIn->GetProperty(name), event, this, SLOT(handleToShape()));
  }
  for (const char* name :
    { translationProperty, "Scale", "Orientation", "Origin", "UserTransform" })
  {
    pqCoreUtilities::connect(
      shown->GetProperty(name), vtkCommand::ModifiedEvent, this, SLOT(placeHandle()));
  }

  QObject::connect(this->Panel, &pqInteractivePropertyWidget::startInteraction, this,
    [this]
    {
      this->BeforeDrag = readShape(this->Real);
      this->IsDragging = true;
    });
  QObject::connect(this->Panel, &pqInteractivePropertyWidget::endInteraction, this,
    &pqOutcropShapeEditor::endDrag);
  // Delayed, so that all the properties of one change have arrived.
  QObject::connect(
    this->Panel, &pqPropertyWidget::changeAvailable, this,
    [this]
    {
      if (!this->IsDragging)
      {
        Q_EMIT this->edited();
      }
    },
    Qt::QueuedConnection);

  // These would put the handle where the data is before it is transformed.
  for (const char* name : { "resetToDataBounds", "resetBounds", "centerOnBounds" })
  {
    if (auto* button = this->Panel->findChild<QAbstractButton*>(name))
    {
      button->disconnect(SIGNAL(clicked(bool)));
      QObject::connect(button, &QAbstractButton::clicked, this, &pqOutcropShapeEditor::fitToData);
    }
  }
}

void pqOutcropShapeEditor::createPanel(vtkSMPropertyGroup* group, QWidget* parent)
{
  vtkSMProxy* shape = this->Real;
  const std::string kind = shape->GetPropertyGroup(0)->GetPanelWidget();
  const auto place = [this] { this->placeHandle(); };
  if (kind == "InteractivePolyLine")
  {
    this->Panel = new OwnedPanel<pqSplinePropertyWidget>(
      place, shape, group, pqSplinePropertyWidget::POLYLINE, parent);
  }
  else if (kind == "InteractiveBox")
  {
    this->Panel = new OwnedPanel<pqBoxPropertyWidget>(place, shape, group, parent);
  }
  else if (kind == "InteractiveSphere")
  {
    this->Panel = new OwnedPanel<pqSpherePropertyWidget>(place, shape, group, parent);
  }
  else if (kind == "InteractiveCylinder")
  {
    this->Panel = new OwnedPanel<pqCylinderPropertyWidget>(place, shape, group, parent);
  }
  else
  {
    this->Panel = new OwnedPanel<pqImplicitPlanePropertyWidget>(place, shape, group, parent);
    // The handle's own plane would hide the section.
    QObject::disconnect(this->Panel, SIGNAL(startInteraction()), this->Panel, SLOT(showPlane()));
  }
}

void pqOutcropShapeEditor::write(vtkSMProxy* proxy, const ShapeValues& values, bool apply)
{
  const QScopedValueRollback writing(this->IsWriting, true);
  writeShape(proxy, values, apply);
}

void pqOutcropShapeEditor::shapeToHandle()
{
  if (this->IsWriting)
  {
    return;
  }
  const QScopedValueRollback writing(this->IsWriting, true);
  const ShapeValues values = transformed(readShape(this->Real), this->WorldFromData);
  writeShape(this->StandIn, values, false);
  vtkSMProxy* handle = this->Panel->widgetProxy();
  for (const auto& entry : values)
  {
    vtkSMProperty* property = this->StandIn->GetProperty(entry.first.c_str());
    const char* function = this->StandIn->GetPropertyGroup(0)->GetFunction(property);
    if (function && handle->GetProperty(function))
    {
      vtkSMUncheckedPropertyHelper source(property);
      vtkSMPropertyHelper(handle, function).Copy(source);
    }
  }
  handle->UpdateVTKObjects();
}

void pqOutcropShapeEditor::handleToShape()
{
  if (!this->IsWriting && this->WorldFromData->GetMatrix()->Determinant() != 0)
  {
    this->write(this->Real,
      transformed(readShape(this->StandIn), this->WorldFromData->GetLinearInverse()),
      this->IsDragging);
  }
}

void pqOutcropShapeEditor::endDrag()
{
  // Back to the start unseen, so that applying the result makes one step to undo, and to trace.
  const ShapeValues result = readShape(this->Real);
  this->write(this->Real, this->BeforeDrag, true);
  this->write(this->Real, result, false);
  this->IsDragging = false;
  Q_EMIT this->edited();
}

void pqOutcropShapeEditor::updateTransform()
{
  const auto values = [&](const char* name)
  { return vtkSMPropertyHelper(this->Shown, name).GetDoubleArray(); };
  vtkNew<vtkActor> actor;
  actor->SetPosition(values(translationProperty).data());
  actor->SetScale(values("Scale").data());
  actor->SetOrientation(values("Orientation").data());
  actor->SetOrigin(values("Origin").data());
  this->WorldFromData->SetMatrix(values("UserTransform").data());
  this->WorldFromData->Concatenate(actor->GetMatrix());
}

void pqOutcropShapeEditor::placeHandle()
{
  if (!this->Shown || this->IsDragging)
  {
    return;
  }
  this->updateTransform();
  const vtkSMPropertyHelper input(this->Shown, "Input");
  auto* source = vtkSMSourceProxy::SafeDownCast(input.GetAsProxy());
  const vtkBoundingBox box = source
    ? vtkBoundingBox(source->GetDataInformation(input.GetOutputPort())->GetBounds())
    : vtkBoundingBox();
  vtkSMProxy* handle = this->Panel->widgetProxy();
  if (box.IsValid() && handle->GetProperty("WidgetBounds"))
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
    vtkSMPropertyHelper(handle, "WidgetBounds").Set(bounds.data(), 6);
    handle->UpdateVTKObjects();
  }
  if (this->Real->GetProperty("Length"))
  {
    const std::array<double, 6> unitBox{ 0, 1, 0, 1, 0, 1 };
    vtkSMPropertyHelper(handle, "PlaceWidget").Set(unitBox.data(), 6);
    handle->UpdateVTKObjects();
  }
  this->shapeToHandle();
}

void pqOutcropShapeEditor::fitToData()
{
  for (const char* name : { "Origin", "Position", "Length", "Center" })
  {
    if (vtkSMProperty* property = this->Real->GetProperty(name))
    {
      property->ResetToDomainDefaults(/*use_unchecked_values=*/true);
    }
  }
  this->placeHandle();
  Q_EMIT this->edited();
}
