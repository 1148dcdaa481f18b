#include "ViewPlaces.h"

#include "FirstPicture.h"
#include "ProxyEdits.h"

#include <pqActiveObjects.h>
#include <pqObjectBuilder.h>
#include <pqRenderView.h>
#include <vtkSMParaViewPipelineControllerWithRendering.h>
#include <vtkSMSessionProxyManager.h>
#include <vtkSMViewLayoutProxy.h>
#include <vtkSMViewProxy.h>

#include <QTabWidget>

namespace outcrop
{
namespace
{

void bringToFront(pqView* view)
{
  for (QWidget* page = view->widget(); page; page = page->parentWidget())
  {
    auto* tabs = qobject_cast<QTabWidget*>(page->parent() ? page->parent()->parent() : nullptr);
    if (tabs && tabs->currentWidget() != page)
    {
      tabs->setCurrentWidget(page);
    }
  }
}

} // namespace

QList<pqView*> viewsBeside(pqView* view)
{
  QList<pqView*> all{ view };
  vtkSMViewLayoutProxy* layout = vtkSMViewLayoutProxy::FindLayout(view->getViewProxy());
  for (pqView* other : pqApplicationCore::instance()->getServerManagerModel()->findItems<pqView*>())
  {
    if (other != view && layout && layout->ContainsView(other->getViewProxy()))
    {
      all << other;
    }
  }
  return all;
}

pqView* splitOff(pqView* from, const char* kind, Qt::Orientation way, double shareLeft)
{
  bringToFront(from);
  auto* space = qobject_cast<pqRenderView*>(from);
  const double aspect = space ? aspectOf(space) : 0;
  pqView* view = addViewBeside(from, kind, way, shareLeft);
  if (space)
  {
    keepWidthInSight(space, aspect);
  }
  return view;
}

pqView* sideView(const char* role, const char* kind, pqView* from)
{
  auto* view = withRole<pqView>(role);
  if (view)
  {
    bringToFront(view);
    return view;
  }
  const auto areaOf = [](pqView* any) { return any->widget()->width() * any->widget()->height(); };
  pqView* largest = from;
  for (pqView* other : viewsBeside(from))
  {
    largest = areaOf(other) > 1.5 * areaOf(largest) ? other : largest;
  }
  const bool isChart = kind == QString("XYChartView");
  view = splitOff(largest, kind, isChart ? Qt::Vertical : Qt::Horizontal, isChart ? 0.5 : 0.42);
  view->getProxy()->SetAnnotation(roleKey, role);
  return view;
}

pqRenderView* mapView()
{
  pqActiveObjects& active = pqActiveObjects::instance();
  auto* view = withRole<pqView>("Map");
  if (!view)
  {
    pqObjectBuilder* builder = pqApplicationCore::instance()->getObjectBuilder();
    const auto layout =
      vtk::TakeSmartPointer(active.proxyManager()->NewProxy("misc", "ViewLayout"));
    const vtkNew<vtkSMParaViewPipelineControllerWithRendering> controller;
    controller->InitializeProxy(layout);
    controller->RegisterLayoutProxy(layout, "Map");
    view = builder->createView("RenderView", active.activeServer());
    controller->AssignViewToLayout(
      view->getViewProxy(), vtkSMViewLayoutProxy::SafeDownCast(layout), 0);
    view->getProxy()->SetAnnotation(roleKey, "Map");
  }
  bringToFront(view);
  active.setActiveView(view);
  return qobject_cast<pqRenderView*>(view);
}

} // namespace outcrop
