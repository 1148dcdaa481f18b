#pragma once

#include <pqPropertyWidget.h>

#include <QVariantList>

#include <array>

class pqIntRangeWidget;

/// Two sliders for a range of I, J or K, over the indices that the input has. A slider at its end
/// gives 0, which leaves that end open for any other grid too.
class pqOutcropIndexRange : public pqPropertyWidget
{
  Q_OBJECT
  Q_PROPERTY(QList<QVariant> range READ range WRITE setRange NOTIFY rangeChanged)

public:
  pqOutcropIndexRange(vtkSMProxy* shown, vtkSMProperty* ends, QWidget* parent);

  QList<QVariant> range() const { return { this->Ends[0], this->Ends[1] }; }
  void setRange(const QList<QVariant>& ends);

Q_SIGNALS:
  void rangeChanged();

private Q_SLOTS:
  void showRange();

private:
  /// The least and the greatest of the input.
  std::array<int, 2> limits() const;
  void edit(int end, int index);

  std::array<pqIntRangeWidget*, 2> Sliders{};
  std::array<int, 2> Ends{};
};
