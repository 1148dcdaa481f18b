#include "CaseViews.h"

#include "CaseQuestions.h"
#include "FieldColors.h"
#include "FirstPicture.h"
#include "ProxyEdits.h"
#include "ZScale.h"

#include <pqActiveObjects.h>
#include <pqApplicationCore.h>
#include <pqDataRepresentation.h>
#include <pqLinksModel.h>
#include <pqObjectBuilder.h>
#include <pqOutputPort.h>
#include <pqPipelineSource.h>
#include <pqRenderView.h>
#include <pqServerManagerModel.h>
#include <pqUndoStack.h>
#include <vtkSMParaViewPipelineControllerWithRendering.h>
#include <vtkSMProperty.h>
#include <vtkSMPropertyHelper.h>
#include <vtkSMRenderViewProxy.h>
#include <vtkSMSessionProxyManager.h>
#include <vtkSMSourceProxy.h>
#include <vtkSMTrace.h>
#include <vtkSMViewLayoutProxy.h>
#include <vtkSMViewProxy.h>

#include <QFileInfo>
#include <QTabWidget>

#include <array>

namespace outcrop
{
namespace
{

/// The annotation of a view or a source that says what it was opened for. A state file keeps it.
constexpr const char* roleKey = "OutcropRole";

constexpr std::array linkedProperties{ "ColorArrayName", "LookupTable", "Scale", "ReservoirFilter",
  "ReservoirIRange", "ReservoirJRange", "ReservoirKRange", "ReservoirISlices", "ReservoirJSlices",
  "ReservoirKSlices", "ReservoirTernary", "ReservoirWireframe", "ReservoirSmoothing" };

template <typename Item>
Item* withRole(const QString& role)
{
  for (Item* item : pqApplicationCore::instance()->getServerManagerModel()->findItems<Item*>())
  {
    if (vtkSMProxy* proxy = item->getProxy();
        proxy->HasAnnotation(roleKey) && proxy->GetAnnotation(roleKey) == role)
    {
      return item;
    }
  }
  return nullptr;
}

pqView* splitOff(pqView* from, const char* kind, Qt::Orientation way, double shareLeft)
{
  auto* space = qobject_cast<pqRenderView*>(from);
  const double aspect = space ? aspectOf(space) : 0;
  pqView* view = addViewBeside(from, kind, way, shareLeft);
  if (space)
  {
    keepWidthInSight(space, aspect);
  }
  return view;
}

/// Charts go below a view, and sections beside it.
pqView* sideView(const char* role, const char* kind, pqView* from)
{
  auto* view = withRole<pqView>(role);
  if (!view)
  {
    const bool isChart = kind == QString("XYChartView");
    view = splitOff(from, kind, isChart ? Qt::Vertical : Qt::Horizontal, isChart ? 0.55 : 0.42);
    view->getProxy()->SetAnnotation(roleKey, role);
  }
  return view;
}

/// It is made the active view, which brings its tab to the front.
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
  for (QWidget* page = view->widget(); page; page = page->parentWidget())
  {
    if (auto* tabs = qobject_cast<QTabWidget*>(page->parent() ? page->parent()->parent() : nullptr))
    {
      tabs->setCurrentWidget(page);
    }
  }
  active.setActiveView(view);
  return qobject_cast<pqRenderView*>(view);
}

void removeSource(pqPipelineSource* source)
{
  if (source && source->getNumberOfConsumers() == 0)
  {
    pqApplicationCore::instance()->getObjectBuilder()->destroy(source);
  }
}

void showChart(pqView* chart, pqPipelineSource* table, const QString& title)
{
  // The kind of its lines goes by the curves in the active view.
  pqActiveObjects& active = pqActiveObjects::instance();
  pqView* before = active.activeView();
  active.setActiveView(chart);
  showIn(chart, table->getOutputPort(0));
  active.setActiveView(before);
  // ParaView would take braces for a format.
  setProperties(
    chart->getProxy(), { { "ChartTitle", QString(title).replace("{", "{{").replace("}", "}}") } });
  chart->resetDisplay();
  chart->render();
}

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

} // namespace

