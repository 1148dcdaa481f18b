#include "pqOutcropSectionBehavior.h"

#include "Representations/Inspection/ShownProxies.h"
#include "SectionActions.h"
#include "ViewPointer.h"

#include <pqActiveObjects.h>
#include <pqApplicationCore.h>
#include <pqDataRepresentation.h>
#include <pqRenderView.h>
#include <pqServer.h>
#include <pqServerManagerModel.h>
#include <pqUndoStack.h>
#include <vtkSMPropertyHelper.h>
#include <vtkSMSession.h>
#include <vtkSMSessionProxyManager.h>

#include <QApplication>
#include <QComboBox>
#include <QMouseEvent>

#include <cmath>

namespace
{

constexpr const char* valueLabel = "OutcropValue";

QString describeProbe(vtkSMProxy* probe)
{
  const auto number = [&](const char* name, unsigned int index = 0)
  { return vtkSMPropertyHelper(probe, name).GetAsDouble(index); };
  if (number("CellId") < 0)
  {
    return {};
  }
  const double size =
    std::hypot(number("Position", 0), number("Position", 1), number("Position", 2));
  const int decimals = static_cast<int>(std::clamp(4 - std::floor(std::log10(size)), 1.0, 15.0));
  const auto coordinate = [&](unsigned int axis)
  { return QString::number(number("Position", axis), 'f', decimals); };
  const QString array = vtkSMPropertyHelper(probe, "ArrayName").GetAsString();
  return (array.isEmpty() ? array
                          : array + " " + QString::number(number("Value"), 'g', 6) + "   ") +
    QObject::tr("at %1, %2, %3   in cell %4")
      .arg(coordinate(0), coordinate(1), coordinate(2), QString::number(number("CellId"), 'f', 0)) +
    (number("BlockId") > 0 ? QObject::tr(" of block %1").arg(number("BlockId")) : QString());
}

} // namespace

pqOutcropSectionBehavior::pqOutcropSectionBehavior(QObject* parent)
  : QObject(parent)
{
  this->Rest.setSingleShot(true);
  this->Rest.setInterval(150);
  QObject::connect(&this->Rest, &QTimer::timeout, this, &pqOutcropSectionBehavior::showValue);
}

pqOutcropSectionBehavior::~pqOutcropSectionBehavior() = default;

void pqOutcropSectionBehavior::onStartup()
{
  QCoreApplication::instance()->installEventFilter(this);
  const pqServerManagerModel* model = pqApplicationCore::instance()->getServerManagerModel();
  QObject::connect(
    model, &pqServerManagerModel::aboutToRemoveServer, this, &pqOutcropSectionBehavior::dropProbe);
  QObject::connect(
    model, &pqServerManagerModel::preViewRemoved, this, &pqOutcropSectionBehavior::dropProbe);
}

void pqOutcropSectionBehavior::onShutdown()
{
  this->Rest.stop();
  this->Probe = nullptr;
}

bool pqOutcropSectionBehavior::eventFilter(QObject* watched, QEvent* event)
{
  const QEvent::Type type = event->type();
  auto* list = type == QEvent::Show ? qobject_cast<QComboBox*>(watched) : nullptr;
  if (list && list->parent() && list->parent()->inherits("pqDisplayRepresentationWidget"))
  {
    // Only a user activates it, so scripts and states keep their planes.
    QObject::connect(list, qOverload<int>(&QComboBox::activated), this,
      &pqOutcropSectionBehavior::turnPlane,
      static_cast<Qt::ConnectionType>(Qt::QueuedConnection | Qt::UniqueConnection));
  }
  auto* view =
    type == QEvent::MouseMove || type == QEvent::Leave || type == QEvent::MouseButtonPress
    ? qobject_cast<pqRenderView*>(pqActiveObjects::instance().activeView())
    : nullptr;
  if (!view || watched != view->widget())
  {
    return false;
  }
  if (type != QEvent::MouseMove || view != this->View ||
    static_cast<QMouseEvent*>(event)->buttons() != Qt::NoButton)
  {
    this->dropProbe();
  }
  if (type == QEvent::MouseMove && static_cast<QMouseEvent*>(event)->buttons() == Qt::NoButton)
  {
    this->View = view;
    this->Place = static_cast<QMouseEvent*>(event)->pos();
    this->Rest.start();
  }
  return false;
}

void pqOutcropSectionBehavior::dropProbe()
{
  this->Rest.stop();
  if (this->Probe)
  {
    this->Probe = nullptr;
    outcrop::showInStatusBar(valueLabel, {});
  }
}

void pqOutcropSectionBehavior::showValue()
{
  // ParaView handles events while it shows progress, and cannot be called into then.
  if (!this->View || this->View->getProxy()->GetSession()->GetPendingProgress())
  {
    return;
  }
  const QList<pqRepresentation*> all = this->View->getRepresentations();
  if (std::none_of(all.begin(), all.end(),
        [](pqRepresentation* shown)
        { return shown && shown->isVisible() && outcrop::isShownByOutcrop(shown->getProxy()); }))
  {
    return;
  }
  BEGIN_UNDO_EXCLUDE();
  if (!this->Probe)
  {
    this->Probe.TakeReference(
      this->View->getServer()->proxyManager()->NewProxy("misc", "OutcropProbe"));
  }
  if (const vtkSmartPointer<vtkSMProxy> probe = this->Probe)
  {
    vtkSMPropertyHelper(probe, "View").Set(this->View->getProxy());
    vtkSMPropertyHelper(probe, "Pixel").Set(outcrop::pixelAt(*this->View, this->Place).data(), 2);
    probe->UpdateVTKObjects();
    probe->InvokeCommand("Update");
    probe->UpdatePropertyInformation();
    outcrop::showInStatusBar(valueLabel, describeProbe(probe));
  }
  END_UNDO_EXCLUDE();
}

void pqOutcropSectionBehavior::turnPlane()
{
  if (pqDataRepresentation* shown = pqActiveObjects::instance().activeRepresentation())
  {
    outcrop::turnNewPlaneToCamera(*shown);
  }
}
