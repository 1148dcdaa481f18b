#ifndef pqOutcropPlaneEditor_h
#define pqOutcropPlaneEditor_h

#include <pqImplicitPlanePropertyWidget.h>
#include <vtkNew.h>
#include <vtkTransform.h>
#include <vtkWeakPointer.h>

#include <array>

/// ParaView's plane editor for a plane of a representation. The plane follows the handle while it
/// is dragged, and the handle is where the Transform panel has put the data.
///
/// The stock handle knows nothing of transforms, so it edits a stand-in plane in world coordinates.
/// The text fields edit the real one.
class pqOutcropPlaneEditor : public pqImplicitPlanePropertyWidget
{
  Q_OBJECT

public:
  static pqOutcropPlaneEditor* create(vtkSMProxy* shown, vtkSMProxy* plane, QWidget* parent);

  /// The owner selects and deselects it instead, which leaves the user's Show Plane box alone.
  void showEvent(QShowEvent* /*event*/) override {}
  void hideEvent(QHideEvent* /*event*/) override {}

Q_SIGNALS:
  /// There is a change to apply. A drag gives one, at its end.
  void edited();

protected Q_SLOTS:
  void placeWidget() override;

private Q_SLOTS:
  void planeToHandle();
  void handleToPlane();

private:
  struct Plane
  {
    std::array<double, 3> Origin;
    std::array<double, 3> Normal;
  };

  pqOutcropPlaneEditor(vtkSMProxy* standIn, vtkSMProxy* shown, vtkSMProxy* plane, QWidget* parent);

  static Plane read(vtkSMProxy* proxy);
  void write(vtkSMProxy* proxy, const Plane& plane, bool apply);
  void linkFields();
  void updateTransform();
  vtkBoundingBox inputBounds() const;
  void centreOnData();
  void endDrag();

  vtkSmartPointer<vtkSMProxy> StandIn;
  vtkSmartPointer<vtkSMProxy> Real;
  vtkWeakPointer<vtkSMProxy> Shown;
  vtkNew<vtkTransform> WorldFromData;
  Plane BeforeDrag{};
  bool IsDragging = false;
  bool IsWriting = false;
};

#endif
