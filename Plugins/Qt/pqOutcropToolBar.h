#pragma once

#include <QToolBar>

class QDoubleSpinBox;
class QMenu;
class pqOutputPort;
class pqRepresentation;

/// Sections of the selected mesh in one click, one Z scale for all in the view, and the statistics.
class pqOutcropToolBar : public QToolBar
{
  Q_OBJECT

public:
  explicit pqOutcropToolBar(QWidget* parent = nullptr);

private:
  QAction* addButton(const char* name, const QString& label, const QString& tip);
  void updateState();
  void showScale();
  void showShape(const char* shape);
  void listWells();
  void sectionAlong(pqOutputPort* wells);
  void scaleView(double scale);
  void scaleNewcomer(pqRepresentation* shown);

  QList<QAction*> MeshActions;
  QMenu* Wells;
  QDoubleSpinBox* ZScale;
};
