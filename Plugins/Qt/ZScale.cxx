#include "ZScale.h"

#include "ProxyEdits.h"

#include <pqActiveObjects.h>
#include <pqApplicationCore.h>
#include <pqDataRepresentation.h>
#include <pqPipelineSource.h>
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

/// Annotations, which last through a state file: of a display whose z is a depth, and of a view for
/// the scale that its Axes Grid was last given here.
constexpr const char* depthKey = "OutcropDepth";
constexpr const char* axesScaleKey = "OutcropAxesScale";

/// Depth over z, or 0 if the view has no reservoir.
int depthSignIn(pqRenderView* view)
{
  for (pqRepresentation* shown : view->getRepresentations())
  {
    if (auto* data = qobject_cast<pqDataRepresentation*>(shown);
        data && data->getInput() && data->getProxy()->HasAnnotation(depthKey))
    {
      return isDepthPositive(data->getInput()) ? 1 : -1;
    }
  }
  return 0;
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

bool isDepthPositive(pqPipelineSource* reservoir)
{
  return vtkSMPropertyHelper(reservoir->getProxy(), "DepthPositive", true).GetAsInt() != 0;
}

void readDepthOnAxes(pqRepresentation* reservoir)
{
  reservoir->getProxy()->SetAnnotation(depthKey, "1");
}

void followZScaleWithAxes(pqRenderView* view)
{
  vtkSMProxy* proxy = view->getProxy();
  vtkSMProxy* axes = vtkSMPropertyHelper(proxy, "AxesGrid", true).GetAsProxy();
  const int sign = depthSignIn(view);
  const double scale = zScaleOf(view) * (sign < 0 ? -1 : 1);
  const double last =
    proxy->HasAnnotation(axesScaleKey) ? QString(proxy->GetAnnotation(axesScaleKey)).toDouble() : 1;
  if (!axes || scale == last || !(zScaleOf(view) > 0) ||
    vtkSMPropertyHelper(axes, "Visibility").GetAsInt() == 0 ||
    vtkSMPropertyHelper(axes, "DataScale").GetDoubleArray() != std::vector<double>{ 1, 1, last })
  {
    return;
  }
  proxy->SetAnnotation(axesScaleKey, qPrintable(QString::number(scale, 'g', 17)));
  BEGIN_UNDO_EXCLUDE();
  setProperties(axes, { { "DataScale", QVariantList{ 1, 1, scale } } });
  if ((scale < 0) != (last < 0))
  {
    // A mirrored box has its front faces at the back.
    setProperties(axes,
      { { "CullBackface", vtkSMPropertyHelper(axes, "CullFrontface").GetAsInt() },
        { "CullFrontface", vtkSMPropertyHelper(axes, "CullBackface").GetAsInt() } });
  }
  if (sign != 0)
  {
    suggestProperties(axes, { { "ZTitle", "Depth" } });
  }
  else if (last < 0 && textOf(axes, "ZTitle") == "Depth")
  {
    setProperties(axes, { { "ZTitle", "Z Axis" } });
  }
  END_UNDO_EXCLUDE();
  view->render();
}

} // namespace outcrop
