#include "Filters/Reservoir/vtkOutcropReservoirMap.h"

#include "Core/Common/Error.h"
#include "Core/Common/Parallel.h"
#include "Core/Files/TextFile.h"
#include "Core/Reservoir/Analysis/FaultTraces.h"
#include "Core/Reservoir/Analysis/ReservoirMap.h"
#include "Filters/Common/GeometryHash.h"
#include "Filters/Common/PlainArrays.h"
#include "Filters/Common/Ranks.h"
#include "Filters/Common/Reporting.h"
#include "Filters/Reservoir/CaseCells.h"
#include "Filters/Reservoir/CaseFields.h"
#include "Filters/Reservoir/ReservoirCells.h"
#include "Filters/Reservoir/VolumeSums.h"

#include <vtkCellData.h>
#include <vtkInformation.h>
#include <vtkIntArray.h>
#include <vtkObjectFactory.h>
#include <vtkPolyData.h>
#include <vtkTable.h>

#include <cmath>

using namespace outcrop;
using namespace outcrop::reservoir;

vtkStandardNewMacro(vtkOutcropReservoirMap);

namespace
{

struct MapQuantity
{
  std::string_view name;
  MapRule rule;
  bool hasOil = false;
  bool hasGas = false;

  bool isOfArray() const { return rule >= MapRule::Sum && rule <= MapRule::Maximum; }
};

MapQuantity mapQuantity(const std::string& name)
{
  for (const MapQuantity& quantity :
    std::initializer_list<MapQuantity>{ { "Oil Column", MapRule::SumPerArea, true },
      { "Gas Column", MapRule::SumPerArea, false, true },
      { "Hydrocarbon Column", MapRule::SumPerArea, true, true },
      { "Thickness", MapRule::SumPerArea }, { "Top", MapRule::Top }, { "Base", MapRule::Base },
      { "Sum", MapRule::Sum }, { "Mean", MapRule::Mean }, { "Minimum", MapRule::Minimum },
      { "Maximum", MapRule::Maximum } })
  {
    if (quantity.name == name)
    {
      return quantity;
    }
  }
  throw Error("A map has no quantity " + quote(name) + ".");
}

/// NaN where `counted` is.
Buffer<float> mappedArray(vtkDataSet& grid, const std::string& name, const Buffer<float>& counted)
{
  CellColumns columns(grid);
  const std::optional<CellColumn> column = columns(name);
  if (!column)
  {
    throw Error(name == "None"
        ? "Choose an Array for this quantity."
        : "The input has no cell array " + quote(name) + " of single numbers.");
  }
  Buffer<float> values(counted.size());
  const auto copy = [&](const auto* own)
  {
    parallelFor(values.size(),
      [&](std::size_t cell)
      { values[cell] = std::isnan(counted[cell]) ? NAN : static_cast<float>(own[cell]); });
  };
  std::visit(copy, *column);
  return values;
}

/// The first process gets what the others have added.
void mergeOverRanks(ReservoirMap& map)
{
  if (isOnlyRank())
  {
    return;
  }
  using Tally = ReservoirMap::Tally;
  std::vector<Tally> tallies = map.tallies();
  const vtkNew<vtkTable> own;
  own->GetRowData()->AddArray(moveToArray<vtkDoubleArray>(tallies, 1, "Tallies"));
  bool isOwn = true;
  sendToFirstRank(own,
    [&](vtkDataObject* part)
    {
      if (!std::exchange(isOwn, false))
      {
        const auto sent =
          plainArray<double>(part->GetAttributesAsFieldData(vtkDataObject::ROW)->GetArray(0));
        tallies.resize(map.tallies().size());
        std::memcpy(
          static_cast<void*>(tallies.data()), sent->GetPointer(0), tallies.size() * sizeof(Tally));
        map.merge(tallies);
      }
    });
}

using Trace = std::array<Vec3, 2>;

/// On the first process.
std::vector<Trace> tracesOfAllRanks(const std::vector<Trace>& own)
{
  const vtkNew<vtkTable> part;
  setFieldRows<vtkDoubleArray>(*part, "Traces", own);
  std::vector<Trace> all;
  sendToFirstRank(part,
    [&](vtkDataObject* sent)
    {
      const std::vector<Trace> more = fieldRows<double, Trace>(*sent, "Traces");
      all.insert(all.end(), more.begin(), more.end());
    });
  return all;
}

void fillMap(vtkPolyData& output, const ReservoirMap& map, const std::string& name)
{
  std::vector<vtkIdType> ids(map.tallies().size(), -1);
  std::vector<Vec3> points;
  const vtkNew<vtkCellArray> polygons;
  auto* values = addArray<vtkDoubleArray>(output.GetCellData(), name.c_str());
  auto* is = addArray<vtkIntArray>(output.GetCellData(), "I");
  auto* js = addArray<vtkIntArray>(output.GetCellData(), "J");
  for (const MapTile& tile : map.tiles())
  {
    polygons->InsertNextCell(4);
    for (std::size_t corner = 0; corner < 4; ++corner)
    {
      vtkIdType& id = ids[tile.nodes[corner]];
      if (id < 0)
      {
        id = static_cast<vtkIdType>(points.size());
        points.push_back(tile.corners[corner]);
      }
      polygons->InsertCellPoint(id);
    }
    values->InsertNextValue(tile.value);
    is->InsertNextValue(tile.i);
    js->InsertNextValue(tile.j);
  }
  output.SetPoints(toPoints(points));
  output.SetPolys(polygons);
  output.GetCellData()->SetActiveScalars(name.c_str());
}

} // namespace

