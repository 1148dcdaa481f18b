#ifndef pqOutcropSectionPlaneWidget_h
#define pqOutcropSectionPlaneWidget_h

#include <pqPropertyWidget.h>

class pqOutcropPlaneEditor;

/// The Display panel's row for a plane. Every representation's panel has one, so the editor and its
/// handle are made only when the row is first shown.
class pqOutcropSectionPlaneWidget : public pqPropertyWidget
{
  Q_OBJECT

public:
  pqOutcropSectionPlaneWidget(vtkSMProxy* shown, vtkSMProperty* planeProperty, QWidget* parent);

  void apply() override;
  void reset() override;

protected:
  void showEvent(QShowEvent* event) override;
  void hideEvent(QHideEvent* event) override;

private Q_SLOTS:
  void showEditor();
  void updateHandle();

private:
  vtkSMProxy* plane() const;
  void addMissingPlane();
  void createEditor();

  pqOutcropPlaneEditor* Editor = nullptr;
};

#endif
