#include "Readers/Reservoir/ReservoirData.h"

#include "Core/Reservoir/Grid/Faults.h"
#include "Filters/Common/Compatibility.h"
#include "Filters/Common/PlainArrays.h"
#include "Filters/Common/WellConversion.h"
#include "Filters/Reservoir/AdoptedArray.h"
#include "Filters/Reservoir/CaseFields.h"

#include <vtkCellArray.h>
#include <vtkCellData.h>
#include <vtkDataArraySelection.h>
#include <vtkDoubleArray.h>
#include <vtkFieldData.h>
#include <vtkFloatArray.h>
#include <vtkIdTypeArray.h>
#include <vtkIntArray.h>
#include <vtkNew.h>
#include <vtkPoints.h>
#include <vtkPolyData.h>
#include <vtkStringArray.h>
#include <vtkTypeInt32Array.h>
#include <vtkUnsignedCharArray.h>
#include <vtkUnstructuredGrid.h>

#include <set>
#include <utility>

namespace outcrop::reservoir
{
namespace
{

vtkSmartPointer<vtkDataArray> adoptArray(CellArray own)
{
  vtkSmartPointer<vtkDataArray> array;
  if (auto* integers = std::get_if<Buffer<std::int32_t>>(&own.values))
  {
    array = adopt<vtkIntArray>(std::move(*integers), own.components);
  }
  else if (auto* floats = std::get_if<Buffer<float>>(&own.values))
  {
    array = adopt<vtkFloatArray>(std::move(*floats), own.components);
  }
  else
  {
    array = adopt<vtkDoubleArray>(std::get<Buffer<double>>(std::move(own.values)), own.components);
  }
  array->SetName(own.name.c_str());
  return array;
}

vtkSmartPointer<vtkCellArray> cellsOfOneSize(std::size_t size, vtkTypeInt32Array* points)
{
  Buffer<std::int32_t> offsets(points->GetNumberOfValues() / size + 1);
  parallelFor(offsets.size(),
    [&](std::size_t cell) { offsets[cell] = static_cast<std::int32_t>(size * cell); });
  auto cells = vtkSmartPointer<vtkCellArray>::New();
  cells->SetData(adopt<vtkTypeInt32Array>(std::move(offsets)), points);
  return cells;
}

vtkSmartPointer<vtkPolyData> faultSurfaces(Faults faults, bool withGrid)
{
  auto data = vtkSmartPointer<vtkPolyData>::New();
  vtkNew<vtkPoints> points;
  points->SetData(adopt<vtkDoubleArray>(std::move(faults.coordinates), 3));
  data->SetPoints(points);
  data->SetLines(cellsOfOneSize(2, adopt<vtkTypeInt32Array>(std::move(faults.lines))));
  data->SetPolys(cellsOfOneSize(4, adopt<vtkTypeInt32Array>(std::move(faults.faces))));
  const auto add = [&](const char* name, const auto& value)
  {
    Buffer<decltype(value(FaultCell()))> values(faults.cells.size());
    std::transform(faults.cells.begin(), faults.cells.end(), values.begin(), value);
    data->GetCellData()->AddArray(adoptArray({ name, std::move(values) }));
  };
  add("I", [](const FaultCell& cell) { return cell.index.x; });
  add("J", [](const FaultCell& cell) { return cell.index.y; });
  add("K", [](const FaultCell& cell) { return cell.index.z; });
  add("Face", [](const FaultCell& cell) { return cell.face; });
  add("CellId", [](const FaultCell& cell) { return cell.cell; });
  add("FaultId", [](const FaultCell& cell) { return cell.fault; });
  add("Throw", [](const FaultCell& cell) { return cell.offset; });
  if (withGrid)
  {
    add("Grid", [](const FaultCell& cell) { return cell.grid; });
  }
  if (!faults.names.empty())
  {
    auto* names = addArray<vtkStringArray>(data->GetCellData(), "FaultName");
    for (const FaultCell& cell : faults.cells)
    {
      names->InsertNextValue(cell.fault > 0 ? faults.names[cell.fault - 1] : "");
    }
  }
  return data;
}

/// Those whose names are new, as not drilled.
void addOthers(std::vector<wells::Well>& wells, const std::vector<wells::Well>& others)
{
  std::set<std::string> known;
  for (const wells::Well& well : wells)
  {
    known.insert(well.name);
  }
  for (const wells::Well& other : others)
  {
    if (known.count(other.name) == 0)
    {
      wells::Well& added = wells.emplace_back(other);
      added.isOpen = added.isDrilled = false;
    }
  }
}

} // namespace

ReservoirData::ReservoirData(std::unique_ptr<ReservoirModel> model)
  : model_(std::move(model))
  , offered_(arraysWithVectors(model_->contents()))
  , fluids_(model_->fluidTables())
  , hosts_(hostsOf(*model_))
{
}

ReservoirData::~ReservoirData() = default;

void ReservoirData::fillGrid(vtkUnstructuredGrid& grid, std::size_t step,
  vtkDataArraySelection& selection, const AssemblyOptions& options, const Progress& progress)
{
  const bool isStale = !mesh_ || assembly_->options().fields() != options.fields();
  if (isStale)
  {
    buildMesh(options, progress.part(0, 0.6));
  }
  loadArrays(step, selection, progress.part(isStale ? 0.6 : 0, 1));

  grid.SetPoints(mesh_->GetPoints());
  setCells(grid, vtkUnsignedCharArray::FastDownCast(cellTypesOf(*mesh_)), mesh_->GetCells());
  grid.GetCellData()->ShallowCopy(mesh_->GetCellData());
  for (const auto& [name, array] : arrays_)
  {
    grid.GetCellData()->AddArray(array);
  }
  wells_ = assembly_->wells(step);
  describe(grid, step);
}

void ReservoirData::describe(vtkUnstructuredGrid& grid, std::size_t step) const
{
  // ParaView colours by the active scalars at first.
  for (const char* name : { "SOIL", "SWAT", "PRESSURE", "PORO", "PERMX", "K" })
  {
    if (grid.GetCellData()->SetActiveScalars(name) >= 0)
    {
      break;
    }
  }
  vtkFieldData* fields = grid.GetFieldData();
  for (const auto& [name, words] :
    { std::pair{ "LengthUnit", contents().lengthUnit }, { "UnitSystem", contents().unitSystem } })
  {
    if (!words.empty())
    {
      addArray<vtkStringArray>(fields, name)->InsertNextValue(words);
    }
  }
  if (!contents().steps.empty())
  {
    const ReportStep& report = contents().steps[step];
    addArray<vtkStringArray>(fields, "Date")->InsertNextValue(isoText(report.date));
    addArray<vtkIntArray>(fields, "ReportStep")->InsertNextValue(report.number);
  }
  const Vec3i counts = model_->activeCells().size().counts();
  setFieldRows<vtkIntArray>(grid, "GridSize", std::vector{ counts.x, counts.y, counts.z });
  setFieldRows<vtkDoubleArray>(grid, "FluidTables", fluids_);
  setFieldRows<vtkIntArray>(grid, "GridHosts", hosts_);
  for (const auto& [array, codes] : contents().codeNames)
  {
    auto* names = addArray<vtkStringArray>(fields, (array + "_Names").c_str());
    std::for_each(
      codes.begin(), codes.end(), [&](const std::string& code) { names->InsertNextValue(code); });
  }
  setFieldWells(grid, wells_);
  if (!model_->localGrids().empty())
  {
    auto* names = addArray<vtkStringArray>(fields, "GridNames");
    names->InsertNextValue("GLOBAL");
    for (const LocalGrid& local : model_->localGrids())
    {
      names->InsertNextValue(local.name);
    }
  }
}

void ReservoirData::fillWells(vtkPolyData& wells, bool withLaterOnes)
{
  if (assembly_->options().piece != 0)
  {
    return;
  }
  if (withLaterOnes && !allWells_)
  {
    // Each as it is last seen, when it has all its connections.
    std::vector<wells::Well> found;
    for (std::size_t step = contents().steps.size(); step-- > 0;)
    {
      addOthers(found, assembly_->wells(step));
    }
    allWells_ = std::move(found);
  }
  std::vector<wells::Well> all = wells_;
  if (withLaterOnes)
  {
    addOthers(all, *allWells_);
  }
  wells::fillPolyData(wells, all);
}

void ReservoirData::fillFaults(
  vtkPolyData& faults, bool withLinks, std::vector<std::string>& warnings, const Progress& progress)
{
  if (!faults_ || withLinks != faultsHaveLinks_)
  {
    const std::vector<FaultRecord> records = model_->namedFaults(warnings, progress.part(0, 0.5));
    const std::vector<CellLink> links =
      withLinks && assembly_->options().piece == 0 ? model_->links() : std::vector<CellLink>();
    faults_ = faultSurfaces(
      findFaults(*assembly_, records, links, progress.part(0.5, 1)), !model_->localGrids().empty());
    faultsHaveLinks_ = withLinks;
  }
  faults.ShallowCopy(faults_);
}

void ReservoirData::buildMesh(const AssemblyOptions& options, const Progress& progress)
{
  mesh_ = nullptr;
  faults_ = nullptr;
  allWells_.reset();
  arrays_.clear();
  assembly_.reset();
  assembly_ = std::make_unique<ReservoirAssembly>(*model_, options, progress);

  const std::shared_ptr<CornerPointMesh>& mesh = assembly_->mesh();
  auto grid = vtkSmartPointer<vtkUnstructuredGrid>::New();
  vtkNew<vtkPoints> points;
  points->SetData(share<vtkDoubleArray>(mesh->coordinates, mesh, 3));
  grid->SetPoints(points);
  setCells(*grid,
    adopt<vtkUnsignedCharArray>(Buffer<unsigned char>(assembly_->cellCount(), VTK_HEXAHEDRON)),
    cellsOfOneSize(8, share<vtkTypeInt32Array>(mesh->corners, mesh)));
  for (CellArray& array : assembly_->indexArrays())
  {
    grid->GetCellData()->AddArray(adoptArray(std::move(array)));
  }
  if (options.pieces > 1)
  {
    const Buffer<std::int32_t> numbers = assembly_->wholeNumbers();
    const auto ids = adopt<vtkIdTypeArray>({ numbers.begin(), numbers.end() });
    ids->SetName("GlobalCellId");
    grid->GetCellData()->SetGlobalIds(ids);
  }
  if (options.ghostRows > 0)
  {
    static_assert(vtkDataSetAttributes::DUPLICATECELL == 1);
    const auto ghosts = adopt<vtkUnsignedCharArray>(assembly_->ghosts());
    ghosts->SetName(vtkDataSetAttributes::GhostArrayName());
    grid->GetCellData()->AddArray(ghosts);
  }
  mesh_ = grid;
}

void ReservoirData::loadArrays(
  std::size_t step, vtkDataArraySelection& selection, const Progress& progress)
{
  // Everything stale goes before anything new comes, to keep the peak low.
  std::vector<std::string> missing;
  for (const CellArrayInfo& info : offered_)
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
    if (auto array = assembly_->array(name, step, progress.part(done, done + share)))
    {
      arrays_[name] = adoptArray(std::move(*array));
    }
    done += share;
  }
}

} // namespace outcrop::reservoir
