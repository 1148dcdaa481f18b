#include "vtkOutcropWellHistory.h"

#include "Filters/ArraySampling.h"
#include "Filters/MeshWork.h"
#include "Filters/PlainArrays.h"
#include "Filters/SheetConversion.h"

#include <vtkCellData.h>
#include <vtkInformation.h>
#include <vtkInformationVector.h>
#include <vtkObjectFactory.h>
#include <vtkPointData.h>
#include <vtkStreamingDemandDrivenPipeline.h>

using namespace outcrop;

vtkStandardNewMacro(vtkOutcropWellHistory);

using Pipeline = vtkStreamingDemandDrivenPipeline;

struct vtkOutcropWellHistory::State
{
  std::vector<double> Times;
  /// Steps are visited from the last, at which a simulation has all its wells.
  std::vector<std::map<std::string, vtkSmartPointer<vtkAbstractArray>>> Columns;
  std::vector<CrossedWell> Wells;
  Buffer<CellId> Cells;
  std::uint64_t Geometry = 0;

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
      for (const auto& [name, values] : this->Columns[step])
      {
        arrayFor(name, values->GetNumberOfComponents())->InsertTuples(first, rows, 0, values);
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
  state = { state.Times, {}, {}, {}, 0 };
  return 1;
}

void vtkOutcropWellHistory::Execute(MeshWork& work)
{
  State& state = *this->Kept;
  if (state.Columns.empty())
  {
    state.Wells = work.crossedWells();
  }
  const CellLocator& locator = work.located().locator;
  if (state.Columns.empty() || std::exchange(state.Geometry, work.geometry()) != work.geometry())
  {
    // Cells may move. A row then shows the cell at its middle.
    state.Geometry = work.geometry();
    state.Cells.clear();
    for (const CrossedWell& crossed : state.Wells)
    {
      for (const Crossing& row : crossed.cells)
      {
        state.Cells.push_back(state.Columns.empty()
            ? row.cell
            : locator.find(crossed.well.pointAt((row.entry + row.exit) / 2)).value_or(outside));
      }
    }
  }
  auto& column = state.Columns.emplace_back();
  for (const ArrayChoice& choice : arraysOf(work.mesh, vtkDataObject::CELL))
  {
    if (auto* array = vtkDataArray::SafeDownCast(
          column[choice.name] = sampleCells(work.mesh, choice, state.Cells));
        !array)
    {
      column.erase(choice.name);
    }
  }
  if (state.Columns.size() < state.Times.size())
  {
    return;
  }

  std::reverse(state.Columns.begin(), state.Columns.end());
  std::vector<WellRows> rows;
  for (const CrossedWell& crossed : state.Wells)
  {
    rows.push_back({ { crossed.well, crossed.entry, crossed.exit }, crossed.cells });
  }
  auto& output = *vtkPolyData::SafeDownCast(work.output);
  fillPolyData(output, wellHistories(rows, state.Times, this->Width), "MD");
  output.GetPointData()->RemoveArray("CutCoordinates");
  state.AddArrays(output);
  vtkDataArray* active =
    work.mesh.blocks.empty() ? nullptr : work.mesh.blocks[0].data->GetCellData()->GetScalars();
  output.GetCellData()->SetActiveScalars(active ? active->GetName() : nullptr);
}
