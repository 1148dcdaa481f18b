#ifndef pqOutcropSourceSelector_h
#define pqOutcropSourceSelector_h

#include <pqOutputPort.h>
#include <pqPropertyWidget.h>

#include <QList>
#include <QPointer>

class QComboBox;

/// A list of the pipeline's outputs that suit an input property of a representation.
class pqOutcropSourceSelector : public pqPropertyWidget
{
  Q_OBJECT

public:
  pqOutcropSourceSelector(vtkSMProxy* shown, vtkSMProperty* input, QWidget* parent);

  void apply() override;

protected:
  void showEvent(QShowEvent* event) override;

private Q_SLOTS:
  void refill();
  void suggest();

private:
  QComboBox* List;
  /// For each entry of the list; the first is null.
  QList<QPointer<pqOutputPort>> Ports;
};

#endif
