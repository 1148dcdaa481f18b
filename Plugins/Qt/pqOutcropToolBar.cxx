#include "pqOutcropToolBar.h"

#include "SectionActions.h"
#include "ZScale.h"
#include "pqOutcropPartsDock.h"
#include "pqOutcropStatisticsDock.h"

#include <pqActiveObjects.h>
#include <pqApplicationCore.h>
#include <pqCoreUtilities.h>
#include <pqDataRepresentation.h>
#include <pqObjectBuilder.h>
#include <pqOutputPort.h>
#include <pqPipelineSource.h>
#include <pqRenderView.h>
#include <pqServerManagerModel.h>
#include <pqUndoStack.h>
#include <vtkDataObject.h>
#include <vtkPVDataInformation.h>
#include <vtkSMPropertyHelper.h>
#include <vtkSMSourceProxy.h>
#include <vtkSMTrace.h>

#include <QDoubleSpinBox>
#include <QMainWindow>
#include <QMenu>
#include <QPointer>
#include <QToolButton>

#include <utility>

namespace
{

pqRenderView* activeRenderView()
{
  return qobject_cast<pqRenderView*>(pqActiveObjects::instance().activeView());
}

/// The selected output, or the grid if that is a case's wells or faults; null if it has no volume.
pqOutputPort* activeMesh()
{
  pqOutputPort* port = pqActiveObjects::instance().activePort();
  if (!port || port->getSource()->modifiedState() == pqProxy::UNINITIALIZED)
  {
    return nullptr;
  }
  for (pqOutputPort* candidate : { port, port->getSource()->getOutputPort(0) })
  {
    vtkPVDataInformation* data = candidate->getDataInformation();
    if (data->GetNumberOfCells() > 0 && data->GetDataSetType() != VTK_POLY_DATA)
    {
      return candidate;
    }
  }
  return nullptr;
}

template <typename Dock>
void toggleDock()
{
  if (auto* dock = pqCoreUtilities::mainWidget()->findChild<Dock*>())
  {
    dock->toggleViewAction()->trigger();
  }
}

} // namespace

pqOutcropToolBar::pqOutcropToolBar(QWidget* parent)
  : QToolBar(tr("Outcrop"), parent)
  , Wells(new QMenu(this))
  , ZScale(new QDoubleSpinBox(this))
{
  this->setObjectName("OutcropToolBar");
  this->MeshActions = { this->addButton("Fence", tr("Fence"), tr("Show the mesh on a fence")),
    this->addButton("WellSection", tr("Well Section"), tr("Show the mesh along wells")),
    this->addButton("Cutout", tr("Cut-out"), tr("Cut a box out of the mesh")),
    this->addButton("ExtractSection", tr("Extract Section"),
      tr("Turn the section into polygons, with its area, means and forces")) };
  QObject::connect(this->MeshActions[3], &QAction::triggered, this,
    []
    {
      if (activeMesh() && activeRenderView())
      {
        BEGIN_UNDO_SET("Extract Section");
        outcrop::extractSection(activeMesh());
        END_UNDO_SET();
      }
    });
  QObject::connect(
    this->MeshActions[0], &QAction::triggered, this, [this] { this->showShape("Fence"); });
  QObject::connect(
    this->MeshActions[2], &QAction::triggered, this, [this] { this->showShape("Cut-out"); });
  this->Wells->setObjectName("Wells");
  auto* button = qobject_cast<QToolButton*>(this->widgetForAction(this->MeshActions[1]));
  button->setMenu(this->Wells);
  button->setPopupMode(QToolButton::InstantPopup);
  QObject::connect(this->Wells, &QMenu::aboutToShow, this, &pqOutcropToolBar::listWells);

  this->ZScale->setObjectName("ZScale");
  this->ZScale->setPrefix(tr("Z scale "));
  this->ZScale->setToolTip(tr("Stretches the grid, the wells and the sections in this view alike"));
  this->ZScale->setDecimals(1);
  this->ZScale->setRange(0.1, 1000);
  this->ZScale->setKeyboardTracking(false);
  this->addWidget(this->ZScale);
  QObject::connect(this->ZScale, qOverload<double>(&QDoubleSpinBox::valueChanged), this,
    &pqOutcropToolBar::scaleView);

  QObject::connect(
    this->addButton("Parts", tr("Parts"), tr("Show or hide the tree of a plant's parts")),
    &QAction::triggered, this, toggleDock<pqOutcropPartsDock>);
  QObject::connect(
    this->addButton("Statistics", tr("Statistics"), tr("Show or hide what a frame costs")),
    &QAction::triggered, this, toggleDock<pqOutcropStatisticsDock>);

  const pqActiveObjects* active = &pqActiveObjects::instance();
  QObject::connect(active, &pqActiveObjects::portChanged, this, &pqOutcropToolBar::updateState);
  QObject::connect(active, &pqActiveObjects::viewChanged, this, &pqOutcropToolBar::updateState);
  QObject::connect(active, &pqActiveObjects::dataUpdated, this, &pqOutcropToolBar::updateState,
    Qt::QueuedConnection);
  this->updateState();

  this->Settled.setSingleShot(true);
  QObject::connect(&this->Settled, &QTimer::timeout, this, &pqOutcropToolBar::findRoom);
}

