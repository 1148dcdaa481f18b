#pragma once

#include <vtkSmartPointer.h>

#include <QDockWidget>
#include <QPointer>
#include <QTimer>

class pqView;
class vtkSMProxy;

/// The numbers of the OutcropStatistics proxy for the active view. It costs nothing while closed.
class pqOutcropStatisticsDock : public QDockWidget
{
  Q_OBJECT

public:
  explicit pqOutcropStatisticsDock(QWidget* parent);
  ~pqOutcropStatisticsDock() override;

private:
  void follow(pqView* view);
  void refresh();

  QPointer<pqView> View;
  vtkSmartPointer<vtkSMProxy> Statistics;
  /// The server is asked a few times a second at most, and never from within a frame.
  QTimer Delay;
};
