#pragma once

#include <QObject>
#include <QPointer>

class pqPipelineSource;
class pqProxy;

/// Gives a case, and what is made of it, its first picture when it is first applied. It also puts
/// Outcrop's settings first in the Display panel, and keeps the Welcome dialog out of the demo.
class pqOutcropCaseBehavior : public QObject
{
  Q_OBJECT

public:
  using QObject::QObject;

  void onStartup();
  void onShutdown() {}

protected:
  bool eventFilter(QObject* watched, QEvent* event) override;

private:
  void watch(pqPipelineSource* source);
  void onApplied(pqProxy* applied);

  QList<QPointer<pqProxy>> Waiting;
};
