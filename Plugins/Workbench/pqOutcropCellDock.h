#pragma once

#include <QDockWidget>
#include <QMap>
#include <QPointer>

class QLabel;
class QMenu;
class QPushButton;
class QTableWidget;
class pqDataRepresentation;
class pqOutputPort;
class pqPipelineSource;
class pqRenderView;

namespace outcrop
{
class HistoryPlot;
}

/// While it is open, a click on a cell shows its place, a few values and its history, and a click
/// on a well opens its section.
class pqOutcropCellDock : public QDockWidget
{
  Q_OBJECT

public:
  explicit pqOutcropCellDock(QWidget* parent = nullptr);

  /// Opens its section, and offers its curves.
  void showWell(pqOutputPort* wells, const QString& name);
  /// The views that it takes room from keep all that they show.
  void open();

private:
  void pick(pqRenderView& view, QPoint place);
  void clear();
  void follow(pqDataRepresentation* shown);
  void refresh();
  void readHistory();
  void listArrays();
  void addRow(const QString& name, const QString& value);
  void copy() const;
  void openChart();
  QList<int> cellAndGrid() const;

  QLabel* Title;
  QTableWidget* Values;
  outcrop::HistoryPlot* Plot;
  QMenu* Arrays;
  QPushButton* Chart;

  QStringList Chosen{ "PORO", "PERMX", "PRESSURE", "SOIL", "SWAT" };
  QPointer<pqDataRepresentation> Shown;
  /// Of the cell or the well.
  QPointer<pqPipelineSource> Source;
  int Process = 0;
  int CellId = -1;
  /// All values of the cell, by name.
  QMap<QString, QString> Cell;
  QList<QStringList> History;
  QString HistoryArray;
  QString Well;
};
