#include "ZScale.h"

#include "ProxyEdits.h"

#include <pqActiveObjects.h>
#include <pqApplicationCore.h>
#include <pqDataRepresentation.h>
#include <pqRenderView.h>
#include <pqUndoStack.h>
#include <vtkSMProperty.h>
#include <vtkSMPropertyHelper.h>
#include <vtkSMProxy.h>
#include <vtkSMTrace.h>

namespace outcrop
{
namespace
{

/// Null for a representation that cannot be stretched.
vtkSMProperty* scaleOf(pqRepresentation* shown)
{
  vtkSMProperty* scale =
    qobject_cast<pqDataRepresentation*>(shown) ? shown->getProxy()->GetProperty("Scale") : nullptr;
  return scale && vtkSMPropertyHelper(scale).GetNumberOfElements() == 3 ? scale : nullptr;
}

void stretch(pqRepresentation* shown, double scale)
{
  if (vtkSMProperty* property = scaleOf(shown))
  {
    SM_SCOPED_TRACE(PropertiesModified).arg("proxy", shown->getProxy());
    vtkSMPropertyHelper(property).Set(2, scale);
    shown->getProxy()->UpdateVTKObjects();
  }
}

/// The scale that the camera is placed for.
constexpr const char* cameraScale = "outcropCameraScale";

/// Depth is stretched from z = 0, so the camera must go along.
void followWithCamera(pqRenderView* view, double before, double scale)
{
  view->setProperty(cameraScale, scale);
  BEGIN_UNDO_EXCLUDE();
  vtkSMProxy* proxy = view->getProxy();
  proxy->UpdatePropertyInformation();
  const double shift = before == 0
    ? 0
    : vtkSMPropertyHelper(proxy, "CameraFocalPointInfo").GetAsDouble(2) * (scale / before - 1);
  for (const char* name : { "CameraFocalPoint", "CameraPosition", "CenterOfRotation" })
  {
    vtkSMProperty* live = proxy->GetProperty(name)->GetInformationProperty();
    std::vector<double> point =
      vtkSMPropertyHelper(live ? live : proxy->GetProperty(name)).GetDoubleArray();
    point[2] += shift;
    vtkSMPropertyHelper(proxy, name).Set(point.data(), 3);
  }
  proxy->UpdateVTKObjects();
  END_UNDO_EXCLUDE();
}

/// Undo takes back a scale, but no camera.
void followUndoWithCamera(pqRenderView* view)
{
  QObject::connect(view, &pqView::endRender, view,
    [view]
    {
      view->setProperty(
        cameraScale, view->getNumberOfVisibleDataRepresentations() == 0 ? 0 : zScaleOf(view));
    });
  const auto follow = [view]
  {
    if (const double before = view->property(cameraScale).toDouble();
        before != zScaleOf(view) && view->getNumberOfVisibleDataRepresentations() > 0)
    {
      followWithCamera(view, before, zScaleOf(view));
    }
  };
  if (const pqUndoStack* stack = pqApplicationCore::instance()->getUndoStack())
  {
    QObject::connect(stack, &pqUndoStack::undone, view, follow);
    QObject::connect(stack, &pqUndoStack::redone, view, follow);
  }
}

} // namespace

double zScaleOf(pqView* view, pqRepresentation* except)
{
  QList<pqRepresentation*> all = view->getRepresentations();
  all.prepend(pqActiveObjects::instance().activeRepresentation());
  for (pqRepresentation* shown : all)
  {
    if (shown != except && scaleOf(shown) && shown->isVisible() && shown->getView() == view)
    {
      return vtkSMPropertyHelper(scaleOf(shown)).GetAsDouble(2);
    }
  }
  return 1;
}

void setZScale(pqRenderView* view, double scale)
{
  const double before = zScaleOf(view);
  if (constexpr const char* flag = "outcropZScale"; !view->property(flag).toBool())
  {
    view->setProperty(flag, true);
    followUndoWithCamera(view);
    QObject::connect(view, &pqView::representationAdded, view,
      [view](pqRepresentation* shown)
      {
        if (!isUndoing())
        {
          stretch(shown, zScaleOf(view, shown));
        }
      });
  }
  for (pqRepresentation* shown : view->getRepresentations())
  {
    stretch(shown, scale);
  }

  followWithCamera(view, before, scale);
  followZScaleWithAxes(view);
  view->render();
}

void followZScaleWithAxes(pqRenderView* view)
{
  constexpr const char* lastScale = "outcropAxesScale";
  vtkSMProxy* axes = vtkSMPropertyHelper(view->getProxy(), "AxesGrid", true).GetAsProxy();
  const double scale = zScaleOf(view);
  const double last =
    view->property(lastScale).isValid() ? view->property(lastScale).toDouble() : 1;
  if (axes && scale != last && scale > 0 &&
    vtkSMPropertyHelper(axes, "Visibility").GetAsInt() != 0 &&
    vtkSMPropertyHelper(axes, "DataScale").GetDoubleArray() == std::vector<double>{ 1, 1, last })
  {
    view->setProperty(lastScale, scale);
    BEGIN_UNDO_EXCLUDE();
    setProperties(axes, { { "DataScale", QVariantList{ 1, 1, scale } } });
    END_UNDO_EXCLUDE();
    view->render();
  }
}

} // namespace outcrop
