#include "Filters/Reservoir/vtkOutcropReservoirFilter.h"

#include "Filters/Common/Ranks.h"
#include "Filters/Common/Reporting.h"
#include "Filters/Reservoir/CellTester.h"

#include <vtkExtractCells.h>
#include <vtkFieldData.h>
#include <vtkIdList.h>
#include <vtkInformation.h>
#include <vtkObjectFactory.h>
#include <vtkUnstructuredGrid.h>

vtkStandardNewMacro(vtkOutcropReservoirFilter);

vtkOutcropReservoirFilter::vtkOutcropReservoirFilter()
  : Reporter(std::make_unique<outcrop::Reporter>())
  , Tester(std::make_unique<outcrop::reservoir::CellTester>())
{
  this->SetNumberOfInputPorts(2);
}

vtkOutcropReservoirFilter::~vtkOutcropReservoirFilter() = default;

int vtkOutcropReservoirFilter::FillInputPortInformation(int port, vtkInformation* info)
{
  info->Set(vtkAlgorithm::INPUT_REQUIRED_DATA_TYPE(), port == 0 ? "vtkDataSet" : "vtkDataObject");
  info->Set(vtkAlgorithm::INPUT_IS_OPTIONAL(), port);
  return 1;
}

int vtkOutcropReservoirFilter::RequestData(
  vtkInformation* /*request*/, vtkInformationVector** inputs, vtkInformationVector* outputs)
{
  vtkDataSet* input = vtkDataSet::GetData(inputs[0]);
  vtkUnstructuredGrid* output = vtkUnstructuredGrid::GetData(outputs);
  const auto extract = [&](const outcrop::Progress& progress)
  {
    std::vector<std::string> warnings;
    const outcrop::Buffer<std::uint8_t> holds =
      this->Tester->cellsMeeting(this->Condition, outcrop::meshBlocks(input),
        outcrop::fromAllRanks(vtkDataObject::GetData(inputs[1])), warnings, progress.part(0, 0.5));
    for (const std::string& warning : outcrop::isFirstRank() ? warnings : decltype(warnings)())
    {
      this->Reporter->warn(warning);
    }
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
  this->Reporter->runOnAllRanks(*this, extract);
  return 1;
}
