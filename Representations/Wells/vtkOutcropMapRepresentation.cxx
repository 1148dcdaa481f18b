#include "Representations/Wells/vtkOutcropMapRepresentation.h"

#include "Core/Common/RoundNumbers.h"
#include "Core/Common/Text.h"
#include "Filters/Common/ArrayValues.h"
#include "Filters/Reservoir/CaseFields.h"
#include "Filters/Reservoir/CaseSteps.h"
#include "Representations/Overlay/LineActor.h"
#include "Representations/Reservoir/ReservoirLegends.h"
#include "Representations/Wells/MapFurniture.h"
#include "Representations/Wells/WellHeads.h"

#include <vtkCellDataToPointData.h>
#include <vtkContourFilter.h>
#include <vtkExtractCells.h>
#include <vtkIdList.h>
#include <vtkObjectFactory.h>
#include <vtkPVRenderView.h>
#include <vtkPointData.h>
#include <vtkStripper.h>
#include <vtkUnstructuredGrid.h>

using namespace outcrop;

vtkStandardNewMacro(vtkOutcropMapRepresentation);

namespace
{

struct Isoline
{
  std::vector<Vec3> points;
  double value;
};

/// The model covers only a part of the squares at a raster's rim, so their columns and sums fall
/// off, and would give a bundle of lines.
vtkSmartPointer<vtkDataSet> withoutRim(vtkDataSet& map)
{
  const std::vector<double> spacing = reservoir::fieldRows<double, double>(map, "Spacing");
  if (spacing.empty() || !(spacing[0] > 0))
  {
    return &map;
  }
  std::vector<int> uses(map.GetNumberOfPoints());
  const vtkNew<vtkIdList> corners;
  for (vtkIdType cell = 0; cell < map.GetNumberOfCells(); ++cell)
  {
    map.GetCellPoints(cell, corners);
    std::for_each(corners->begin(), corners->end(), [&](vtkIdType id) { ++uses[id]; });
  }
  const vtkNew<vtkIdList> inner;
  for (vtkIdType cell = 0; cell < map.GetNumberOfCells(); ++cell)
  {
    map.GetCellPoints(cell, corners);
    if (std::all_of(corners->begin(), corners->end(), [&](vtkIdType id) { return uses[id] >= 4; }))
    {
      inner->InsertNextId(cell);
    }
  }
  const vtkNew<vtkExtractCells> extractor;
  extractor->SetInputData(&map);
  extractor->SetCellList(inner);
  extractor->Update();
  return extractor->GetOutput();
}

/// The longest first.
std::vector<Isoline> isolinesOf(vtkDataSet& map, const ArrayChoice& array, double spacing)
{
  const MeshBlocks blocks = meshBlocks(&map);
  auto* values = vtkDataArray::SafeDownCast(array.in(map));
  if (!values || values->GetNumberOfComponents() != 1 ||
    array.association > vtkDataObject::FIELD_ASSOCIATION_CELLS)
  {
    return {};
  }
  const auto [low, high] = rangeOf(blocks, array, 0);
  if (!(high - low > 1e-6 * std::abs(high)))
  {
    return {};
  }
  spacing = spacing > (high - low) / 500 ? spacing : roundStep((high - low) / 10);
  const vtkNew<vtkCellDataToPointData> smoother;
  smoother->SetInputData(&map);
  const vtkNew<vtkContourFilter> contours;
  contours->SetInputConnection(smoother->GetOutputPort());
  contours->SetInputArrayToProcess(
    0, 0, 0, vtkDataObject::FIELD_ASSOCIATION_POINTS, array.name.c_str());
  contours->ComputeNormalsOff();
  // One at the very end would follow the rounding of a flat part.
  const double first = std::floor(low / spacing + 0.02) + 1;
  for (int level = 0; (first + level) * spacing < high; ++level)
  {
    contours->SetValue(level, (first + level) * spacing);
  }
  const vtkNew<vtkStripper> joiner;
  joiner->SetInputConnection(contours->GetOutputPort());
  joiner->JoinContiguousSegmentsOn();
  joiner->Update();

  vtkPolyData& joined = *joiner->GetOutput();
  vtkDataArray* levels = joined.GetPointData()->GetArray(array.name.c_str());
  std::vector<Isoline> lines;
  const vtkNew<vtkIdList> ids;
  for (vtkIdType cell = 0; levels && cell < joined.GetNumberOfCells(); ++cell)
  {
    joined.GetCellPoints(cell, ids);
    Isoline line{};
    for (const vtkIdType id : *ids)
    {
      if (isFinite(toVec3(joined.GetPoint(id))))
      {
        line.points.push_back(toVec3(joined.GetPoint(id)));
        line.value = std::round(levels->GetComponent(id, 0) / spacing) * spacing + 0.0;
      }
    }
    if (line.points.size() > 1)
    {
      lines.push_back(std::move(line));
    }
  }
  std::stable_sort(lines.begin(), lines.end(),
    [](const Isoline& a, const Isoline& b) { return a.points.size() > b.points.size(); });
  return lines;
}

void paintIsolineValues(
  Canvas& canvas, const std::vector<Isoline>& lines, const Matrix& worldFromMap, int points)
{
  // Each gets one after its first stretch, and then more at a distance. These are in points.
  constexpr double toFirst = 70;
  constexpr double apart = 350;
  for (const Isoline& line : lines)
  {
    std::optional<Vec3> last;
    double left = toFirst;
    for (const Vec3 point : line.points)
    {
      const std::optional<Vec3> place = canvas.placeOf(worldFromMap.point(point));
      left -= place && last ? length(*place - *last) : 0;
      last = place;
      if (left < 0 && place &&
        canvas.text(text(line.value), *place, {}, { { 0, 0, 0 }, points }, { 8, 8, 0 }))
      {
        left = apart;
      }
    }
  }
}

} // namespace

