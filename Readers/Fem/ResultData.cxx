#include "Readers/Fem/ResultData.h"

#include "Core/Common/Text.h"
#include "Core/Formats/Fem/ResultFiles.h"
#include "Filters/Common/Compatibility.h"
#include "Filters/Reservoir/AdoptedArray.h"

#include <vtkCellArray.h>
#include <vtkCellData.h>
#include <vtkDataArraySelection.h>
#include <vtkDoubleArray.h>
#include <vtkFloatArray.h>
#include <vtkInformation.h>
#include <vtkIntArray.h>
#include <vtkPointData.h>
#include <vtkStringArray.h>
#include <vtkTypeInt32Array.h>
#include <vtkUnsignedCharArray.h>

namespace outcrop::fem
{
namespace
{

using reservoir::adopt;
using reservoir::share;

void addNamed(vtkFieldData& data, const std::string& name, vtkAbstractArray* array)
{
  array->SetName(name.c_str());
  data.AddArray(array);
}

void describeSet(vtkFieldData& data, const ResultSet& set)
{
  using Kind = ResultSet::Kind;
  const vtkNew<vtkStringArray> title;
  title->InsertNextValue(set.title());
  addNamed(data, "Title", title);
  if (set.kind != Kind::Time && set.kind != Kind::Frequency)
  {
    addNamed(
      data, set.kind == Kind::LoadCase ? "LoadCase" : "Mode", adopt<vtkIntArray>({ set.number }));
  }
  if (set.kind != Kind::LoadCase)
  {
    addNamed(data,
      set.kind == Kind::Time ? "Time"
                             : (set.kind == Kind::Buckling ? "BucklingFactor" : "Frequency"),
      adopt<vtkDoubleArray>({ set.value }));
  }
}

} // namespace

ResultData::ResultData(const std::string& path, const Progress& progress)
  : watch_(path, true)
  , results_(openResults(path, progress))
  , arrays_(arraysOf(*results_))
  , mesh_(vtkSmartPointer<vtkUnstructuredGrid>::New())
{
  ElementMesh& mesh = results_->mesh;
  const vtkNew<vtkPoints> points;
  points->SetData(share<vtkDoubleArray>(mesh.points, results_, 3));
  mesh_->SetPoints(points);
  const vtkNew<vtkCellArray> cells;
  cells->SetData(share<vtkTypeInt32Array>(mesh.offsets, results_),
    share<vtkTypeInt32Array>(mesh.connectivity, results_));
  setCells(*mesh_, share<vtkUnsignedCharArray>(mesh.types, results_), cells);
  addNamed(*mesh_->GetPointData(), "NodeId", share<vtkIntArray>(mesh.nodeIds, results_));
  addNamed(*mesh_->GetCellData(), "ElementId", share<vtkIntArray>(mesh.elementIds, results_));
  addNamed(*mesh_->GetCellData(), results_->groupName, share<vtkIntArray>(mesh.groups, results_));
}

void ResultData::list(vtkDataArraySelection& points, vtkDataArraySelection& cells) const
{
  const vtkNew<vtkDataArraySelection> ofPoints;
  const vtkNew<vtkDataArraySelection> ofCells;
  const auto add = [&](bool hasCells, const std::string& name, bool isOn)
  {
    vtkDataArraySelection& old = hasCells ? cells : points;
    (hasCells ? ofCells : ofPoints)
      ->AddArray(
        name.c_str(), old.ArrayExists(name.c_str()) ? old.ArrayIsEnabled(name.c_str()) != 0 : isOn);
  };
  for (const ResultArray& array : arrays_)
  {
    add(false, array.field.name, array.isUsuallyWanted);
  }
  for (const NamedSet& set : results_->namedSets)
  {
    add(set.hasCells, set.name, true);
  }
  points.CopySelections(ofPoints);
  cells.CopySelections(ofCells);
}

double ResultData::scaleFor(std::size_t set, const Buffer<float>& displacements)
{
  const auto scaleOf = [&](const Buffer<float>& values)
  { return deformationScale(values, mesh_->GetLength(), results_->sets[set].kind); };
  if (!results_->isTimeSeries() || set + 1 == results_->sets.size())
  {
    return scaleOf(displacements);
  }
  // A series starts nearly at rest, and has to look right later on.
  if (!lastScale_)
  {
    lastScale_ =
      scaleOf(results_->read(results_->sets.size() - 1, Field::vector("Displacement"), {}));
  }
  return *lastScale_;
}

void ResultData::addFields(vtkUnstructuredGrid& grid, std::size_t set,
  vtkDataArraySelection& chosen, const Progress& progress)
{
  std::vector<ResultArray> wanted;
  std::copy_if(arrays_.begin(), arrays_.end(), std::back_inserter(wanted),
    [&](const ResultArray& array) { return chosen.ArrayIsEnabled(array.field.name.c_str()); });
  vtkPointData& data = *grid.GetPointData();
  const auto take = [&](const Field& field, Buffer<float> values)
  {
    const bool moves = field.name == "Displacement" && field.size() == 3;
    if (moves)
    {
      addNamed(
        *grid.GetFieldData(), "DeformationScale", adopt<vtkDoubleArray>({ scaleFor(set, values) }));
    }
    const auto array = adopt<vtkFloatArray>(std::move(values), field.size());
    for (int component = 0; component < field.size() && field.size() > 1; ++component)
    {
      array->SetComponentName(component, field.components[component].c_str());
    }
    addNamed(data, field.name, array);
    if (moves)
    {
      data.SetActiveVectors("Displacement");
    }
  };
  readArrays(*results_, set, wanted, take, progress);
  for (const char* name : { "VonMises", "Displacement", "Temperature" })
  {
    vtkDataArray* array = data.GetArray(name);
    if (array && !data.GetScalars() && array->GetRange(-1)[0] <= array->GetRange(-1)[1])
    {
      data.SetActiveScalars(name);
    }
  }
}

void ResultData::fill(vtkUnstructuredGrid& grid, double time, vtkDataArraySelection& points,
  vtkDataArraySelection& cells, const Progress& progress)
{
  watch_.requireUnchanged();
  grid.ShallowCopy(mesh_);
  for (const NamedSet& set : results_->namedSets)
  {
    if ((set.hasCells ? cells : points).ArrayIsEnabled(set.name.c_str()))
    {
      Buffer<std::uint8_t> isIn(
        set.hasCells ? grid.GetNumberOfCells() : grid.GetNumberOfPoints(), 0);
      for (const std::int32_t member : set.members)
      {
        isIn[member] = 1;
      }
      addNamed(*grid.GetAttributes(set.hasCells ? vtkDataObject::CELL : vtkDataObject::POINT),
        set.name, adopt<vtkUnsignedCharArray>(std::move(isIn)));
    }
  }
  const std::vector<double> times = results_->times();
  if (times.empty())
  {
    return;
  }
  // A time that was typed may fall just short of one that the file has as a float.
  const std::size_t set =
    std::upper_bound(times.begin() + 1, times.end(), time + 1e-7 * std::abs(time)) - times.begin() -
    1;
  addFields(grid, set, points, progress);
  describeSet(*grid.GetFieldData(), results_->sets[set]);
  grid.GetInformation()->Set(vtkDataObject::DATA_TIME_STEP(), times[set]);
}

std::vector<std::string> ResultData::takeWarnings()
{
  std::vector<std::string> warnings = std::exchange(results_->warnings, {});
  std::string list;
  for (const auto& [what, count] : results_->skipped)
  {
    if (std::find(named_.begin(), named_.end(), what) == named_.end())
    {
      named_.push_back(what);
      list += text(list.empty() ? "" : ", ", what, " (", grouped(count), ")");
    }
  }
  if (!list.empty())
  {
    warnings.push_back(watch_.path() + ": left out are " + list + ".");
  }
  return warnings;
}

} // namespace outcrop::fem
