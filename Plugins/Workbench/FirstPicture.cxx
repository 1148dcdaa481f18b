#include "FirstPicture.h"

#include "CaseQuestions.h"
#include "Core/Geometry/Angles.h"
#include "FieldColors.h"
#include "ProxyEdits.h"
#include "ZScale.h"

#include <pqDataRepresentation.h>
#include <pqOutputPort.h>
#include <pqPipelineSource.h>
#include <pqRenderView.h>
#include <vtkCamera.h>
#include <vtkPVDataInformation.h>
#include <vtkSMPropertyHelper.h>
#include <vtkSMRenderViewProxy.h>
#include <vtkSMSettings.h>
#include <vtkSMSourceProxy.h>

#include <QApplication>
#include <QWidget>

namespace outcrop
{
namespace
{

QVariantList listOf(Vec3 point)
{
  return { point.x, point.y, point.z };
}

/// It makes the model about a fifth as high as it is wide.
double zScaleFor(const Box& box)
{
  const double wanted = 0.22 * std::max(box.size().x, box.size().y) / box.size().z;
  double scale = 1;
  for (const double round : { 2, 3, 5, 10, 20 })
  {
    scale = round <= wanted ? round : scale;
  }
  return scale;
}

double wellTopDepthFor(const Box& rock)
{
  return std::floor(-rock.high.z - 0.25 * rock.size().z);
}

/// From above and a southern side, with the model's length nearly across the view.
Vec3 sideToSeeFrom(const std::vector<Vec3>& points, Vec3 middle, double up)
{
  Vec3 moments{};
  for (const Vec3 point : points)
  {
    const Vec3 way = point - middle;
    moments += Vec3{ way.x * way.x, way.y * way.y, way.x * way.y };
  }
  const double lengthwise = std::atan2(2 * moments.z, moments.x - moments.y) / 2;
  const double angle = lengthwise - radians(90) + radians(lengthwise > radians(20) ? -25 : 25);
  return { std::cos(angle) * std::cos(radians(36)), std::sin(angle) * std::cos(radians(36)),
    up * std::sin(radians(36)) };
}

/// As near as keeps the points in sight, and the legend's side free.
void frameTilted(pqRenderView* view, const std::vector<Vec3>& points, double up)
{
  Box box;
  std::for_each(points.begin(), points.end(), [&](Vec3 point) { box.add(point); });
  const Vec3 back = sideToSeeFrom(points, box.centre(), up);
  const Vec3 right = cross(Vec3{ 0, 0, up }, back) / length(cross(Vec3{ 0, 0, up }, back));
  const Vec3 upwards = cross(back, right);
  const double slope =
    std::tan(radians(vtkSMPropertyHelper(view->getProxy(), "CameraViewAngle").GetAsDouble() / 2));
  // Of the planes that bound the view's middle part, where each must be to pass all points.
  const Vec3 slopes{ 0.78 * slope * aspectOf(view), 0.8 * slope, 0 };
  Box reach;
  for (const Vec3 point : points)
  {
    const Vec3 way = point - box.centre();
    const Vec3 across{ dot(way, right), dot(way, upwards), 0 };
    reach.high = max(reach.high, across + slopes * dot(way, back));
    reach.low = min(reach.low, across - slopes * dot(way, back));
  }
  const double distance = std::max(reach.size().x / slopes.x, reach.size().y / slopes.y) / 2;
  const Vec3 focus = box.centre() + right * reach.centre().x + upwards * reach.centre().y;
  setProperties(view->getProxy(),
    { { "CameraFocalPoint", listOf(focus) }, { "CameraPosition", listOf(focus + back * distance) },
      { "CameraViewUp", listOf({ 0, 0, up }) }, { "CameraParallelScale", distance * slope },
      { "CenterOfRotation", listOf(box.centre()) } });
}

/// The Axes Grid would write a northing as 5.93e+6.
void suggestPlainAxes(pqRenderView* view, const Box& box)
{
  vtkSMProxy* axes = vtkSMPropertyHelper(view->getProxy(), "AxesGrid", true).GetAsProxy();
  if (axes && largest(absolute(box.centre())) >= 1e6 && std::min(box.size().x, box.size().y) > 20)
  {
    constexpr int fixed = 2;
    suggestProperties(axes,
      { { "XAxisNotation", fixed }, { "XAxisPrecision", 0 }, { "YAxisNotation", fixed },
        { "YAxisPrecision", 0 } });
  }
}

} // namespace

Box boundsOf(pqOutputPort* port)
{
  const double* ends = port->getDataInformation()->GetBounds();
  return ends[0] <= ends[1] ? Box{ { ends[0], ends[2], ends[4] }, { ends[1], ends[3], ends[5] } }
                            : Box();
}

double aspectOf(pqRenderView* view)
{
  QApplication::sendPostedEvents(nullptr, QEvent::LayoutRequest);
  return std::max(view->widget()->width(), 1) / std::max<double>(view->widget()->height(), 1);
}

void dressDisplay(pqDataRepresentation* shown)
{
  if (!shown)
  {
    return;
  }
  vtkSMProxy* proxy = shown->getProxy();
  if (const QString kind = textOf(proxy, "Representation"); kind == "Map")
  {
    suggestProperties(proxy, { { "Ambient", 1 }, { "Diffuse", 0 } });
  }
  else if (kind == "Reservoir" || kind == "Cross Section")
  {
    suggestProperties(proxy,
      { { "Ambient", 0.45 }, { "Diffuse", 0.62 }, { "ReservoirDate", 1 }, { "MagnifyLines", 1 } });
    if (!vtkSMSettings::GetInstance()->HasSetting(
          qPrintable(QString(".representations.%1.EdgeColor").arg(proxy->GetXMLName()))))
    {
      suggestProperties(proxy, { { "ReservoirLineContrast", 1 } });
    }
  }
  colorAsField(shown);
}

void includeLaterWells(pqPipelineSource* source)
{
  if (isCase(source) &&
    vtkSMPropertyHelper(source->getProxy(), "IncludeLaterWells").GetAsInt() == 0)
  {
    const pqProxy::ModifiedState state = source->modifiedState();
    suggestProperties(source->getProxy(), { { "IncludeLaterWells", 1 } });
    source->setModifiedState(state);
    source->updatePipeline();
  }
}

void keepWidthInSight(pqRenderView* view, double aspectBefore)
{
  vtkSMRenderViewProxy* proxy = view->getRenderViewProxy();
  if (const double factor = std::min(aspectBefore, 1.8) / std::min(aspectOf(view), 1.8); factor > 1)
  {
    proxy->GetActiveCamera()->Dolly(1 / factor);
    proxy->GetActiveCamera()->SetParallelScale(
      proxy->GetActiveCamera()->GetParallelScale() * factor);
    proxy->SynchronizeCameraProperties();
    view->render();
  }
}

void showFirstPicture(pqPipelineSource* source, pqRenderView* view)
{
  const QList<pqOutputPort*> shown = portsShownIn(view);
  pqDataRepresentation* grid = source->getRepresentation(0, view);
  const Box box = boundsOf(source->getOutputPort(0));
  if (!grid || box.empty())
  {
    return;
  }
  dressDisplay(grid);
  includeLaterWells(source);
  levelWellHeads(view);
  const auto isOwn = [&](pqOutputPort* port)
  {
    return port->getSource() == source ||
      textOf(port->getRepresentation(view)->getProxy(), "Representation") == "Wells";
  };
  if (!std::all_of(shown.begin(), shown.end(), isOwn))
  {
    return;
  }
  const double own = vtkSMPropertyHelper(grid->getProxy(), "Scale").GetAsDouble(2);
  const double scale = own != 1 ? own : zScaleFor(box);
  readDepthOnAxes(grid);
  setZScale(view, scale);
  suggestPlainAxes(view, box);
  std::vector<Vec3> points;
  for (const QStringList& point : pointsOf(source->getOutputPort(0)))
  {
    points.push_back(
      { point.value(0).toDouble(), point.value(1).toDouble(), point.value(2).toDouble() * scale });
  }
  points.push_back({ box.centre().x, box.centre().y, -wellTopDepthFor(box) * scale });
  setProperties(view->getProxy(), { { "InteractionMode", "3D" } });
  frameTilted(view, points, isDepthPositive(source) ? -1 : 1);
}

void levelWellHeads(pqRenderView* view)
{
  const QList<pqOutputPort*> shown = portsShownIn(view);
  Box rock;
  for (pqOutputPort* port : shown)
  {
    if (pqPipelineSource* source = caseOf(port->getSource()))
    {
      rock.add(boundsOf(source->getOutputPort(0)));
    }
  }
  for (pqOutputPort* port : shown)
  {
    if (!rock.empty() && rock.high.z < 0 &&
      textOf(port->getRepresentation(view)->getProxy(), "Representation") == "Wells")
    {
      suggestProperties(
        port->getRepresentation(view)->getProxy(), { { "WellTopDepth", wellTopDepthFor(rock) } });
    }
  }
}

void frameFlat(pqRenderView* view, const Box& box, Vec3 sight, Vec3 up, double margin)
{
  setProperties(
    view->getProxy(), { { "InteractionMode", "2D" }, { "OrientationAxesVisibility", 0 } });
  const double aspect = aspectOf(view);
  // Labels need their pixels, however small the view.
  const auto shareOf = [&](int pixels, double forLabels)
  { return std::max(1 - 2 * std::max(margin, forLabels / std::max(pixels, 1)), 0.3); };
  const double half =
    std::max(dot(absolute(up), box.size()) / shareOf(view->widget()->height(), 30),
      dot(absolute(cross(sight, up)), box.size()) / aspect / shareOf(view->widget()->width(), 66)) /
    2;
  setProperties(view->getProxy(),
    { { "CameraParallelProjection", 1 }, { "CameraFocalPoint", listOf(box.centre()) },
      { "CameraPosition", listOf(box.centre() - sight * (2 * length(box.size()))) },
      { "CameraViewUp", listOf(up) }, { "CameraParallelScale", half },
      { "CenterOfRotation", listOf(box.centre()) } });
  view->render();
}

} // namespace outcrop
