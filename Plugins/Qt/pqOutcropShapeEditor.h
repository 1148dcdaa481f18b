#ifndef pqOutcropShapeEditor_h
#define pqOutcropShapeEditor_h

#include "ShapeValues.h"

#include <vtkNew.h>
#include <vtkSmartPointer.h>
#include <vtkTransform.h>
#include <vtkWeakPointer.h>

#include <QObject>

class pqInteractivePropertyWidget;
class vtkSMPropertyGroup;

/// ParaView's editor for a shape that belongs to a representation. The shape follows the handle
/// while it is dragged, and the handle is where the Transform panel has put the data.
///
/// The stock handles know nothing of transforms, so they edit a stand-in in world coordinates. The
/// text fields edit the real shape.
class pqOutcropShapeEditor : public QObject
{
  Q_OBJECT

public:
  pqOutcropShapeEditor(vtkSMProxy* shown, vtkSMProxy* shape, QWidget* parent);

  /// Its owner selects and deselects it to show and hide the handle.
  pqInteractivePropertyWidget* panel() const { return this->Panel; }

Q_SIGNALS:
  /// There is a change to apply. A drag gives one, at its end.
  void edited();

private Q_SLOTS:
  void placeHandle();
  void shapeToHandle();
  void handleToShape();

private:
  void createPanel(vtkSMPropertyGroup* group, QWidget* parent);
  void write(vtkSMProxy* proxy, const outcrop::ShapeValues& values, bool apply);
  void updateTransform();
  void fitToData();
  void endDrag();

  pqInteractivePropertyWidget* Panel = nullptr;
  vtkSmartPointer<vtkSMProxy> StandIn;
  vtkSmartPointer<vtkSMProxy> Real;
  vtkWeakPointer<vtkSMProxy> Shown;
  vtkNew<vtkTransform> WorldFromData;
  outcrop::ShapeValues BeforeDrag;
  bool IsDragging = false;
  bool IsWriting = false;
};

#endif
