#ifndef pqOutcropSectionBehavior_h
#define pqOutcropSectionBehavior_h

#include <QObject>
#include <QPointer>

class pqPipelineSource;
class pqProxy;

/// When a new filter that makes a section surface is first applied, shows its mesh on that surface.
/// Such filters have the hint OutcropSection.
class pqOutcropSectionBehavior : public QObject
{
  Q_OBJECT

public:
  using QObject::QObject;

  void onStartup();
  void onShutdown() {}

private:
  void watch(pqPipelineSource* source);
  void showMeshOn(pqProxy* applied);

  QList<QPointer<pqProxy>> Waiting;
};

#endif
