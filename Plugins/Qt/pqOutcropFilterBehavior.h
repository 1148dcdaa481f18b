#ifndef pqOutcropFilterBehavior_h
#define pqOutcropFilterBehavior_h

#include <QObject>
#include <QPointer>

class pqPipelineSource;
class pqProxy;

/// Acts when a new filter is first applied. One that makes a section surface, and so has the hint
/// OutcropSection, gets its mesh shown on that surface. One that takes the place of its input, as
/// Threshold does, hides it.
class pqOutcropFilterBehavior : public QObject
{
  Q_OBJECT

public:
  using QObject::QObject;

  void onStartup();
  void onShutdown() {}

private:
  void watch(pqPipelineSource* source);
  void onApplied(pqProxy* applied);

  QList<QPointer<pqProxy>> Waiting;
};

#endif
