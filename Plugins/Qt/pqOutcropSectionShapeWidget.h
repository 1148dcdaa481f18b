#ifndef pqOutcropSectionShapeWidget_h
#define pqOutcropSectionShapeWidget_h

#include <pqPropertyWidget.h>

class pqOutcropShapeEditor;

/// The Display panel's row for a plane, a polyline, a box, a sphere or a cylinder. Every
/// representation's panel has one, so the editor and its handle are made only when the row is first
/// shown.
class pqOutcropSectionShapeWidget : public pqPropertyWidget
{
  Q_OBJECT

public:
  pqOutcropSectionShapeWidget(vtkSMProxy* shown, vtkSMProperty* shapeProperty, QWidget* parent);

  void apply() override;
  void reset() override;

protected:
  void showEvent(QShowEvent* event) override;
  void hideEvent(QHideEvent* event) override;

private Q_SLOTS:
  void showEditor();
  void updateHandle();

private:
  vtkSMProxy* shape() const;
  void addMissingShape();
  void createEditor();

  pqOutcropShapeEditor* Editor = nullptr;
};

#endif
