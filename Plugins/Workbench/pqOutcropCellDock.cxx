#include "pqOutcropCellDock.h"

#include "ActiveCase.h"
#include "CaseQuestions.h"
#include "CaseViews.h"
#include "Core/Reservoir/Grid/Date.h"
#include "FieldColors.h"
#include "FirstPicture.h"
#include "HistoryPlot.h"
#include "ViewClicks.h"
#include "ViewPointer.h"

#include <pqApplicationCore.h>
#include <pqCoreUtilities.h>
#include <pqDataRepresentation.h>
#include <pqOutputPort.h>
#include <pqPipelineSource.h>
#include <pqRenderView.h>
#include <pqServerManagerModel.h>
#include <pqUndoStack.h>
#include <vtkCollection.h>
#include <vtkSMPropertyHelper.h>
#include <vtkSMRenderViewProxy.h>
#include <vtkSMSession.h>
#include <vtkSMSessionProxyManager.h>
#include <vtkSMSourceProxy.h>

#include <QAction>
#include <QApplication>
#include <QClipboard>
#include <QHeaderView>
#include <QLabel>
#include <QMenu>
#include <QPushButton>
#include <QTableWidget>
#include <QVBoxLayout>

#include <cmath>

using namespace outcrop;

namespace
{

bool isDrawingFence()
{
  const auto* action = pqCoreUtilities::mainWidget()->findChild<QAction*>("DrawFence");
  return action && action->isChecked();
}

/// Whether its values are those of its case's files.
bool hasValuesOfCase(pqOutputPort* port)
{
  if (isDifference(port))
  {
    return false;
  }
  while (port && !isCase(port->getSource()))
  {
    port = inputOf(port->getSourceProxy());
  }
  return port && port->getPortNumber() == 0;
}

QString withUnit(pqOutputPort* port, const QString& array)
{
  const QString unit = unitOf(port, array);
  return unit.isEmpty() ? array : QString("%1 (%2)").arg(array, unit);
}

} // namespace

pqOutcropCellDock::pqOutcropCellDock(QWidget* parent)
  : QDockWidget(tr("Outcrop Cell"), parent)
  , Title(new QLabel)
  , Values(new QTableWidget(0, 2))
  , Plot(new HistoryPlot(nullptr))
  , Arrays(new QMenu(this))
  , Chart(new QPushButton(tr("Chart")))
{
  this->Title->setObjectName("Title");
  this->Title->setTextFormat(Qt::PlainText);
  this->Title->setStyleSheet("font-weight: bold");
  this->Values->setObjectName("Values");
  this->Values->horizontalHeader()->hide();
  this->Values->horizontalHeader()->setSectionResizeMode(0, QHeaderView::ResizeToContents);
  this->Values->horizontalHeader()->setStretchLastSection(true);
  this->Values->verticalHeader()->hide();
  this->Values->verticalHeader()->setDefaultSectionSize(this->fontMetrics().height() + 6);
  this->Values->setEditTriggers(QAbstractItemView::NoEditTriggers);
  this->Values->setShowGrid(false);
  auto* choose = new QPushButton(tr("Arrays"));
  choose->setMenu(this->Arrays);
  auto* copier = new QPushButton(tr("Copy"));
  copier->setObjectName("Copy");
  this->Chart->setObjectName("Chart");
  auto* buttons = new QHBoxLayout;
  for (QPushButton* button : { choose, copier, this->Chart })
  {
    buttons->addWidget(button);
  }
  auto* body = new QWidget(this);
  body->setObjectName("Body");
  auto* column = new QVBoxLayout(body);
  column->addWidget(this->Title);
  column->addWidget(this->Values, 1);
  column->addWidget(this->Plot, 1);
  column->addLayout(buttons);
  this->setWidget(body);
  this->clear();
  this->hide();

  auto* clicks = new ViewClicks(
    this, [this](pqRenderView& view, QPoint place, bool /*isDouble*/) { this->pick(view, place); });
  QObject::connect(this, &QDockWidget::visibilityChanged, clicks, &ViewClicks::setListening);
  QObject::connect(this->Arrays, &QMenu::aboutToShow, this, &pqOutcropCellDock::listArrays);
  QObject::connect(copier, &QPushButton::clicked, this, &pqOutcropCellDock::copy);
  QObject::connect(this->Chart, &QPushButton::clicked, this, &pqOutcropCellDock::openChart);
  QObject::connect(pqApplicationCore::instance()->getServerManagerModel(),
    &pqServerManagerModel::preSourceRemoved, this,
    [this](const pqPipelineSource* source)
    {
      if (source == this->Source)
      {
        this->clear();
      }
    });
}

