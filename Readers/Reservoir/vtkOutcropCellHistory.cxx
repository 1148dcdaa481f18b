#include "Readers/Reservoir/vtkOutcropCellHistory.h"

#include "Core/Common/Error.h"
#include "Core/Common/Text.h"
#include "Filters/Common/PlainArrays.h"
#include "Filters/Common/Ranks.h"
#include "Filters/Common/Reporting.h"
#include "Readers/Reservoir/ReservoirData.h"
#include "Readers/Reservoir/vtkOutcropReservoirAlgorithm.h"

#include <vtkDataSetAttributes.h>
#include <vtkInformation.h>
#include <vtkInformationVector.h>
#include <vtkObjectFactory.h>
#include <vtkStreamingDemandDrivenPipeline.h>
#include <vtkStringArray.h>
#include <vtkTable.h>

using namespace outcrop;
using namespace outcrop::reservoir;

vtkStandardNewMacro(vtkOutcropCellHistory);

namespace
{

const ReservoirModel& modelBehind(vtkAlgorithm* source)
{
  // A difference has other values under the same names.
  while (source && source->GetNumberOfInputPorts() > 0 &&
    source->GetNumberOfInputConnections(0) == 1 && !source->IsA("vtkOutcropCaseDifference"))
  {
    source = source->GetInputAlgorithm();
  }
  auto* reader = vtkOutcropReservoirAlgorithm::SafeDownCast(source);
  if (!reader || !reader->GetData())
  {
    throw Error(
      "Cell History reads a case's files, so its input must be the case or some of its cells.");
  }
  return reader->GetData()->model();
}

ActiveCells singleCell(const ReservoirModel& model, int grid, Vec3i cell)
{
  if (grid < 0 || static_cast<std::size_t>(grid) > model.localGrids().size())
  {
    throw Error(text("The case has no grid ", grid, "."));
  }
  const GridSize& size = model.activeIn(grid).size();
  if (smallest(cell) < 1 || !size.holds(cell - Vec3i{ 1, 1, 1 }))
  {
    throw Error(
      text("A grid of ", size.text(), " has no cell ", cell.x, ", ", cell.y, ", ", cell.z, "."));
  }
  return cellsWhere(size,
    [own = size.indexOf(cell - Vec3i{ 1, 1, 1 })](std::size_t place) { return place == own; });
}

} // namespace

void vtkOutcropCellHistory::AddArray(const char* name)
{
  if (name && *name)
  {
    this->Arrays.emplace_back(name);
    this->Modified();
  }
}

void vtkOutcropCellHistory::RemoveAllArrays()
{
  this->Arrays.clear();
  this->Modified();
}

int vtkOutcropCellHistory::FillInputPortInformation(int /*port*/, vtkInformation* info)
{
  info->Set(vtkAlgorithm::INPUT_REQUIRED_DATA_TYPE(), "vtkDataObject");
  return 1;
}

int vtkOutcropCellHistory::RequestInformation(
  vtkInformation* /*request*/, vtkInformationVector** /*inputs*/, vtkInformationVector* outputs)
{
  outputs->GetInformationObject(0)->Remove(vtkStreamingDemandDrivenPipeline::TIME_STEPS());
  outputs->GetInformationObject(0)->Remove(vtkStreamingDemandDrivenPipeline::TIME_RANGE());
  return 1;
}

int vtkOutcropCellHistory::RequestData(
  vtkInformation* /*request*/, vtkInformationVector** /*inputs*/, vtkInformationVector* outputs)
{
  vtkTable& table = *vtkTable::GetData(outputs);
  const auto read = [&](const outcrop::Progress& progress)
  {
    const ReservoirModel& model = modelBehind(this->GetInputAlgorithm());
    const ReservoirContents& contents = model.contents();
    const ActiveCells wanted =
      singleCell(model, this->Grid, { this->Cell[0], this->Cell[1], this->Cell[2] });
    auto* times = addArray<vtkDoubleArray>(table.GetRowData(), "TIME");
    auto* dates = addArray<vtkStringArray>(table.GetRowData(), "Date");
    std::vector<std::string> names = this->Arrays;
    for (const CellArrayInfo& array : contents.arrays)
    {
      if (this->Arrays.empty() && array.variesInTime)
      {
        names.push_back(array.name);
      }
    }
    std::vector<std::vector<double>> columns(names.size());
    for (std::size_t step = 0; step < contents.steps.size(); ++step)
    {
      progress.report(static_cast<double>(step) / static_cast<double>(contents.steps.size()));
      times->InsertNextValue(contents.steps[step].days);
      dates->InsertNextValue(isoText(contents.steps[step].date));
      for (std::size_t column = 0; column < names.size(); ++column)
      {
        const std::optional<CellValues> values =
          model.values(names[column], step, this->Grid, wanted, {});
        columns[column].push_back(values
            ? std::visit([](const auto& own) { return static_cast<double>(own[0]); }, *values)
            : NAN);
      }
    }
    for (std::size_t column = 0; column < names.size(); ++column)
    {
      table.GetRowData()->AddArray(toArray(names[column].c_str(), columns[column]));
    }
  };
  if (isFirstRank() && !Reporter().run(*this, read))
  {
    table.Initialize();
  }
  return 1;
}
