#include "pqOutcropFarVoxelBehavior.h"

#include "PartQuestions.h"
#include "ViewPointer.h"
#include "pqOutcropPartsDock.h"

#include <pqApplicationCore.h>
#include <pqCoreUtilities.h>
#include <pqRenderView.h>
#include <pqRepresentation.h>
#include <pqServerManagerModel.h>
#include <vtkCollection.h>
#include <vtkPVRenderView.h>
#include <vtkSMPropertyHelper.h>
#include <vtkSMRenderViewProxy.h>
#include <vtkSMSession.h>

#include <QApplication>
#include <QMouseEvent>
#include <QToolTip>

using outcrop::callOnServer;
using outcrop::farVoxelPartOf;
using outcrop::showsFarVoxels;

namespace
{

/// After a frame, so that the loader gets somewhere before the next.
constexpr int restMilliseconds = 60;

} // namespace

void pqOutcropFarVoxelBehavior::onStartup()
{
  pqServerManagerModel* model = pqApplicationCore::instance()->getServerManagerModel();
  QObject::connect(
    model, &pqServerManagerModel::viewAdded, this, &pqOutcropFarVoxelBehavior::watch);
  for (pqView* view : model->findItems<pqView*>())
  {
    this->watch(view);
  }
}

void pqOutcropFarVoxelBehavior::watch(pqView* view)
{
  if (auto* renderView = qobject_cast<pqRenderView*>(view))
  {
    new pqOutcropFarVoxelWatcher(renderView);
  }
}

pqOutcropFarVoxelWatcher::pqOutcropFarVoxelWatcher(pqRenderView* view)
  : QObject(view)
  , View(view)
{
  this->Rest.setSingleShot(true);
  this->Rest.setInterval(restMilliseconds);
  QObject::connect(&this->Rest, &QTimer::timeout, this, &pqOutcropFarVoxelWatcher::refine);
  this->Click.setSingleShot(true);
  QObject::connect(
    &this->Click, &QTimer::timeout, this, [this] { this->namePartAt(this->Pressed); });
  QObject::connect(view, &pqView::endRender, &this->Rest, qOverload<>(&QTimer::start));
  QObject::connect(view, &pqView::representationAdded, this,
    [this](pqRepresentation* added)
    {
      if (farVoxelPartOf(added->getProxy()))
      {
        callOnServer(added->getProxy(), "SetProgressive", 1);
        this->View->widget()->installEventFilter(this);
      }
    });
}

void pqOutcropFarVoxelWatcher::refine()
{
  // ParaView handles events while it shows progress, and cannot be called into then.
  if (this->View->getProxy()->GetSession()->GetPendingProgress())
  {
    this->Rest.start();
    return;
  }
  for (pqRepresentation* representation : this->View->getRepresentations())
  {
    int isRefining = 0;
    if (representation && showsFarVoxels(representation->getProxy()) &&
      callOnServer(representation->getProxy(), "IsRefiningAnywhere")
        .GetArgument(0, 0, &isRefining) &&
      isRefining != 0)
    {
      this->View->render();
      return;
    }
  }
}

bool pqOutcropFarVoxelWatcher::eventFilter(QObject* /*watched*/, QEvent* event)
{
  const bool isPress = event->type() == QEvent::MouseButtonPress;
  if (isPress || event->type() == QEvent::MouseButtonRelease)
  {
    const auto& mouse = *static_cast<QMouseEvent*>(event);
    if (isPress)
    {
      this->Pressed = mouse.pos();
    }
    else if (mouse.button() == Qt::LeftButton &&
      (mouse.pos() - this->Pressed).manhattanLength() < 3)
    {
      // Once the view has ended its own handling of the click.
      this->Click.start(0);
    }
  }
  return false;
}

void pqOutcropFarVoxelWatcher::namePartAt(QPoint place)
{
  vtkSMRenderViewProxy* view = this->View->getRenderViewProxy();
  const QList<pqRepresentation*> all = this->View->getRepresentations();
  const auto isModel = [](pqRepresentation* one) { return one && showsFarVoxels(one->getProxy()); };
  if (std::none_of(all.begin(), all.end(), isModel) ||
    vtkSMPropertyHelper(view, "InteractionMode").GetAsInt() > vtkPVRenderView::INTERACTION_MODE_2D)
  {
    return;
  }
  QWidget* widget = this->View->widget();
  const auto [x, y] = outcrop::pixelAt(*this->View, place);
  const std::array region{ x, y, x, y };
  vtkNew<vtkCollection> representations;
  vtkNew<vtkCollection> selections;
  view->SelectSurfaceCells(region.data(), representations, selections);

  QString words;
  auto* representation = vtkSMProxy::SafeDownCast(representations->GetItemAsObject(0));
  auto* selection = vtkSMProxy::SafeDownCast(selections->GetItemAsObject(0));
  if (showsFarVoxels(representation) && selection && selection->GetProperty("IDs"))
  {
    // The block, if the data has blocks, then the process and the cell.
    const std::vector<int> ids = vtkSMPropertyHelper(selection, "IDs").GetIntArray();
    if (ids.size() >= 2)
    {
      const int block = ids.size() == 3 ? ids[0] : 0;
      const char* name = "";
      callOnServer(representation, "GetPartName", block, ids.back()).GetArgument(0, 0, &name);
      words = QString::fromUtf8(name);
      if (auto* dock = pqCoreUtilities::mainWidget()->findChild<pqOutcropPartsDock*>())
      {
        dock->reveal(representation, block, ids.back());
      }
    }
  }
  QToolTip::showText(widget->mapToGlobal(place),
    words.isEmpty() ? words : "<nobr>" + words.toHtmlEscaped() + "</nobr>", widget);
  outcrop::showInStatusBar("OutcropPartName", words);
}
