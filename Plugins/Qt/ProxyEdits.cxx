#include "ProxyEdits.h"

#include <pqActiveObjects.h>
#include <pqApplicationCore.h>
#include <pqDataRepresentation.h>
#include <pqObjectBuilder.h>
#include <pqOutputPort.h>
#include <pqPipelineSource.h>
#include <pqServer.h>
#include <pqServerManagerModel.h>
#include <pqUndoStack.h>
#include <pqView.h>
#include <vtkSMDoubleVectorProperty.h>
#include <vtkSMParaViewPipelineControllerWithRendering.h>
#include <vtkSMProperty.h>
#include <vtkSMPropertyHelper.h>
#include <vtkSMSessionProxyManager.h>
#include <vtkSMSettings.h>
#include <vtkSMSourceProxy.h>
#include <vtkSMTrace.h>
#include <vtkSMViewLayoutProxy.h>
#include <vtkSMViewProxy.h>

#include <QPointer>

namespace outcrop
{
namespace
{

void setValue(vtkSMProxy* proxy, const char* name, const QVariant& value)
{
  vtkSMPropertyHelper property(proxy, name);
  const int type = value.userType();
  const QVariantList items = type == QMetaType::QVariantList || type == QMetaType::QStringList
    ? value.toList()
    : QVariantList{ value };
  if (auto* numbers = vtkSMDoubleVectorProperty::SafeDownCast(proxy->GetProperty(name)))
  {
    // At once, as a list of colours is not valid until it is whole.
    std::vector<double> all(items.size());
    std::transform(items.begin(), items.end(), all.begin(),
      [](const QVariant& item) { return item.toDouble(); });
    numbers->SetElements(all.data(), all.size());
    return;
  }
  property.SetNumberOfElements(items.size());
  for (int item = 0; item < items.size(); ++item)
  {
    items[item].userType() == QMetaType::QString
      ? property.Set(item, items[item].toString().toUtf8().constData())
      : property.Set(item, items[item].toInt());
  }
}

template <typename Item>
Item* itemOf(vtkSMProxy* proxy)
{
  return pqApplicationCore::instance()->getServerManagerModel()->findItem<Item*>(proxy);
}

} // namespace

void setProperties(vtkSMProxy* proxy, const Settings& settings)
{
  SM_SCOPED_TRACE(PropertiesModified).arg("proxy", proxy);
  for (const auto& [name, value] : settings)
  {
    setValue(proxy, name, value);
  }
  proxy->UpdateVTKObjects();
}

void suggestProperties(vtkSMProxy* proxy, const Settings& settings)
{
  Settings taken;
  for (const auto& setting : settings)
  {
    const QString saved =
      QString(".%1.%2.%3").arg(proxy->GetXMLGroup(), proxy->GetXMLName(), setting.first);
    if (vtkSMProperty* property = proxy->GetProperty(setting.first); property &&
        property->IsValueDefault() && !vtkSMSettings::GetInstance()->HasSetting(qPrintable(saved)))
    {
      taken.push_back(setting);
    }
  }
  setProperties(proxy, taken);
}

QString textOf(vtkSMProxy* proxy, const char* property)
{
  return proxy->GetProperty(property)
    ? QString::fromUtf8(vtkSMPropertyHelper(proxy, property).GetAsString())
    : QString();
}

bool isUndoing()
{
  const pqUndoStack* stack = pqApplicationCore::instance()->getUndoStack();
  return stack && (stack->getInUndo() || stack->getInRedo());
}

pqPipelineSource* addSource(const char* group, const char* kind, const QString& name,
  const std::vector<std::pair<const char*, pqOutputPort*>>& inputs, const Settings& settings)
{
  pqActiveObjects& active = pqActiveObjects::instance();
  const QPointer<pqOutputPort> before = active.activePort();
  const auto proxy = vtk::TakeSmartPointer(active.proxyManager()->NewProxy(group, kind));
  const vtkNew<vtkSMParaViewPipelineController> controller;
  controller->PreInitializeProxy(proxy);
  for (const auto& [property, port] : inputs)
  {
    vtkSMPropertyHelper(proxy, property).Set(port->getSourceProxy(), port->getPortNumber());
  }
  for (const auto& [property, value] : settings)
  {
    setValue(proxy, property, value);
  }
  controller->PostInitializeProxy(proxy);
  controller->RegisterPipelineProxy(proxy, name.isEmpty() ? nullptr : name.toUtf8().constData());
  auto* source = itemOf<pqPipelineSource>(proxy);
  source->setModifiedState(pqProxy::UNMODIFIED);
  active.setActivePort(before);
  return source;
}

pqDataRepresentation* showIn(pqView* view, pqOutputPort* port)
{
  return itemOf<pqDataRepresentation>(vtkNew<vtkSMParaViewPipelineControllerWithRendering>()->Show(
    port->getSourceProxy(), port->getPortNumber(), view->getViewProxy()));
}

pqView* addViewBeside(pqView* other, const char* kind, Qt::Orientation way, double shareLeft)
{
  pqActiveObjects& active = pqActiveObjects::instance();
  const QPointer<pqView> before = active.activeView();
  vtkSMViewLayoutProxy* layout = vtkSMViewLayoutProxy::FindLayout(other->getViewProxy());
  const int place = layout
    ? layout->Split(layout->GetViewLocation(other->getViewProxy()),
        way == Qt::Horizontal ? vtkSMViewLayoutProxy::HORIZONTAL : vtkSMViewLayoutProxy::VERTICAL,
        shareLeft) +
      1
    : 0;
  pqView* view =
    pqApplicationCore::instance()->getObjectBuilder()->createView(kind, other->getServer());
  vtkNew<vtkSMParaViewPipelineControllerWithRendering>()->AssignViewToLayout(
    view->getViewProxy(), layout, place);
  active.setActiveView(before);
  return view;
}

} // namespace outcrop
