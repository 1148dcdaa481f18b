#include "Filters/Wells/vtkOutcropWellHistory.h"

#include "Core/Common/Parallel.h"
#include "Core/Sections/Shapes/Misses.h"
#include "Filters/Common/PlainArrays.h"
#include "Filters/Common/Ranks.h"
#include "Filters/Sections/ArraySampling.h"
#include "Filters/Sections/MeshWork.h"
#include "Filters/Sections/QuadConversion.h"

#include <vtkCellData.h>
#include <vtkInformation.h>
#include <vtkInformationVector.h>
#include <vtkObjectFactory.h>
#include <vtkPointData.h>
#include <vtkStreamingDemandDrivenPipeline.h>

using namespace outcrop;
using namespace outcrop::wells;

vtkStandardNewMacro(vtkOutcropWellHistory);

using Pipeline = vtkStreamingDemandDrivenPipeline;

struct vtkOutcropWellHistory::State
{
  std::vector<double> Times;
  /// Steps are visited from the last, at which a simulation has all its wells.
  struct Column
  {
    std::map<std::string, vtkSmartPointer<vtkAbstractArray>> Arrays;
    Buffer<sections::CellId> Cells;
  };
  std::vector<Column> Columns;
  std::vector<Well> Wells;
  /// For each well, its rows by their entry, each with its place among the Cells and in a column.
  std::vector<std::map<double, std::pair<sections::Crossing, vtkIdType>>> Rows;
  Buffer<sections::CellId> Cells;
  std::optional<std::uint64_t> Geometry;
  /// Over the steps so far.
  Box Bounds;
  std::string Scalars;

  /// Cells may move, come and go. A row shows the cell at its middle, and a stretch of a well that
  /// has had no cell so far gets rows of its own.
  void Locate(const sections::CellLocator& locator, const outcrop::Progress& progress)
  {
    std::vector<std::vector<sections::Crossing>> crossed(this->Wells.size());
    parallelTasks(
      crossed.size(),
      [&](std::size_t well) { crossed[well] = sections::cellsCrossed(this->Wells[well], locator); },
      progress);
    this->Rows.resize(crossed.size());
    for (std::size_t well = 0; well < crossed.size(); ++well)
    {
      auto& rows = this->Rows[well];
      for (const auto& [entry, row] : rows)
      {
        const Vec3 middle = this->Wells[well].pointAt((entry + row.first.exit) / 2);
        this->Cells[row.second] = locator.find(middle).value_or(sections::outside);
      }
      for (const sections::Crossing& crossing : crossed[well])
      {
        const double slack = 0.01 * (crossing.exit - crossing.entry);
        const auto below = rows.lower_bound(crossing.exit - slack);
        if ((below == rows.begin() ||
              std::prev(below)->second.first.exit <= crossing.entry + slack) &&
          rows.try_emplace(crossing.entry, crossing, this->Cells.size()).second)
        {
          this->Cells.push_back(crossing.cell);
        }
      }
    }
  }

  /// Of the wells that meet the mesh at any time. Warns of the others.
  std::vector<sections::WellRows> CrossedWells(sections::MeshWork& work) const
  {
    std::vector<sections::WellRows> crossed;
    std::vector<Well> missing;
    for (std::size_t well = 0; well < this->Wells.size(); ++well)
    {
      std::vector<sections::Crossing> cells;
      Box depths;
      for (const auto& [entry, row] : this->Rows[well])
      {
        cells.push_back(row.first);
        depths.add(Box{ { entry, 0, 0 }, { row.first.exit, 0, 0 } });
      }
      depths = overAllRanks(depths);
      if (depths.empty())
      {
        missing.push_back(this->Wells[well]);
        continue;
      }
      crossed.push_back({ { this->Wells[well], depths.low.x, depths.high.x }, std::move(cells) });
    }
    if (!missing.empty())
    {
      work.warn("The mesh is missed by " + sections::describe(missing) + ". " +
        sections::whyItMisses("well", sections::boundsOf({ missing[0] }), this->Bounds));
    }
    return crossed;
  }

  /// The quadrilaterals come after the marks, step by step.
  void AddArrays(vtkPolyData& output) const
  {
    const auto rows = static_cast<vtkIdType>(this->Cells.size());
    vtkIdType first = output.GetNumberOfCells() - output.GetNumberOfPolys();
    const auto arrayFor = [&](const std::string& name, int components)
    {
      vtkDataArray* array = output.GetCellData()->GetArray(name.c_str());
      if (!array)
      {
        array = addArray<vtkDoubleArray>(output.GetCellData(), name.c_str());
        array->SetNumberOfComponents(components);
        array->SetNumberOfTuples(output.GetNumberOfCells());
        array->Fill(NAN);
      }
      return array;
    };
    for (std::size_t step = 0; step < this->Columns.size(); ++step, first += rows)
    {
      const Buffer<sections::CellId>& cells = this->Columns[step].Cells;
      for (const auto& [name, values] : this->Columns[step].Arrays)
      {
        vtkDataArray* array = arrayFor(name, values->GetNumberOfComponents());
        vtkIdType target = first;
        for (const auto& well : this->Rows)
        {
          for (const auto& [entry, row] : well)
          {
            if (row.second < values->GetNumberOfTuples() && cells[row.second] != sections::outside)
            {
              array->SetTuple(target, row.second, values);
            }
            ++target;
          }
        }
      }
      for (vtkIdType row = 0; row < rows; ++row)
      {
        arrayFor("Time", 1)->SetComponent(first + row, 0, this->Times[step]);
      }
    }
  }
};