struct vtkOutcropReservoirMap::State
{
  Reporter Messages;
  GeometryHash Hash;
  std::optional<std::uint64_t> Geometry;
  Buffer<float> Bulk;
  MapExtent Extent;
  std::vector<Trace> Traces;
  /// What addPillars() has left, and the I and J that it was for.
  std::vector<ReservoirMap::Tally> Pillars;
  Box PillarPlaces;

  /// Returns the extent over all processes.
  MapExtent Measure(
    const MeshBlocks& blocks, const ReservoirCells& cells, const outcrop::Progress& progress)
  {
    std::vector<vtkDataArray*> arrays = indexArrays(blocks, { "I", "J", "K" });
    for (const MeshBlock& block : blocks.blocks)
    {
      arrays.push_back(block.data->GetCellData()->GetArray(vtkDataSetAttributes::GhostArrayName()));
      arrays.push_back(block.data->GetCellData()->GetArray("Active"));
    }
    if (const std::uint64_t geometry = this->Hash.of(blocks, arrays); this->Geometry != geometry)
    {
      this->Geometry.reset();
      this->Pillars.clear();
      this->Bulk = bulkVolumesOf(blocks, progress.part(0, 0.5));
      this->Extent = mapExtentOf(cells, progress.part(0.5, 0.7));
      this->Traces = faultTraces(cells, progress.part(0.7, 1));
      this->Geometry = geometry;
    }
    return { overAllRanks(this->Extent.places), overAllRanks(this->Extent.corners) };
  }

  void AddPillars(ReservoirMap& map, const Box& places, const ReservoirCells& cells,
    const Buffer<float>& counted, const outcrop::Progress& progress)
  {
    if (!this->Pillars.empty() && places.low == this->PillarPlaces.low &&
      places.high == this->PillarPlaces.high)
    {
      return map.merge(this->Pillars);
    }
    map.addPillars(cells, counted, progress);
    this->Pillars = map.tallies();
    this->PillarPlaces = places;
  }
};

vtkOutcropReservoirMap::vtkOutcropReservoirMap()
  : Kept(std::make_unique<State>())
{
}

vtkOutcropReservoirMap::~vtkOutcropReservoirMap() = default;

int vtkOutcropReservoirMap::FillInputPortInformation(int /*port*/, vtkInformation* info)
{
  info->Set(vtkAlgorithm::INPUT_REQUIRED_DATA_TYPE(), "vtkDataSet");
  return 1;
}

int vtkOutcropReservoirMap::RequestData(
  vtkInformation* /*request*/, vtkInformationVector** inputs, vtkInformationVector* outputs)
{
  State& state = *this->Kept;
  vtkDataSet& grid = *vtkDataSet::GetData(inputs[0]);
  vtkPolyData& output = *vtkPolyData::GetData(outputs);
  const auto draw = [&](const outcrop::Progress& progress)
  {
    const MapQuantity quantity = mapQuantity(this->Quantity);
    const MeshBlocks blocks = meshBlocks(&grid);
    const ReservoirCells cells(blocks, { "I", "J", "K" });
    const MapExtent extent = state.Measure(blocks, cells, progress.part(0, 0.5));
    if (extent.places.empty())
    {
      return;
    }
    double spacing = this->Spacing > 0 ? this->Spacing : 0;
    if (spacing == 0 && extent.places.size().z > 0)
    {
      // The columns of local grids lie among those of their hosts.
      spacing = std::max(extent.corners.size().x, extent.corners.size().y) / 250;
    }
    ReservoirMap map(extent, spacing, quantity.rule);
    if (blocks.cellCount > 0)
    {
      const Buffer<float> counted = countedVolumes(grid, state.Bulk);
      const Buffer<float> values = quantity.isOfArray()
        ? mappedArray(grid, this->Array, counted)
        : (quantity.hasOil || quantity.hasGas
              ? hydrocarbonVolumes(grid, state.Bulk, quantity.hasOil, quantity.hasGas)
              : counted);
      const bool hasWeights = quantity.rule == MapRule::Mean && this->Weights != "None";
      const Buffer<float> weights =
        hasWeights ? mappedArray(grid, this->Weights, counted) : Buffer<float>();
      if (spacing == 0)
      {
        state.AddPillars(map, extent.places, cells, counted, progress.part(0.5, 0.8));
      }
      map.add(cells, values, hasWeights ? weights : counted, progress.part(0.8, 1));
    }
    mergeOverRanks(map);
    const std::vector<Trace> traces = tracesOfAllRanks(state.Traces);
    if (isFirstRank())
    {
      fillMap(output, map, this->Quantity);
      output.GetFieldData()->PassData(grid.GetFieldData());
      addArray<vtkDoubleArray>(output.GetFieldData(), "Spacing")->InsertNextValue(spacing);
      setFieldRows<vtkDoubleArray>(output, "FaultTraces", traces);
    }
  };
  state.Messages.runOnAllRanks(*this, draw);
  return 1;
}
