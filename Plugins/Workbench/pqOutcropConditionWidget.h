#pragma once

#include "ConditionTerms.h"

#include <pqPropertyWidget.h>

class QLineEdit;
class QMenu;
class QVBoxLayout;

/// A condition as its text, and as a row for each of its terms: sliders over an array's range, or
/// ticks for its categories.
class pqOutcropConditionWidget : public pqPropertyWidget
{
  Q_OBJECT
  Q_PROPERTY(QString condition READ condition WRITE setCondition NOTIFY conditionChanged)

public:
  pqOutcropConditionWidget(vtkSMProxy* owner, vtkSMProperty* words, QWidget* parent);

  QString condition() const { return this->Condition; }
  void setCondition(const QString& words);

Q_SIGNALS:
  void conditionChanged();

private:
  void listChoices();
  void addTerm(const outcrop::ConditionTerm& term);
  /// From the terms, after a row has changed one.
  void publish();
  void makeRows();
  QWidget* makeRow(int index);
  QWidget* makeSlider(int index, bool isHigh, double least, double most);
  QWidget* makeTicks(int index);

  QLineEdit* Text;
  QMenu* Choices;
  QVBoxLayout* Rows;
  QString Condition;
  QList<outcrop::ConditionTerm> Terms;
};
