#include "CaseViews.h"

#include "CaseQuestions.h"
#include "FieldColors.h"
#include "FirstPicture.h"
#include "ProxyEdits.h"
#include "TwinViews.h"
#include "ViewPlaces.h"
#include "ZScale.h"

#include <pqActiveObjects.h>
#include <pqApplicationCore.h>
#include <pqDataRepresentation.h>
#include <pqObjectBuilder.h>
#include <pqOutputPort.h>
#include <pqPipelineSource.h>
#include <pqRenderView.h>
#include <pqUndoStack.h>
#include <vtkSMProperty.h>
#include <vtkSMPropertyHelper.h>
#include <vtkSMSourceProxy.h>
#include <vtkSMTrace.h>
#include <vtkSMTransferFunctionManager.h>

#include <QFileInfo>
#include <QWidget>

namespace outcrop
{
namespace
{

constexpr const char* wellStep = "Show a Well";
constexpr const char* mapStep = "Show a Map";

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

void addCurves(pqView* chart, const QString& file, const QString& well)
{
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
}

void frameSection(pqRenderView* view, pqPipelineSource* section)
{
  section->updatePipeline();
  if (Box box = boundsOf(section->getOutputPort(0)); box.size().z > 0)
  {
    // Room for the legend.
    box.low.z -= box.size().z * 60 / std::max(view->widget()->height() - 160, 120);
    const double wanted = 0.9 * box.size().x / box.size().z / aspectOf(view);
    const double power = std::pow(10, std::floor(std::log10(wanted)));
    const double unit = wanted < 3 * power ? power / 5 : power;
    const Vec3 scale{ 1, 1, std::floor(wanted / unit) * unit };
    setZScale(view, scale.z);
    frameFlat(view, { box.low * scale, box.high * scale }, { 0, 1, 0 }, { 0, 0, 1 }, 0.09);
  }
}

void frameMap(pqRenderView* view, pqPipelineSource* map)
{
  map->updatePipeline();
  if (Box box = boundsOf(map->getOutputPort(0)); !box.empty())
  {
    // Room for the legend.
    box.high.x += 0.2 * box.size().x;
    frameFlat(view, box, { 0, 0, -1 }, { 0, 1, 0 }, 0.05);
  }
}

/// The grid, or a new filter with its display's condition.
pqOutputPort* cellsToMap(pqOutputPort* grid, pqDataRepresentation* shown)
{
  const QString condition = shown ? textOf(shown->getProxy(), "ReservoirFilter") : QString();
  if (condition.isEmpty())
  {
    return grid;
  }
  std::vector<std::pair<const char*, pqOutputPort*>> inputs{ { "Input", grid } };
  if (pqOutputPort* shapes = inputOf(shown->getProxy(), "ReservoirFilterShapes"))
  {
    inputs.emplace_back("Shapes", shapes);
  }
  pqPipelineSource* cells =
    addSource("filters", "ReservoirFilter", "Mapped Cells", inputs, { { "Condition", condition } });
  cells->getProxy()->SetAnnotation(roleKey, "Mapped Cells");
  return cells->getOutputPort(0);
}

Settings usualMap(pqOutputPort* grid, pqDataRepresentation* shown)
{
  if (const QString array = shown ? colorArrayOf(shown) : QString();
      isDifference(grid) && cellArrayOf(grid, array))
  {
    return { { "Quantity", "Mean" }, { "Array", array } };
  }
  const bool hasPores =
    !isDifference(grid) && (cellArrayOf(grid, "PORV") || cellArrayOf(grid, "PORO"));
  return { { "Quantity",
    hasPores && cellArrayOf(grid, "SOIL")
      ? "Oil Column"
      : (hasPores && cellArrayOf(grid, "SGAS") ? "Gas Column" : "Top") } };
}

} // namespace

void showWellSection(
  pqOutputPort* grid, pqOutputPort* wells, const QString& well, pqRenderView* from)
{
  BEGIN_UNDO_SET(wellStep);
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
      { "SectionWireframe", 1 }, { "SectionLabelSize", 11 }, { "SectionDate", 1 }, { "Ambient", 1 },
      { "Diffuse", 0 }, { "LineWidth", 0.5 }, { "MagnifyLines", 1 },
      { "EdgeColor", QVariantList{ 0.2, 0.2, 0.2 } } });
  removeSource(earlier);
  colorLike(shown, grid->getRepresentation(from));
  colorAsField(shown);
  vtkNew<vtkSMTransferFunctionManager>()->UpdateScalarBars(view->getProxy(),
    vtkSMTransferFunctionManager::HIDE_UNUSED_SCALAR_BARS |
      vtkSMTransferFunctionManager::SHOW_USED_SCALAR_BARS);
  frameSection(view, section);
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
  for (pqPipelineSource* run : casesBeside(source, from))
  {
    const QString file = summaryFileOf(run);
    if (!file.isEmpty() &&
      (run == source || well.isEmpty() ||
        valuesOf(run->getOutputPort(1), "WellName").contains(well)))
    {
      addCurves(chart, file, well);
    }
  }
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

void showMap(pqOutputPort* grid, pqRenderView* from)
{
  // The selection may be the last map, which is about to go.
  if (grid->getSource() == withRole<pqPipelineSource>("Mapped Cells"))
  {
    grid = inputOf(grid->getSourceProxy());
  }
  pqDataRepresentation* shown =
    grid->getRepresentation(grid->getRepresentation(from) ? from : grid->getViews().value(0, from));
  BEGIN_UNDO_SET(mapStep);
  pqRenderView* view = mapView();
  for (const char* role : { "Map", "Mapped Cells" })
  {
    if (auto* earlier = withRole<pqPipelineSource>(role))
    {
      earlier->getProxy()->RemoveAnnotation(roleKey);
      if (pqDataRepresentation* flat = earlier->getRepresentation(0, view))
      {
        setProperties(flat->getProxy(), { { "Visibility", 0 } });
      }
      removeSource(earlier);
    }
  }
  vtkNew<vtkSMTransferFunctionManager>()->UpdateScalarBars(
    view->getProxy(), vtkSMTransferFunctionManager::HIDE_UNUSED_SCALAR_BARS);
  pqPipelineSource* map = addSource(
    "filters", "ReservoirMap", {}, { { "Input", cellsToMap(grid, shown) } }, usualMap(grid, shown));
  map->getProxy()->SetAnnotation(roleKey, "Map");
  pqActiveObjects::instance().setActiveSource(map);
  dressDisplay(showIn(view, map->getOutputPort(0)));
  frameMap(view, map);
  END_UNDO_SET();
}

void frameAgainAfter(const QString& step)
{
  const char* role = step == wellStep ? "Well Section" : "Map";
  auto* view = withRole<pqRenderView>(role);
  auto* source = withRole<pqPipelineSource>(role);
  if ((step == wellStep || step == mapStep) && view && source)
  {
    BEGIN_UNDO_EXCLUDE();
    step == wellStep ? frameSection(view, source) : frameMap(view, source);
    for (pqOutputPort* port : portsShownIn(view))
    {
      keepFieldColors(port->getRepresentation(view), true);
    }
    END_UNDO_EXCLUDE();
  }
}

} // namespace outcrop
