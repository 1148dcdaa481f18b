#include "Readers/ReservoirData.h"

#include "Filters/PlainArrays.h"
#include "Filters/WellConversion.h"
#include "Readers/RangedArray.h"

#include <vtkCellArray.h>
#include <vtkCellData.h>
#include <vtkDataArraySelection.h>
#include <vtkDoubleArray.h>
#include <vtkFieldData.h>
#include <vtkFloatArray.h>
#include <vtkIntArray.h>
#include <vtkNew.h>
#include <vtkPoints.h>
#include <vtkPolyData.h>
#include <vtkStringArray.h>
#include <vtkTypeInt32Array.h>
#include <vtkUnsignedCharArray.h>
#include <vtkUnstructuredGrid.h>

#include <mutex>
#include <utility>

namespace outcrop
{
namespace
{

/// The buffers that VTK arrays have adopted, by address: that is all VTK tells the function that
/// frees an array, and shallow copies can outlive the array itself.
struct Adopted
{
  std::mutex mutex;
  std::map<void*, std::shared_ptr<void>> owners;

  static Adopted& all()
  {
    // Never destroyed, since arrays may be released after static objects are.
    static auto* const instance = new Adopted;
    return *instance;
  }

  static void release(void* memory)
  {
    const std::lock_guard lock(all().mutex);
    all().owners.erase(memory);
  }
};

/// Hands the buffer's memory to a new VTK array, without a copy.
template <typename Array>
vtkSmartPointer<Array> adopt(Buffer<typename Array::ValueType> values, int components = 1)
{
  vtkSmartPointer<Array> array = vtk::TakeSmartPointer<Array>(RangedArray<Array>::New());
  array->SetNumberOfComponents(components);
  if (!values.empty())
  {
    const auto owner = std::make_shared<decltype(values)>(std::move(values));
    array->SetArray(owner->data(), static_cast<vtkIdType>(owner->size()), 0,
      vtkAbstractArray::VTK_DATA_ARRAY_USER_DEFINED);
    array->SetArrayFreeFunction(Adopted::release);
    const std::lock_guard lock(Adopted::all().mutex);
    Adopted::all().owners[owner->data()] = owner;
  }
  return array;
}

vtkSmartPointer<vtkDataArray> cellArray(const std::string& name, CellValues values)
{
  vtkSmartPointer<vtkDataArray> array;
  if (auto* integers = std::get_if<Buffer<std::int32_t>>(&values))
  {
    array = adopt<vtkIntArray>(std::move(*integers));
  }
  else if (auto* floats = std::get_if<Buffer<float>>(&values))
  {
    array = adopt<vtkFloatArray>(std::move(*floats));
  }
  else
  {
    array = adopt<vtkDoubleArray>(std::get<Buffer<double>>(std::move(values)));
  }
  array->SetName(name.c_str());
  return array;
}

} // namespace

ReservoirData::ReservoirData(std::unique_ptr<ReservoirModel> model)
  : model_(std::move(model))
{
}

ReservoirData::~ReservoirData() = default;

void ReservoirData::fillGrid(vtkUnstructuredGrid& grid, std::size_t step,
  vtkDataArraySelection& selection, const Progress& progress)
{
  const double meshShare = points_ ? 0.0 : 0.6;
  if (!points_)
  {
    buildMesh(progress.part(0, meshShare));
  }
  loadArrays(step, selection, progress.part(meshShare, 1));

  grid.SetPoints(points_);
  // Without the two null arrays for polyhedra, VTK would search the cell types for them.
  grid.SetCells(cellTypes_, cells_, nullptr, nullptr);
  for (const auto& array : indices_)
  {
    grid.GetCellData()->AddArray(array);
  }
  for (const auto& [name, array] : arrays_)
  {
    grid.GetCellData()->AddArray(array);
  }

  // ParaView colours by the active scalars at first.
  for (const char* name : { "SOIL", "SWAT", "PRESSURE", "PORO", "PERMX", "K" })
  {
    if (grid.GetCellData()->SetActiveScalars(name) >= 0)
    {
      break;
    }
  }

  vtkFieldData* fields = grid.GetFieldData();
  if (!contents().lengthUnit.empty())
  {
    addArray<vtkStringArray>(fields, "LengthUnit")->InsertNextValue(contents().lengthUnit);
  }
  if (!contents().steps.empty())
  {
    const ReportStep& report = contents().steps[step];
    addArray<vtkStringArray>(fields, "Date")->InsertNextValue(isoText(report.date));
    addArray<vtkIntArray>(fields, "ReportStep")->InsertNextValue(report.number);
  }
}

void ReservoirData::fillWells(vtkPolyData& wells, std::size_t step) const
{
  fillPolyData(wells, model_->wells(step));
}

void ReservoirData::buildMesh(const Progress& progress)
{
  CornerPointMesh mesh = model_->buildMesh(progress);
  const ActiveCells& active = model_->activeCells();

  Buffer<std::int32_t> offsets(active.count() + 1);
  for (std::size_t cell = 0; cell < offsets.size(); ++cell)
  {
    offsets[cell] = static_cast<std::int32_t>(8 * cell);
  }
  cells_ = vtkSmartPointer<vtkCellArray>::New();
  cells_->SetData(adopt<vtkTypeInt32Array>(std::move(offsets)),
    adopt<vtkTypeInt32Array>(std::move(mesh.corners)));

  Buffer<unsigned char> types(active.count());
  std::fill(types.begin(), types.end(), VTK_HEXAHEDRON);
  cellTypes_ = adopt<vtkUnsignedCharArray>(std::move(types));

  indices_ = { cellArray("I", active.indices(0)), cellArray("J", active.indices(1)),
    cellArray("K", active.indices(2)) };

  // Last, since having points is what marks the mesh as complete.
  points_ = vtkSmartPointer<vtkPoints>::New();
  points_->SetData(adopt<vtkDoubleArray>(std::move(mesh.coordinates), 3));
}

void ReservoirData::loadArrays(
  std::size_t step, vtkDataArraySelection& selection, const Progress& progress)
{
  // Everything stale goes before anything new comes, to keep the peak low.
  std::vector<std::string> missing;
  for (const CellArrayInfo& info : contents().arrays)
  {
    const bool wanted = selection.ArrayIsEnabled(info.name.c_str()) != 0;
    if (!wanted || (info.variesInTime && step != loadedStep_))
    {
      arrays_.erase(info.name);
    }
    if (wanted && arrays_.count(info.name) == 0)
    {
      missing.push_back(info.name);
    }
  }
  loadedStep_ = step;

  double done = 0;
  for (const std::string& name : missing)
  {
    const double share = 1.0 / static_cast<double>(missing.size());
    if (auto values = model_->cellValues(name, step, progress.part(done, done + share)))
    {
      arrays_[name] = cellArray(name, std::move(*values));
    }
    done += share;
  }
}

} // namespace outcrop
