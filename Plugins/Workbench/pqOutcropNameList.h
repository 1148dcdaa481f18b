#pragma once

#include <pqPropertyWidget.h>

#include <QVariantList>

class QListWidget;
class QListWidgetItem;

/// Ticks for the wells or faults of a display's input. The property has the names of those without
/// one. A double click on a well opens its section.
class pqOutcropNameList : public pqPropertyWidget
{
  Q_OBJECT
  Q_PROPERTY(QList<QVariant> hidden READ hidden WRITE setHidden NOTIFY hiddenChanged)

public:
  pqOutcropNameList(vtkSMProxy* shown, vtkSMProperty* names, QWidget* parent);

  QList<QVariant> hidden() const { return this->Hidden; }
  void setHidden(const QList<QVariant>& patterns);

Q_SIGNALS:
  void hiddenChanged();

protected:
  void showEvent(QShowEvent* event) override;

private Q_SLOTS:
  void refill();

private:
  void tick(QListWidgetItem* item);
  void open(QListWidgetItem* item);

  QString Array;
  QListWidget* List;
  QList<QVariant> Hidden;
};
