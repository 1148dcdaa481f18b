#include "pqOutcropReservoirToolBar.h"

#include "ActiveCase.h"
#include "CaseQuestions.h"
#include "CaseViews.h"
#include "FenceSketch.h"
#include "FirstPicture.h"
#include "TwinViews.h"
#include "ViewClicks.h"
#include "ViewPointer.h"
#include "pqOutcropCellDock.h"

#include <pqActiveObjects.h>
#include <pqCoreUtilities.h>
#include <pqLoadDataReaction.h>
#include <pqOutputPort.h>
#include <pqPipelineSource.h>
#include <pqRenderView.h>

#include <QMainWindow>
#include <QMenu>
#include <QPointer>
#include <QToolButton>

using namespace outcrop;

namespace
{

QAction* addEntry(QMenu* menu, QString label, const std::function<void()>& act)
{
  QAction* entry = menu->addAction(label.replace('&', "&&"));
  // Queued, as the menu is filled anew while it acts.
  QObject::connect(entry, &QAction::triggered, menu, act, Qt::QueuedConnection);
  return entry;
}

void compareWith(pqPipelineSource* other, const ActiveCase& active)
{
  if (isCase(other) && active.grid)
  {
    other->setModifiedState(pqProxy::UNMODIFIED);
    showSideBySide(caseOf(active.grid->getSource()), other, active.view);
    pqActiveObjects::instance().setActivePort(active.grid);
  }
}

} // namespace

pqOutcropReservoirToolBar::pqOutcropReservoirToolBar(QWidget* parent)
  : QToolBar(tr("Outcrop Reservoir"), parent)
{
  this->setObjectName("OutcropReservoirToolBar");
  this->addButton("Cell", tr("Cell"),
    tr("Click on a cell for its values and history, or on a well for its section"),
    []
    {
      if (auto* dock = pqCoreUtilities::mainWidget()->findChild<pqOutcropCellDock*>())
      {
        dock->isVisible() ? dock->hide() : dock->open();
      }
    });
  this->Wells =
    this->addMenuButton("Well", tr("Well"), tr("A well's section and logs, or its curves"));
  this->Fence =
    this->addButton("DrawFence", tr("Draw Fence"), tr("Click on the model for each corner"), [] {});
  this->Fence->setCheckable(true);
  this->addButton("Map", tr("Map"), tr("The oil column from above"),
    []
    {
      if (const ActiveCase active = ActiveCase::now(); active.grid)
      {
        showMap(active.grid, active.view);
      }
    });
  this->Curves = this->addButton("Curves", tr("Curves"),
    tr("The field's rates, from the summary beside the case"),
    []
    {
      if (const ActiveCase active = ActiveCase::now(); active.grid)
      {
        showCurves(caseOf(active.grid->getSource()), {}, active.view);
      }
    });
  this->Runs = this->addMenuButton("Compare", tr("Compare"), tr("Another run side by side"));
  this->addButton("Difference", tr("Difference"),
    tr("From the run beside it, or else from its first step"),
    []
    {
      if (const ActiveCase active = ActiveCase::now(); active.grid)
      {
        showDifference(caseOf(active.grid->getSource()), active.view);
      }
    });

  QObject::connect(this->Wells, &QMenu::aboutToShow, this, &pqOutcropReservoirToolBar::listWells);
  QObject::connect(this->Runs, &QMenu::aboutToShow, this, &pqOutcropReservoirToolBar::listRuns);
  QObject::connect(this->Fence, &QAction::toggled, this, &pqOutcropReservoirToolBar::drawFence);
  this->Clicks = new ViewClicks(this,
    [this](pqRenderView& view, QPoint place, bool isDouble)
    {
      if (this->Sketch)
      {
        isDouble ? this->Fence->setChecked(false) : this->Sketch->add(view, place);
      }
    });
  const pqActiveObjects* active = &pqActiveObjects::instance();
  const auto update = [this] { this->updateState(); };
  QObject::connect(active, &pqActiveObjects::portChanged, this, update, Qt::QueuedConnection);
  QObject::connect(active, &pqActiveObjects::viewChanged, this, update, Qt::QueuedConnection);
  QObject::connect(active, &pqActiveObjects::dataUpdated, this, update, Qt::QueuedConnection);
  QMetaObject::invokeMethod(this, "updateState", Qt::QueuedConnection);
}

