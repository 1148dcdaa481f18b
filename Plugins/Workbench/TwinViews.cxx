#include "TwinViews.h"

#include "CaseQuestions.h"
#include "FieldColors.h"
#include "FirstPicture.h"
#include "ProxyEdits.h"
#include "ViewPlaces.h"
#include "ZScale.h"

#include <pqActiveObjects.h>
#include <pqAnimationScene.h>
#include <pqDataRepresentation.h>
#include <pqLinksModel.h>
#include <pqOutputPort.h>
#include <pqPipelineSource.h>
#include <pqRenderView.h>
#include <pqUndoStack.h>
#include <vtkSMProperty.h>
#include <vtkSMPropertyHelper.h>
#include <vtkSMRenderViewProxy.h>
#include <vtkSMSessionProxyManager.h>
#include <vtkSMTrace.h>

#include <array>

namespace outcrop
{
namespace
{

constexpr std::array linkedProperties{ "ColorArrayName", "LookupTable", "Scale", "ReservoirFilter",
  "ReservoirIRange", "ReservoirJRange", "ReservoirKRange", "ReservoirISlices", "ReservoirJSlices",
  "ReservoirKSlices", "ReservoirTernary", "ReservoirWireframe", "ReservoirSmoothing" };

QString linkName(const QString& start)
{
  QString name = start;
  for (int number = 2;
       pqActiveObjects::instance().proxyManager()->GetRegisteredLink(qPrintable(name)); ++number)
  {
    name = start + QString::number(number);
  }
  return name;
}

QString pythonText(QString words)
{
  return "'" + words.replace('\\', "\\\\").replace('\'', "\\'").replace('\n', "\\n") + "'";
}

/// ParaView does not trace links between properties.
void linkDisplays(pqDataRepresentation* first, pqDataRepresentation* second)
{
  pqLinksModel* links = pqApplicationCore::instance()->getLinksModel();
  QStringList names;
  for (const char* name : linkedProperties)
  {
    second->getProxy()->GetProperty(name)->Copy(first->getProxy()->GetProperty(name));
    links->addPropertyLink(linkName(name), first->getProxy(), name, second->getProxy(), name);
    names << pythonText(name);
  }
  second->getProxy()->UpdateVTKObjects();
  const auto display = [](pqDataRepresentation* shown)
  {
    return QString("GetRepresentation(FindSource(%1), FindView(%2)).SMProxy")
      .arg(pythonText(shown->getInput()->getSMName()), pythonText(shown->getView()->getSMName()));
  };
  const QString script = QString(
    "# link the filters and the colours\n"
    "first = %1\nsecond = %2\n"
    "for name in (%3):\n"
    "    link = servermanager.vtkSMPropertyLink()\n"
    "    for display in (first, second):\n"
    "        link.AddLinkedProperty(display, name, link.INPUT)\n"
    "        link.AddLinkedProperty(display, name, link.OUTPUT)\n"
    "    second.GetProperty(name).Copy(first.GetProperty(name))\n"
    "    servermanager.ProxyManager().RegisterLink(name + second.GetGlobalIDAsString(), link)\n"
    "second.UpdateVTKObjects()")
                           .arg(display(first), display(second), names.join(", "));
  SM_SCOPED_TRACE(TraceText).arg(script.toUtf8().constData());
}

/// With the name of what it shows, the same Z scale, and a linked camera.
pqRenderView* addTwinView(
  pqRenderView* from, pqOutputPort* grid, pqPipelineSource* wells, Qt::Orientation way)
{
  auto* view = qobject_cast<pqRenderView*>(splitOff(from, "RenderView", way, 0.5));
  showIn(view, grid);
  showIn(view, wells->getOutputPort(1));
  levelWellHeads(view);
  setZScale(view, zScaleOf(from));
  view->rename(grid->getSource()->getSMName());
  {
    // Or else the link would pass on the new view's camera, if that is drawn first.
    SM_SCOPED_TRACE(PropertiesModified).arg("proxy", view->getProxy());
    from->getRenderViewProxy()->SynchronizeCameraProperties();
    for (const char* name :
      { "CameraPosition", "CameraFocalPoint", "CameraViewUp", "CameraViewAngle",
        "CameraParallelScale", "CameraParallelProjection", "CenterOfRotation" })
    {
      view->getProxy()->GetProperty(name)->Copy(from->getProxy()->GetProperty(name));
    }
    view->getProxy()->UpdateVTKObjects();
  }
  pqApplicationCore::instance()->getLinksModel()->addCameraLink(
    linkName("Cameras"), from->getProxy(), view->getProxy());
  from->render();
  return view;
}

/// For the last, as nothing has changed at the first.
void leaveFirstStep(pqPipelineSource* source, pqView* view)
{
  const std::vector<double> times =
    vtkSMPropertyHelper(source->getProxy(), "TimestepValues", true).GetDoubleArray();
  pqAnimationScene* scene = sceneOf(source->getServer());
  if (scene && times.size() > 1 &&
    vtkSMPropertyHelper(view->getProxy(), "ViewTime").GetAsDouble() <= times.front())
  {
    setProperties(scene->getProxy(), { { "AnimationTime", times.back() } });
  }
}

} // namespace

void showSideBySide(pqPipelineSource* first, pqPipelineSource* second, pqRenderView* from)
{
  BEGIN_UNDO_SET("Compare Two Runs");
  pqDataRepresentation* shown = showIn(from, first->getOutputPort(0));
  for (pqOutputPort* port : portsShownIn(from))
  {
    if (port->getSource() == second)
    {
      setProperties(port->getRepresentation(from)->getProxy(), { { "Visibility", 0 } });
    }
  }
  includeLaterWells(second);
  pqRenderView* view = addTwinView(from, second->getOutputPort(0), second, Qt::Horizontal);
  linkDisplays(shown, second->getRepresentation(0, view));
  dressDisplay(second->getRepresentation(0, view));
  END_UNDO_SET();
}

QList<pqPipelineSource*> casesBeside(pqPipelineSource* source, pqView* view)
{
  QList<pqPipelineSource*> all{ source };
  for (pqView* other : viewsBeside(view))
  {
    for (pqOutputPort* port : portsShownIn(other))
    {
      if (isCase(port->getSource()) && port->getPortNumber() == 0 &&
        !all.contains(port->getSource()))
      {
        all << port->getSource();
      }
    }
  }
  return all;
}

void showDifference(pqPipelineSource* source, pqRenderView* from)
{
  std::vector<std::pair<const char*, pqOutputPort*>> inputs{ { "Input",
    source->getOutputPort(0) } };
  if (pqPipelineSource* other = casesBeside(source, from).value(1))
  {
    inputs.emplace_back("Base", other->getOutputPort(0));
  }
  else
  {
    leaveFirstStep(source, from);
  }
  BEGIN_UNDO_SET("Show a Difference");
  pqPipelineSource* change = addSource("filters", "CaseDifference", {}, inputs, {});
  pqRenderView* view = addTwinView(
    from, change->getOutputPort(0), source, inputs.size() > 1 ? Qt::Vertical : Qt::Horizontal);
  pqDataRepresentation* shown = change->getRepresentation(0, view);
  colorLike(shown, source->getRepresentation(0, from));
  dressDisplay(shown);
  followArrayOf(shown, source->getRepresentation(0, from));
  END_UNDO_SET();
}

} // namespace outcrop