struct vtkOutcropMapRepresentation::Drawn
{
  vtkSmartPointer<vtkDataSet> Map;
  std::vector<wells::Well> Heads;
  LineActor Faults;
  std::vector<Isoline> Isolines;
  LineActor IsolineActor;
  /// The array, its association and the spacing.
  std::optional<std::tuple<std::string, int, double>> IsolineSource;
};

vtkOutcropMapRepresentation::vtkOutcropMapRepresentation()
  : Shown(std::make_unique<Drawn>())
{
}

vtkOutcropMapRepresentation::~vtkOutcropMapRepresentation() = default;

void vtkOutcropMapRepresentation::TakeDrawn(vtkDataObject* data)
{
  Drawn& drawn = *this->Shown;
  const MeshBlocks all = meshBlocks(data);
  drawn.Map = all.blocks.empty() ? nullptr : all.blocks[0].data;
  drawn.IsolineSource.reset();
  drawn.Heads.clear();
  std::vector<LineActor::Line> traces;
  if (drawn.Map)
  {
    const double height = drawn.Map->GetBounds()[5];
    drawn.Heads = wells::headsOf(reservoir::fieldWells(*drawn.Map));
    for (wells::Well& head : drawn.Heads)
    {
      head.path[0].z = height;
    }
    for (const auto& [from, to] :
      reservoir::fieldRows<double, std::array<Vec3, 2>>(*drawn.Map, "FaultTraces"))
    {
      traces.push_back({ { { from.x, from.y, height }, { to.x, to.y, height } } });
    }
  }
  drawn.Faults.set(std::move(traces));
}

void vtkOutcropMapRepresentation::PrepareFrame(vtkView* view, const Matrix& worldFromData)
{
  Drawn& drawn = *this->Shown;
  vtkInformation* colors = this->GetInputArrayInformation(0);
  const char* name =
    drawn.Map && this->MapIsolines ? colors->Get(vtkDataObject::FIELD_NAME()) : nullptr;
  const ArrayChoice array{ name ? name : "", colors->Get(vtkDataObject::FIELD_ASSOCIATION()) };
  if (const std::tuple source(array.name, array.association, this->MapIsolineSpacing);
      drawn.IsolineSource != source)
  {
    drawn.IsolineSource = source;
    drawn.Isolines = array.name.empty()
      ? std::vector<Isoline>()
      : isolinesOf(*withoutRim(*drawn.Map), array, this->MapIsolineSpacing);
    std::vector<LineActor::Line> lines;
    lines.reserve(drawn.Isolines.size());
    for (const Isoline& line : drawn.Isolines)
    {
      lines.push_back({ line.points });
    }
    drawn.IsolineActor.set(std::move(lines));
  }
  vtkRenderer* renderer = view ? static_cast<vtkPVRenderView*>(view)->GetRenderer() : nullptr;
  drawn.IsolineActor.showIn(renderer, worldFromData, { 0.15, 0.15, 0.15 }, 1);
  drawn.Faults.showIn(
    this->MapFaults ? renderer : nullptr, worldFromData, { 0.4, 0.05, 0.05 }, 2.5);
}

void vtkOutcropMapRepresentation::Paint(Canvas& canvas, const Matrix& worldFromData)
{
  const Drawn& drawn = *this->Shown;
  if (!drawn.Map)
  {
    return;
  }
  const TextStyle& style = this->GetLabelStyle();
  if (this->MapScale && canvas.isFromAbove())
  {
    const Vec3 middle = toVec3(drawn.Map->GetCenter());
    paintScaleBar(
      canvas, worldFromData, middle, reservoir::fieldText(*drawn.Map, "LengthUnit"), style);
    paintNorth(canvas, worldFromData, middle, style);
    reservoir::paintDate(canvas, reservoir::dateOf(*drawn.Map), style.color);
  }
  if (this->MapWells)
  {
    // They stand on the map's colours, which are light.
    const TextStyle dark{ { 0, 0, 0 }, style.points };
    wells::paintHeads(canvas, drawn.Heads, worldFromData, this->Labels ? &dark : nullptr, true);
  }
  if (this->Labels)
  {
    paintIsolineValues(canvas, drawn.Isolines, worldFromData, std::max(style.points * 3 / 4, 1));
  }
}
