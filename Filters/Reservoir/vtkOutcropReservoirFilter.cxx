#include "Filters/Reservoir/vtkOutcropReservoirFilter.h"

#include "Filters/Common/Reporting.h"
#include "Filters/Reservoir/CaseCells.h"

#include <vtkExtractCells.h>
#include <vtkFieldData.h>
#include <vtkIdList.h>
#include <vtkInformation.h>
#include <vtkObjectFactory.h>
#include <vtkUnstructuredGrid.h>

vtkStandardNewMacro(vtkOutcropReservoirFilter);

vtkOutcropReservoirFilter::vtkOutcropReservoirFilter()
  : Reporter(std::make_unique<outcrop::Reporter>())
{
}

vtkOutcropReservoirFilter::~vtkOutcropReservoirFilter() = default;

int vtkOutcropReservoirFilter::FillInputPortInformation(int /*port*/, vtkInformation* info)
{
  info->Set(vtkAlgorithm::INPUT_REQUIRED_DATA_TYPE(), "vtkDataSet");
  return 1;
}

int vtkOutcropReservoirFilter::RequestData(
  vtkInformation* /*request*/, vtkInformationVector** inputs, vtkInformationVector* outputs)
{
  vtkDataSet* input = vtkDataSet::GetData(inputs[0]);
  vtkUnstructuredGrid* output = vtkUnstructuredGrid::GetData(outputs);
  const auto extract = [&](const outcrop::Progress& progress)
  {
    const outcrop::Buffer<std::uint8_t> holds = outcrop::reservoir::cellsMeeting(
      outcrop::reservoir::Condition(this->Condition), outcrop::meshBlocks(input));
    progress.report(0.1);
    const auto count = static_cast<std::uint64_t>(std::count(holds.begin(), holds.end(), 1));
    outcrop::requireMemory(
      count * (1024 * input->GetActualMemorySize() / (holds.size() + 1) + 64), "The chosen cells");
    const vtkNew<vtkIdList> cells;
    for (std::size_t cell = 0; cell < holds.size(); ++cell)
    {
      if (holds[cell] != 0)
      {
        cells->InsertNextId(static_cast<vtkIdType>(cell));
      }
    }
    const auto copy = vtk::TakeSmartPointer(input->NewInstance());
    copy->ShallowCopy(input);
    const vtkNew<vtkExtractCells> extractor;
    extractor->SetInputData(copy);
    extractor->SetCellList(cells);
    extractor->AssumeSortedAndUniqueIdsOn();
    extractor->Update();
    output->ShallowCopy(extractor->GetOutput());
    output->GetFieldData()->PassData(input->GetFieldData());
  };
  this->Reporter->run(*this, extract);
  return 1;
}