void pqOutcropToolBar::showEvent(QShowEvent* event)
{
  QToolBar::showEvent(event);
  if (!std::exchange(this->WasShown, true))
  {
    this->Settled.start(0);
  }
}

// ParaView puts a plugin's toolbar at the end of its fullest row. The last row is half empty.
void pqOutcropToolBar::findRoom()
{
  auto* window = qobject_cast<QMainWindow*>(this->parentWidget());
  if (window && !this->isFloating() && this->orientation() == Qt::Horizontal &&
    this->width() < this->sizeHint().width())
  {
    window->addToolBar(window->toolBarArea(this), this);
  }
}

QAction* pqOutcropToolBar::addButton(const char* name, const QString& label, const QString& tip)
{
  QAction* action = this->addAction(label);
  action->setObjectName(name);
  action->setToolTip(tip);
  return action;
}

void pqOutcropToolBar::updateState()
{
  pqRenderView* view = activeRenderView();
  for (QAction* action : this->MeshActions)
  {
    action->setEnabled(view && activeMesh());
  }
  this->ZScale->setEnabled(view != nullptr);
  if (view)
  {
    QObject::connect(
      view, &pqView::endRender, this, &pqOutcropToolBar::showScale, Qt::UniqueConnection);
  }
  this->showScale();
  this->listWells();
}

void pqOutcropToolBar::showScale()
{
  const double scale = activeRenderView() ? outcrop::zScaleOf(activeRenderView()) : 1;
  if (activeRenderView())
  {
    outcrop::followZScaleWithAxes(activeRenderView());
  }
  if (scale != this->ZScale->value())
  {
    const QSignalBlocker quiet(this->ZScale);
    this->ZScale->setValue(scale);
  }
}

void pqOutcropToolBar::showShape(const char* shape)
{
  if (activeMesh() && activeRenderView())
  {
    BEGIN_UNDO_SET(QString("Show a %1").arg(shape));
    outcrop::showSection(activeMesh(), activeRenderView(), shape, nullptr);
    END_UNDO_SET();
  }
}

void pqOutcropToolBar::listWells()
{
  this->Wells->clear();
  for (pqPipelineSource* source :
    pqApplicationCore::instance()->getServerManagerModel()->findItems<pqPipelineSource*>())
  {
    const QString kind = source->getProxy()->GetXMLName();
    const bool isCase = kind == "EclipseReader" || kind == "SampleReservoir";
    const QPointer<pqOutputPort> port = source->getOutputPort(isCase ? 1 : 0);
    if (port && source->modifiedState() != pqProxy::UNINITIALIZED &&
      (isCase || kind == "WellReader" || kind == "PolyLineSource" || kind == "SplineSource") &&
      port->getDataInformation()->GetNumberOfCells() > 0)
    {
      QAction* action = this->Wells->addAction(QString(source->getSMName()).replace('&', "&&"));
      QObject::connect(
        action, &QAction::triggered, this, [this, port] { this->sectionAlong(port); },
        Qt::QueuedConnection);
    }
  }
  if (this->Wells->isEmpty())
  {
    this->Wells->addAction(tr("No wells are open at this time step"))->setEnabled(false);
  }
}

void pqOutcropToolBar::sectionAlong(pqOutputPort* wells)
{
  pqOutputPort* mesh = activeMesh();
  if (!mesh || !wells || !activeRenderView())
  {
    return;
  }
  BEGIN_UNDO_SET("Show a Well Section");
  pqPipelineSource* fence = pqApplicationCore::instance()->getObjectBuilder()->createFilter(
    "filters", "Fence", { { "Input", { mesh } }, { "Lines", { wells } } }, mesh->getServer());
  {
    SM_SCOPED_TRACE(PropertiesModified).arg("proxy", fence->getProxy());
    const double* box = mesh->getDataInformation()->GetBounds();
    vtkSMPropertyHelper(fence->getProxy(), "Extension")
      .Set(std::max(box[1] - box[0], box[3] - box[2]) / 10);
    fence->getProxy()->UpdateVTKObjects();
  }
  fence->setModifiedState(pqProxy::UNMODIFIED);
  outcrop::showSection(mesh, activeRenderView(), "Surface", fence->getProxy());
  END_UNDO_SET();
}

void pqOutcropToolBar::scaleView(double scale)
{
  if (pqRenderView* view = activeRenderView())
  {
    BEGIN_UNDO_SET("Change Z Scale");
    outcrop::setZScale(view, scale);
    END_UNDO_SET();
  }
}
