#ifndef pqOutcropFarVoxelBehavior_h
#define pqOutcropFarVoxelBehavior_h

#include <QObject>
#include <QPoint>
#include <QTimer>

class pqRenderView;
class pqRepresentation;
class pqView;

/// Renders a view again for as long as its Far Voxels models get finer, and names the part that is
/// clicked.
class pqOutcropFarVoxelBehavior : public QObject
{
  Q_OBJECT

public:
  using QObject::QObject;

  void onStartup();
  void onShutdown() {}

private:
  void watch(pqView* view);
};

/// Does that for one view, whose child it is.
class pqOutcropFarVoxelWatcher : public QObject
{
  Q_OBJECT

public:
  explicit pqOutcropFarVoxelWatcher(pqRenderView* view);

protected:
  bool eventFilter(QObject* watched, QEvent* event) override;

private:
  void refine();
  void namePartAt(QPoint place);

  pqRenderView* View;
  QTimer Rest;
  QTimer Click;
  QPoint Pressed;
};

#endif
