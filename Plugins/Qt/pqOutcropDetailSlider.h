#pragma once

#include <pqPropertyWidget.h>

class QLabel;
class QSlider;
class pqDoubleLineEdit;
class pqPipelineSource;

/// A fraction of a mesh's triangles: a logarithmic slider, a field, and the count that it comes to.
/// A source that has been applied follows the slider at once, and a drag is one step to undo.
class pqOutcropDetailSlider : public pqPropertyWidget
{
  Q_OBJECT
  Q_PROPERTY(double detail READ detail WRITE setDetail NOTIFY detailChanged)

public:
  pqOutcropDetailSlider(vtkSMProxy* owner, vtkSMProperty* fraction, QWidget* parent);

  double detail() const { return this->Detail; }
  void setDetail(double fraction);

Q_SIGNALS:
  void detailChanged();

private Q_SLOTS:
  void showCount();

private:
  /// Null for a representation, and before the first Apply.
  pqPipelineSource* appliedSource() const;
  void slide(int position);
  void endDrag();
  void push(double fraction, bool isFinal);

  QSlider* Slider;
  pqDoubleLineEdit* Field;
  QLabel* Count;
  double Detail = 1;
  double BeforeDrag = 1;
};