pqOutcropReservoirToolBar::~pqOutcropReservoirToolBar() = default;

QAction* pqOutcropReservoirToolBar::addButton(
  const char* name, const QString& label, const QString& tip, const std::function<void()>& act)
{
  QAction* action = this->addAction(label);
  action->setObjectName(name);
  action->setToolTip(tip);
  QObject::connect(action, &QAction::triggered, this, act);
  return action;
}

QMenu* pqOutcropReservoirToolBar::addMenuButton(
  const char* name, const QString& label, const QString& tip)
{
  auto* menu = new QMenu(this);
  menu->setObjectName(name + QString("Menu"));
  auto* button =
    qobject_cast<QToolButton*>(this->widgetForAction(this->addButton(name, label, tip, [] {})));
  button->setObjectName(name + QString("Button"));
  button->setMenu(menu);
  button->setPopupMode(QToolButton::InstantPopup);
  return menu;
}

void pqOutcropReservoirToolBar::updateState()
{
  const ActiveCase active = ActiveCase::now();
  this->setEnabled(active.grid != nullptr);
  this->Curves->setEnabled(
    active.grid && !summaryFileOf(caseOf(active.grid->getSource())).isEmpty());
  if (auto* window = qobject_cast<QMainWindow*>(this->parentWidget()); window && !this->HasAppeared)
  {
    this->HasAppeared = active.grid != nullptr;
    if (this->HasAppeared && !this->isFloating())
    {
      // A row of its own, as ParaView's are full.
      window->addToolBarBreak(window->toolBarArea(this));
      window->addToolBar(window->toolBarArea(this), this);
    }
    this->setVisible(this->HasAppeared);
  }
}

void pqOutcropReservoirToolBar::listWells()
{
  this->Wells->clear();
  qDeleteAll(this->Wells->findChildren<QMenu*>(QString(), Qt::FindDirectChildrenOnly));
  const ActiveCase active = ActiveCase::now();
  pqPipelineSource* source = active.grid ? caseOf(active.grid->getSource()) : nullptr;
  if (!source)
  {
    return;
  }
  includeLaterWells(source);
  QList<pqOutputPort*> all{ source->getOutputPort(1) };
  for (pqPipelineSource* reader : sourcesOfKind({ "WellReader" }))
  {
    all.append(reader->getOutputPort(0));
  }
  for (const QPointer<pqOutputPort> wells : all)
  {
    QMenu* menu =
      wells == all[0] ? this->Wells : this->Wells->addMenu(wells->getSource()->getSMName());
    for (const QString& name : valuesOf(wells, "WellName"))
    {
      addEntry(menu, name,
        [wells, name]
        {
          if (auto* dock = pqCoreUtilities::mainWidget()->findChild<pqOutcropCellDock*>();
              dock && wells)
          {
            dock->showWell(wells, name);
          }
        });
    }
  }
  if (this->Wells->isEmpty())
  {
    this->Wells->addAction(tr("The case has no wells"))->setEnabled(false);
  }
}

void pqOutcropReservoirToolBar::listRuns()
{
  this->Runs->clear();
  const ActiveCase active = ActiveCase::now();
  for (const QPointer<pqPipelineSource> other :
    sourcesOfKind({ "EclipseReader", "SampleReservoir" }))
  {
    if (active.grid && other != caseOf(active.grid->getSource()))
    {
      addEntry(this->Runs, other->getSMName(), [other] { compareWith(other, ActiveCase::now()); });
    }
  }
  QObject::connect(this->Runs->addAction(tr("Open Another Run...")), &QAction::triggered, this,
    []
    {
      const ActiveCase before = ActiveCase::now();
      compareWith(pqLoadDataReaction::loadData().value(0), before);
    });
}

void pqOutcropReservoirToolBar::drawFence(bool isDrawing)
{
  if (const std::unique_ptr<FenceSketch> earlier = std::move(this->Sketch))
  {
    earlier->finish();
  }
  if (const ActiveCase active = ActiveCase::now(); isDrawing && active.grid)
  {
    this->Sketch = std::make_unique<FenceSketch>(active.grid, active.view);
  }
  this->Clicks->setListening(isDrawing);
  showInStatusBar("OutcropHint",
    isDrawing ? tr("Click on the model for each corner of the fence, and double-click on the last.")
              : QString());
}
