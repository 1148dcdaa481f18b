#ifndef pqOutcropSectionBehavior_h
#define pqOutcropSectionBehavior_h

#include <QPoint>
#include <QPointer>
#include <QTimer>
#include <vtkSmartPointer.h>

class pqRenderView;
class vtkSMProxy;

/// Shows the value under a pointer that rests, and turns a new section's plane to the camera.
class pqOutcropSectionBehavior : public QObject
{
  Q_OBJECT

public:
  explicit pqOutcropSectionBehavior(QObject* parent = nullptr);
  ~pqOutcropSectionBehavior() override;

  void onStartup();
  void onShutdown();

protected:
  bool eventFilter(QObject* watched, QEvent* event) override;

private:
  void showValue();
  void dropProbe();
  void turnPlane();

  QTimer Rest;
  QPointer<pqRenderView> View;
  QPoint Place;
  /// It is kept while the pointer is in the view.
  vtkSmartPointer<vtkSMProxy> Probe;
};

#endif