void showWellSection(
  pqOutputPort* grid, pqOutputPort* wells, const QString& well, pqRenderView* from)
{
  BEGIN_UNDO_SET("Show a Well");
  includeLaterWells(wells->getSource());
  auto* view = qobject_cast<pqRenderView*>(sideView("Well Section", "RenderView", from));
  auto* earlier = withRole<pqPipelineSource>("Well Section");
  QStringList tracks;
  for (const char* name : { "PORO", "PERMX", "SOIL", "SWAT" })
  {
    if (cellArrayOf(grid, name) && tracks.size() < 3)
    {
      tracks << name;
    }
  }
  pqPipelineSource* section = addSource("filters", "WellSection", "Section " + well,
    { { "Input", grid }, { "Wells", wells } },
    { { "WellNames", QStringList{ well } }, { "Tracks", tracks } });
  section->getProxy()->SetAnnotation(roleKey, "Well Section");
  if (earlier)
  {
    // The user's choice of tracks goes on to the next well.
    SM_SCOPED_TRACE(PropertiesModified).arg("proxy", section->getProxy());
    section->getProxy()->GetProperty("Tracks")->Copy(earlier->getProxy()->GetProperty("Tracks"));
    section->getProxy()->UpdateVTKObjects();
    earlier->getProxy()->RemoveAnnotation(roleKey);
  }
  for (pqOutputPort* other : portsShownIn(view))
  {
    setProperties(
      other->getRepresentation(view)->getProxy(), { { "Visibility", other == grid ? 1 : 0 } });
  }
  pqDataRepresentation* shown = showIn(view, grid);
  {
    SM_SCOPED_TRACE(PropertiesModified).arg("proxy", shown->getProxy());
    vtkSMPropertyHelper(shown->getProxy(), "SectionSurface").Set(section->getProxy());
  }
  setProperties(shown->getProxy(),
    { { "Representation", "Cross Section" }, { "SectionShape", "Surface" },
      { "SectionWireframe", 1 }, { "SectionLabelSize", 11 }, { "Ambient", 1 }, { "Diffuse", 0 },
      { "LineWidth", 0.5 }, { "MagnifyLines", 1 },
      { "EdgeColor", QVariantList{ 0.2, 0.2, 0.2 } } });
  removeSource(earlier);
  colorLike(shown, grid->getRepresentation(from));
  section->updatePipeline();
  if (const Box box = boundsOf(section->getOutputPort(0)); box.size().z > 0)
  {
    const double wanted = 0.9 * box.size().x / box.size().z / aspectOf(view);
    const double unit = std::pow(10, std::floor(std::log10(wanted)));
    const Vec3 scale{ 1, 1, std::floor(wanted / unit) * unit };
    setZScale(view, scale.z);
    frameFlat(view, { box.low * scale, box.high * scale }, { 0, 1, 0 }, { 0, 0, 1 }, 0.09);
  }
  END_UNDO_SET();
}

QString summaryFileOf(pqPipelineSource* source)
{
  if (vtkSMProperty* file = source ? source->getProxy()->GetProperty("SummaryFile") : nullptr)
  {
    source->getProxy()->UpdatePropertyInformation(file);
    return textOf(source->getProxy(), "SummaryFile");
  }
  return {};
}

void showCurves(pqPipelineSource* source, const QString& well, pqView* from)
{
  BEGIN_UNDO_SET("Show Curves");
  pqView* chart = sideView("Curves", "XYChartView", from);
  const QString file = summaryFileOf(source);
  const QString role = "Curves " + well;
  for (pqOutputPort* port : portsShownIn(chart))
  {
    vtkSMProxy* other = port->getSourceProxy();
    if (other->HasAnnotation(roleKey) &&
      (other->GetAnnotation(roleKey) != role || textOf(other, "FileName") == file))
    {
      removeSource(port->getSource());
    }
  }
  pqPipelineSource* curves = addSource("sources", "EclipseSummaryReader",
    QFileInfo(file).completeBaseName() + ' ' + (well.isEmpty() ? "Field" : well), {},
    { { "FileName", file }, { "Vectors", QStringList{ well.isEmpty() ? "F*" : "W*:" + well } } });
  curves->getProxy()->SetAnnotation(roleKey, role.toUtf8().constData());
  showChart(chart, curves, well.isEmpty() ? QObject::tr("Field") : well);
  END_UNDO_SET();
}