vtkOutcropWellHistory::vtkOutcropWellHistory()
  : Kept(std::make_unique<State>())
{
}

vtkOutcropWellHistory::~vtkOutcropWellHistory() = default;

int vtkOutcropWellHistory::RequestInformation(
  vtkInformation* /*request*/, vtkInformationVector** inputs, vtkInformationVector* outputs)
{
  vtkInformation* mesh = inputs[0]->GetInformationObject(0);
  const double* times = mesh->Get(Pipeline::TIME_STEPS());
  this->Kept->Times =
    times ? std::vector(times, times + mesh->Length(Pipeline::TIME_STEPS())) : std::vector{ 0.0 };
  outputs->GetInformationObject(0)->Remove(Pipeline::TIME_STEPS());
  outputs->GetInformationObject(0)->Remove(Pipeline::TIME_RANGE());
  return 1;
}

int vtkOutcropWellHistory::RequestUpdateExtent(
  vtkInformation* /*request*/, vtkInformationVector** inputs, vtkInformationVector* /*outputs*/)
{
  const State& state = *this->Kept;
  // The wells are often another output of the same reader, which has one time for all.
  for (int port = 0; port < 2 && state.Columns.size() < state.Times.size(); ++port)
  {
    if (vtkInformation* input = inputs[port]->GetInformationObject(0))
    {
      input->Set(
        Pipeline::UPDATE_TIME_STEP(), state.Times.rbegin()[static_cast<int>(state.Columns.size())]);
    }
  }
  return 1;
}

int vtkOutcropWellHistory::RequestData(
  vtkInformation* request, vtkInformationVector** inputs, vtkInformationVector* outputs)
{
  State& state = *this->Kept;
  this->Superclass::RequestData(request, inputs, outputs);
  this->UpdateProgress(
    static_cast<double>(state.Columns.size()) / static_cast<double>(state.Times.size()));
  if (this->HasFinished() && !this->CheckAbort() && state.Columns.size() < state.Times.size())
  {
    request->Set(Pipeline::CONTINUE_EXECUTING(), 1);
    return 1;
  }
  request->Remove(Pipeline::CONTINUE_EXECUTING());
  State next;
  next.Times = std::move(state.Times);
  state = std::move(next);
  return 1;
}

void vtkOutcropWellHistory::Execute(sections::MeshWork& work)
{
  State& state = *this->Kept;
  const Vec3 cells{ static_cast<double>(work.mesh.cellCount), 0, 0 };
  const bool hasCells = overAllRanks(Box{ cells, cells }).high.x > 0;
  auto& column = state.Columns.emplace_back();
  const bool isLast = state.Columns.size() == state.Times.size();
  // A step without cells has no values. If no step has any, bounds() says so.
  if (hasCells || (isLast && state.Bounds.empty()))
  {
    if (state.Bounds.empty())
    {
      state.Wells = work.lines();
    }
    state.Bounds.add(work.bounds());
    const sections::CellLocator& locator = work.located().locator;
    if (std::exchange(state.Geometry, work.geometry()) != work.geometry())
    {
      state.Locate(locator, work.progress.part(0.8, 1));
    }
    column.Cells = state.Cells;
    for (const ArrayChoice& choice : sections::arraysOf(work.mesh, vtkDataObject::CELL))
    {
      if (auto* array = vtkDataArray::SafeDownCast(
            column.Arrays[choice.name] = sections::sampleCells(work.mesh, choice, state.Cells));
          !array)
      {
        column.Arrays.erase(choice.name);
      }
    }
    vtkDataArray* active =
      work.mesh.blocks.empty() ? nullptr : work.mesh.blocks[0].data->GetCellData()->GetScalars();
    state.Scalars = active && active->GetName() ? active->GetName() : state.Scalars;
  }
  if (!isLast)
  {
    return;
  }

  std::reverse(state.Columns.begin(), state.Columns.end());
  auto& output = *vtkPolyData::SafeDownCast(work.output);
  sections::fillPolyData(
    output, sections::wellHistories(state.CrossedWells(work), state.Times, this->Width), "MD");
  output.GetPointData()->RemoveArray("CutCoordinates");
  state.AddArrays(output);
  output.GetCellData()->SetActiveScalars(state.Scalars.c_str());
}
