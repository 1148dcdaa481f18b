#include "pqOutcropStatisticsDock.h"

#include <pqActiveObjects.h>
#include <pqApplicationCore.h>
#include <pqRenderView.h>
#include <pqServerManagerModel.h>
#include <pqUndoStack.h>
#include <vtkSMDocumentation.h>
#include <vtkSMProperty.h>
#include <vtkSMPropertyHelper.h>
#include <vtkSMProxy.h>
#include <vtkSMSession.h>
#include <vtkSMSessionProxyManager.h>

#include <QFormLayout>
#include <QLabel>
#include <QLocale>

#include <array>

namespace
{

struct StatisticsRow
{
  const char* property;
  const char* label;
  double scale;
  const char* unit;
};

constexpr std::array<StatisticsRow, 6> statisticsRows{ {
  { "FrameSeconds", "Frame time", 1e3, " ms" },
  { "TrianglesDrawn", "Triangles drawn", 1, "" },
  { "VoxelsDrawn", "Voxels drawn", 1, "" },
  { "MemoryBytes", "Memory in use", 1e-6, " MB" },
  { "GpuBytes", "GPU buffers", 1e-6, " MB" },
  { "NodesLoading", "Nodes loading", 1, "" },
} };

} // namespace

pqOutcropStatisticsDock::pqOutcropStatisticsDock(QWidget* parent)
  : QDockWidget(tr("Outcrop Statistics"), parent)
{
  auto* body = new QWidget(this);
  auto* form = new QFormLayout;
  body->setLayout(form);
  for (const StatisticsRow& row : statisticsRows)
  {
    auto* value = new QLabel(body);
    value->setObjectName(row.property);
    value->setAlignment(Qt::AlignRight);
    form->addRow(tr(row.label), value);
  }
  this->setWidget(body);
  this->hide();

  this->Delay.setSingleShot(true);
  this->Delay.setInterval(250);
  QObject::connect(&this->Delay, &QTimer::timeout, this, &pqOutcropStatisticsDock::refresh);
  const auto followActive = [this]
  { this->follow(this->isVisible() ? pqActiveObjects::instance().activeView() : nullptr); };
  QObject::connect(this, &QDockWidget::visibilityChanged, this, followActive);
  QObject::connect(&pqActiveObjects::instance(), &pqActiveObjects::viewChanged, this, followActive);
  QObject::connect(pqApplicationCore::instance()->getServerManagerModel(),
    &pqServerManagerModel::preViewRemoved, this,
    [this](pqView* view) { this->follow(view == this->View ? nullptr : this->View.data()); });
}

pqOutcropStatisticsDock::~pqOutcropStatisticsDock() = default;

void pqOutcropStatisticsDock::follow(pqView* view)
{
  view = qobject_cast<pqRenderView*>(view);
  if (view == this->View)
  {
    return;
  }
  BEGIN_UNDO_EXCLUDE();
  if (this->View)
  {
    this->View->disconnect(this);
  }
  this->View = view;
  this->Statistics = vtk::TakeSmartPointer(
    view ? view->proxyManager()->NewProxy("misc", "OutcropStatistics") : nullptr);
  if (this->Statistics)
  {
    this->Statistics->PrototypeOn();
    vtkSMPropertyHelper(this->Statistics, "View").Set(view->getProxy());
    this->Statistics->UpdateVTKObjects();
    QObject::connect(view, &pqView::endRender, this,
      [this]
      {
        if (!this->Delay.isActive())
        {
          this->Delay.start();
        }
      });
    view->render();
  }
  END_UNDO_EXCLUDE();
  this->refresh();
}

void pqOutcropStatisticsDock::refresh()
{
  if (this->Statistics)
  {
    // A progress bar lets timers run while the server is busy.
    if (this->Statistics->GetSession()->GetPendingProgress())
    {
      this->Delay.start();
      return;
    }
    this->Statistics->InvokeCommand("Update");
    this->Statistics->UpdatePropertyInformation();
  }
  for (const StatisticsRow& row : statisticsRows)
  {
    auto* label = this->findChild<QLabel*>(row.property);
    label->clear();
    if (vtkSMProperty* number =
          this->Statistics ? this->Statistics->GetProperty(row.property) : nullptr)
    {
      const double value = vtkSMPropertyHelper(number).GetAsDouble() * row.scale;
      label->setText(QLocale(QLocale::English).toString(qRound64(value)) + row.unit);
      label->setToolTip(number->GetDocumentation()->GetDescription());
    }
  }
}