void showCellHistory(
  pqOutputPort* grid, const QList<int>& cellAndGrid, const QString& array, pqView* from)
{
  BEGIN_UNDO_SET("Show a Cell's History");
  pqView* chart = sideView("Curves", "XYChartView", from);
  for (pqOutputPort* port : portsShownIn(chart))
  {
    if (port->getSourceProxy()->HasAnnotation(roleKey))
    {
      removeSource(port->getSource());
    }
  }
  const QString name =
    QObject::tr("Cell %1, %2, %3").arg(cellAndGrid[0]).arg(cellAndGrid[1]).arg(cellAndGrid[2]);
  pqPipelineSource* history = addSource("filters", "CellHistory", name, { { "Input", grid } },
    { { "Cell", QVariantList{ cellAndGrid[0], cellAndGrid[1], cellAndGrid[2] } },
      { "Grid", cellAndGrid[3] }, { "Arrays", QStringList{ array } } });
  history->getProxy()->SetAnnotation(roleKey, "Cell History");
  showChart(chart, history, name);
  END_UNDO_SET();
}

void showMap(pqOutputPort* grid)
{
  BEGIN_UNDO_SET("Show a Map");
  pqRenderView* view = mapView();
  removeSource(withRole<pqPipelineSource>("Map"));
  const bool hasPores = cellArrayOf(grid, "PORV") || cellArrayOf(grid, "PORO");
  const char* quantity = hasPores && cellArrayOf(grid, "SOIL")
    ? "Oil Column"
    : (hasPores && cellArrayOf(grid, "SGAS") ? "Gas Column" : "Top");
  pqPipelineSource* map =
    addSource("filters", "ReservoirMap", {}, { { "Input", grid } }, { { "Quantity", quantity } });
  map->getProxy()->SetAnnotation(roleKey, "Map");
  pqActiveObjects::instance().setActiveSource(map);
  dressDisplay(showIn(view, map->getOutputPort(0)));
  if (Box box = boundsOf(map->getOutputPort(0)); !box.empty())
  {
    // Room for the legend.
    box.high.x += 0.2 * box.size().x;
    frameFlat(view, box, { 0, 0, -1 }, { 0, 1, 0 }, 0.05);
  }
  END_UNDO_SET();
}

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

void showDifference(pqPipelineSource* source, pqRenderView* from)
{
  std::vector<std::pair<const char*, pqOutputPort*>> inputs{ { "Input",
    source->getOutputPort(0) } };
  vtkSMViewLayoutProxy* layout = vtkSMViewLayoutProxy::FindLayout(from->getViewProxy());
  for (pqPipelineSource* other : sourcesOfKind({ "EclipseReader", "SampleReservoir" }))
  {
    for (pqView* view : other->getOutputPort(0)->getViews())
    {
      if (other != source && inputs.size() == 1 && layout &&
        layout->ContainsView(view->getViewProxy()) &&
        portsShownIn(view).contains(other->getOutputPort(0)))
      {
        inputs.emplace_back("Base", other->getOutputPort(0));
      }
    }
  }
  BEGIN_UNDO_SET("Show a Difference");
  pqPipelineSource* change = addSource("filters", "CaseDifference", {}, inputs, {});
  pqRenderView* view = addTwinView(
    from, change->getOutputPort(0), source, inputs.size() > 1 ? Qt::Vertical : Qt::Horizontal);
  pqDataRepresentation* shown = change->getRepresentation(0, view);
  colorLike(shown, source->getRepresentation(0, from));
  dressDisplay(shown);
  END_UNDO_SET();
}

} // namespace outcrop