void pqOutcropCellDock::clear()
{
  this->follow(nullptr);
  this->History.clear();
  this->Title->setText(tr("Click on a cell or a well."));
  this->Values->setRowCount(0);
  this->Plot->setCurve({}, {}, 0);
  this->Chart->setEnabled(false);
}

void pqOutcropCellDock::open()
{
  std::vector<std::pair<pqRenderView*, double>> aspects;
  for (auto* view :
    pqApplicationCore::instance()->getServerManagerModel()->findItems<pqRenderView*>())
  {
    aspects.emplace_back(view, aspectOf(view));
  }
  this->show();
  this->raise();
  for (const auto& [view, aspect] : aspects)
  {
    keepWidthInSight(view, aspect);
  }
}

void pqOutcropCellDock::pick(pqRenderView& view, QPoint place)
{
  if (isDrawingFence())
  {
    return;
  }
  const auto [x, y] = pixelAt(view, place);
  const vtkNew<vtkCollection> displays;
  const vtkNew<vtkCollection> selections;
  BEGIN_UNDO_EXCLUDE();
  view.getRenderViewProxy()->SelectSurfaceCells(
    std::array{ x, y, x, y }.data(), displays, selections);
  END_UNDO_EXCLUDE();
  auto* shown =
    pqApplicationCore::instance()->getServerManagerModel()->findItem<pqDataRepresentation*>(
      vtkSMProxy::SafeDownCast(displays->GetItemAsObject(0)));
  auto* selection = vtkSMProxy::SafeDownCast(selections->GetItemAsObject(0));
  const std::vector<vtkIdType> ids = shown && selection && selection->GetProperty("IDs")
    ? vtkSMPropertyHelper(selection, "IDs").GetIdTypeArray()
    : std::vector<vtkIdType>();
  if (ids.size() < 2)
  {
    return;
  }
  this->Process = static_cast<int>(ids[ids.size() - 2]);
  this->CellId = static_cast<int>(ids.back());
  this->Cell.clear();
  this->HistoryArray.clear();
  this->follow(shown);
  this->refresh();
  if (this->Cell.contains("WellName"))
  {
    this->showWell(shown->getOutputPortFromInput(), this->Cell.value("WellName"));
  }
}

void pqOutcropCellDock::follow(pqDataRepresentation* shown)
{
  if (this->Shown)
  {
    this->Shown->disconnect(this);
  }
  this->Shown = shown;
  this->Source = shown ? shown->getInput() : nullptr;
  this->Well.clear();
  if (shown)
  {
    QObject::connect(shown, &pqDataRepresentation::dataUpdated, this, &pqOutcropCellDock::refresh,
      Qt::QueuedConnection);
    QObject::connect(shown, &pqDataRepresentation::colorArrayNameModified, this,
      &pqOutcropCellDock::refresh, Qt::QueuedConnection);
  }
}

void pqOutcropCellDock::showWell(pqOutputPort* wells, const QString& name)
{
  const ActiveCase active = ActiveCase::now();
  if (!active.grid)
  {
    return;
  }
  this->clear();
  this->Source = wells->getSource();
  this->Well = name;
  this->Title->setText(tr("Well %1").arg(name));
  this->Chart->setText(tr("Curves"));
  this->Chart->setEnabled(!summaryFileOf(caseOf(active.grid->getSource())).isEmpty());
  if (this->Chart->isEnabled())
  {
    this->open();
  }
  showWellSection(active.grid, wells, name, active.view);
}

QList<int> pqOutcropCellDock::cellAndGrid() const
{
  QList<int> numbers;
  for (const char* name : { "I", "J", "K", "Grid" })
  {
    numbers << this->Cell.value(name).toInt();
  }
  return numbers;
}

void pqOutcropCellDock::addRow(const QString& name, const QString& value)
{
  const int row = this->Values->rowCount();
  this->Values->insertRow(row);
  this->Values->setItem(row, 0, new QTableWidgetItem(name));
  this->Values->setItem(row, 1, new QTableWidgetItem(value));
}

