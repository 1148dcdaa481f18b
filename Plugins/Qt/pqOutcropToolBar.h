#pragma once

#include <QTimer>
#include <QToolBar>

class QDoubleSpinBox;
class QMenu;
class pqOutputPort;

/// Sections of the selected mesh in one click, one Z scale for all in the view, and the statistics.
class pqOutcropToolBar : public QToolBar
{
  Q_OBJECT

public:
  explicit pqOutcropToolBar(QWidget* parent = nullptr);

protected:
  void showEvent(QShowEvent* event) override;

private:
  void findRoom();
  QAction* addButton(const char* name, const QString& label, const QString& tip);
  void updateState();
  void showScale();
  void showShape(const char* shape);
  void listWells();
  void sectionAlong(pqOutputPort* wells);
  void scaleView(double scale);

  QList<QAction*> MeshActions;
  QMenu* Wells;
  QDoubleSpinBox* ZScale;
  QTimer Settled;
  bool WasShown = false;
};