void pqOutcropCellDock::refresh()
{
  pqOutputPort* port =
    this->Shown && this->isVisible() ? this->Shown->getOutputPortFromInput() : nullptr;
  if (!port || port->getSourceProxy()->GetSession()->GetPendingProgress())
  {
    return;
  }
  const QList<int> before = this->cellAndGrid();
  const QMap<QString, QString> earlier = std::exchange(this->Cell, {});
  for (const QStringList& fields : valuesOfCell(port, this->Process, this->CellId))
  {
    this->Cell[fields.value(0)] = fields.value(1);
  }
  this->Values->setRowCount(0);
  if (!earlier.isEmpty() && before != this->cellAndGrid())
  {
    // A filter has numbered its cells anew. The history still holds.
    this->Cell = earlier;
    return;
  }
  const QList<int> cell = this->cellAndGrid();
  this->Title->setText(cell[0] == 0
      ? tr("Cell %1").arg(this->CellId)
      : tr("I %1   J %2   K %3").arg(cell[0]).arg(cell[1]).arg(cell[2]) +
        (cell[3] > 0 ? "   " + valuesOf(port, "GridNames").value(cell[3]) : QString()));
  const QStringList centre = this->Cell.value("Centre").split(", ");
  const double z = centre.value(2).toDouble();
  const auto coordinate = [&](double value)
  { return cell[0] > 0 ? QString::number(value, 'f', 1) : QString::number(value, 'g', 7); };
  this->addRow("X", coordinate(centre.value(0).toDouble()));
  this->addRow("Y", coordinate(centre.value(1).toDouble()));
  cell[0] > 0 && z < 0 ? this->addRow(tr("Depth"), coordinate(-z))
                       : this->addRow("Z", coordinate(z));
  QStringList names = QStringList{ colorArrayOf(this->Shown), "FaultName" } + this->Chosen;
  names.removeDuplicates();
  for (const QString& name : names)
  {
    if (this->Cell.contains(name))
    {
      this->addRow(withUnit(port, name), this->Cell[name]);
    }
  }
  this->readHistory();
}

void pqOutcropCellDock::readHistory()
{
  pqOutputPort* port = this->Shown->getOutputPortFromInput();
  const QString array = colorArrayOf(this->Shown);
  if (std::exchange(this->HistoryArray, array) != array)
  {
    this->History.clear();
    if (hasValuesOfCase(port) && this->Cell.contains(array))
    {
      BEGIN_UNDO_EXCLUDE();
      auto history = vtk::TakeSmartPointer(vtkSMSourceProxy::SafeDownCast(
        port->getSourceProxy()->GetSessionProxyManager()->NewProxy("filters", "CellHistory")));
      history->PrototypeOn();
      const QList<int> cell = this->cellAndGrid();
      vtkSMPropertyHelper(history, "Input").Set(caseOf(port->getSource())->getProxy());
      vtkSMPropertyHelper(history, "Cell").Set(std::array{ cell[0], cell[1], cell[2] }.data(), 3);
      vtkSMPropertyHelper(history, "Grid").Set(cell[3]);
      vtkSMPropertyHelper(history, "Arrays").Set(array.toUtf8().constData());
      history->UpdateVTKObjects();
      history->UpdatePipeline();
      this->History = rowsOf(history);
      history = nullptr;
      END_UNDO_EXCLUDE();
    }
  }
  // The columns are TIME, Date and the array.
  const double time =
    vtkSMPropertyHelper(this->Shown->getView()->getProxy(), "ViewTime").GetAsDouble();
  QList<QPointF> points;
  double start = NAN;
  for (const QStringList& row : this->History.mid(1))
  {
    const double days = row.value(0).toDouble();
    start = std::isnan(start)
      ? reservoir::dayOfText(row.value(1).toStdString()).value_or(NAN) - std::floor(days)
      : start;
    if (const double value = row.value(2).toDouble();
        std::isfinite(value + start) && !row.value(2).contains("nan"))
    {
      points.append({ start + days, value });
    }
  }
  this->Plot->setCurve(withUnit(port, array), points, start + time);
  this->Chart->setText(tr("Chart"));
  this->Chart->setEnabled(!points.isEmpty());
}

void pqOutcropCellDock::listArrays()
{
  this->Arrays->clear();
  for (const QString& name :
    cellArraysOf(this->Shown ? this->Shown->getOutputPortFromInput() : ActiveCase::now().grid))
  {
    QAction* entry = this->Arrays->addAction(QString(name).replace('&', "&&"));
    entry->setCheckable(true);
    entry->setChecked(this->Chosen.contains(name));
    QObject::connect(entry, &QAction::triggered, this,
      [this, name]
      {
        if (this->Chosen.removeAll(name) == 0)
        {
          this->Chosen.append(name);
        }
        this->refresh();
      });
  }
}

void pqOutcropCellDock::copy() const
{
  QString words = this->Title->text() + '\n';
  for (int row = 0; row < this->Values->rowCount(); ++row)
  {
    words += this->Values->item(row, 0)->text() + '\t' + this->Values->item(row, 1)->text() + '\n';
  }
  for (const QStringList& row : this->History)
  {
    words += row.join('\t') + '\n';
  }
  QApplication::clipboard()->setText(words);
}

void pqOutcropCellDock::openChart()
{
  if (const ActiveCase active = ActiveCase::now(); active.grid && !this->Well.isEmpty())
  {
    showCurves(caseOf(active.grid->getSource()), this->Well, active.view);
  }
  else if (this->Shown)
  {
    showCellHistory(caseOf(this->Shown->getInput())->getOutputPort(0), this->cellAndGrid(),
      this->HistoryArray, this->Shown->getView());
  }
}
