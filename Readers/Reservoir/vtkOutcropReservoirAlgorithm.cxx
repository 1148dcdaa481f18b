#include "Readers/Reservoir/vtkOutcropReservoirAlgorithm.h"

#include "Filters/Common/Ranks.h"
#include "Filters/Common/Reporting.h"
#include "Readers/Reservoir/ReservoirData.h"

#include <vtkCommand.h>
#include <vtkDataArraySelection.h>
#include <vtkErrorCode.h>
#include <vtkInformation.h>
#include <vtkInformationVector.h>
#include <vtkPolyData.h>
#include <vtkStreamingDemandDrivenPipeline.h>
#include <vtkUnstructuredGrid.h>

using Pipeline = vtkStreamingDemandDrivenPipeline;

vtkOutcropReservoirAlgorithm::vtkOutcropReservoirAlgorithm()
  : Reporter(std::make_unique<outcrop::Reporter>())
{
  this->SetNumberOfInputPorts(0);
  this->SetNumberOfOutputPorts(2);
  this->SelectionObserver = this->CellDataArraySelection->AddObserver(
    vtkCommand::ModifiedEvent, this, &vtkOutcropReservoirAlgorithm::Modified);
}

vtkOutcropReservoirAlgorithm::~vtkOutcropReservoirAlgorithm()
{
  this->CellDataArraySelection->RemoveObserver(this->SelectionObserver);
}

void vtkOutcropReservoirAlgorithm::PrintSelf(ostream& os, vtkIndent indent)
{
  this->Superclass::PrintSelf(os, indent);
  os << indent << "CellDataArraySelection:\n";
  this->CellDataArraySelection->PrintSelf(os, indent.GetNextIndent());
}

vtkDataArraySelection* vtkOutcropReservoirAlgorithm::GetCellDataArraySelection()
{
  return this->CellDataArraySelection;
}

const outcrop::reservoir::ReservoirData* vtkOutcropReservoirAlgorithm::GetData() const
{
  return this->Data.get();
}

void vtkOutcropReservoirAlgorithm::DiscardModel()
{
  this->Data.reset();
  this->Reporter->forget();
  this->Modified();
}

int vtkOutcropReservoirAlgorithm::FillOutputPortInformation(int port, vtkInformation* info)
{
  info->Set(vtkDataObject::DATA_TYPE_NAME(), port == 0 ? "vtkUnstructuredGrid" : "vtkPolyData");
  return 1;
}

int vtkOutcropReservoirAlgorithm::RequestInformation(
  vtkInformation* /*request*/, vtkInformationVector** /*inputs*/, vtkInformationVector* outputs)
{
  // A script may set other properties before the file's name.
  if (!this->Data && this->HasSource())
  {
    this->Guard([this](const outcrop::Progress& progress) { this->Open(progress); });
  }
  std::vector<double> times;
  if (this->Data)
  {
    for (const outcrop::reservoir::ReportStep& step : this->Data->contents().steps)
    {
      times.push_back(step.days);
    }
  }

  for (int port = 0; port < this->GetNumberOfOutputPorts(); ++port)
  {
    vtkInformation* info = outputs->GetInformationObject(port);
    info->Set(vtkAlgorithm::CAN_HANDLE_PIECE_REQUEST(), 1);
    info->Remove(Pipeline::TIME_STEPS());
    info->Remove(Pipeline::TIME_RANGE());
    if (!times.empty())
    {
      info->Set(Pipeline::TIME_STEPS(), times.data(), static_cast<int>(times.size()));
      info->Append(Pipeline::TIME_RANGE(), times.front());
      info->Append(Pipeline::TIME_RANGE(), times.back());
    }
  }
  // Failure is not returned, here or below: the executive would bury the message under its own.
  return 1;
}

int vtkOutcropReservoirAlgorithm::RequestData(
  vtkInformation* request, vtkInformationVector** /*inputs*/, vtkInformationVector* outputs)
{
  // All ports are filled at once, for the time and piece of the one that asked.
  vtkInformation* asked =
    outputs->GetInformationObject(std::max(0, request->Get(vtkExecutive::FROM_OUTPUT_PORT())));
  if (!this->HasSource())
  {
    // For its message.
    this->Guard([this](const outcrop::Progress& progress) { this->Open(progress); });
  }
  if (!this->Data)
  {
    return 1;
  }

  const std::vector<outcrop::reservoir::ReportStep>& steps = this->Data->contents().steps;
  const std::size_t step = asked->Has(Pipeline::UPDATE_TIME_STEP())
    ? outcrop::reservoir::stepAt(steps, asked->Get(Pipeline::UPDATE_TIME_STEP()))
    : 0;
  const int pieces = std::max(1, asked->Get(Pipeline::UPDATE_NUMBER_OF_PIECES()));
  this->GhostRows = pieces > 1
    ? std::max(this->GhostRows, asked->Get(Pipeline::UPDATE_NUMBER_OF_GHOST_LEVELS()))
    : 0;
  const outcrop::reservoir::AssemblyOptions options{ this->ApplyMapAxes, this->FlipX, this->FlipY,
    this->DepthPositive, this->IncludeInactiveCells, this->UseLocalGrids,
    std::max(0, asked->Get(Pipeline::UPDATE_PIECE_NUMBER())), pieces, this->GhostRows };
  this->Guard(
    [&](const outcrop::Progress& progress)
    {
      this->Data->checkFiles();
      this->Data->fillGrid(*vtkUnstructuredGrid::GetData(outputs, 0), step,
        *this->CellDataArraySelection, options, progress.part(0, 0.9));
      this->Data->fillWells(*vtkPolyData::GetData(outputs, 1), this->IncludeLaterWells);
      std::vector<std::string> warnings;
      if (this->GetNumberOfOutputPorts() > 2 && this->FindFaults)
      {
        this->Data->fillFaults(*vtkPolyData::GetData(outputs, 2),
          this->IncludeNonNeighborConnections, warnings, progress.part(0.9, 1));
      }
      this->Warn(warnings);
      // A file may also have been written while it was read.
      for (const std::string& warning : this->Data->checkFiles())
      {
        if (outcrop::isFirstRank())
        {
          this->Reporter->warn(warning);
        }
      }
    });
  for (int port = 0; port < this->GetNumberOfOutputPorts() && this->Reporter->failed(); ++port)
  {
    vtkDataObject::GetData(outputs, port)->Initialize();
  }

  for (int port = 0; port < this->GetNumberOfOutputPorts() && !steps.empty(); ++port)
  {
    vtkDataObject::GetData(outputs, port)
      ->GetInformation()
      ->Set(vtkDataObject::DATA_TIME_STEP(), steps[step].days);
  }
  return 1;
}

void vtkOutcropReservoirAlgorithm::Open(const outcrop::Progress& progress)
{
  this->Data = std::make_unique<outcrop::reservoir::ReservoirData>(this->OpenModel(progress));
  this->Warn(this->Data->contents().warnings);

  // This keeps the choices already made, and drops the names of a previous model.
  std::vector<const char*> names;
  names.reserve(this->Data->arrays().size());
  for (const outcrop::reservoir::CellArrayInfo& array : this->Data->arrays())
  {
    names.push_back(array.name.c_str());
  }
  // Arrays that were chosen before there was a file are all that is wanted.
  const bool isPreselected = !std::exchange(this->HasOpened, true) &&
    this->CellDataArraySelection->GetNumberOfArrays() > 0 &&
    this->CellDataArraySelection->GetNumberOfArraysEnabled() ==
      this->CellDataArraySelection->GetNumberOfArrays();
  // Volumes cost time and memory, and few pictures need them.
  const std::vector<outcrop::reservoir::CellArrayInfo>& held = this->Data->contents().arrays;
  if (std::none_of(held.begin(), held.end(),
        [](const auto& array) { return array.name == outcrop::reservoir::bulkVolumeName; }))
  {
    this->CellDataArraySelection->AddArray(outcrop::reservoir::bulkVolumeName, false);
  }
  this->CellDataArraySelection->SetArraysWithDefault(
    names.data(), static_cast<int>(names.size()), isPreselected ? 0 : 1);
}

void vtkOutcropReservoirAlgorithm::Warn(const std::vector<std::string>& warnings)
{
  // Every rank has the same.
  for (const std::string& warning : outcrop::isFirstRank() ? warnings : std::vector<std::string>())
  {
    vtkWarningMacro(<< warning);
  }
}

void vtkOutcropReservoirAlgorithm::Guard(const std::function<void(const outcrop::Progress&)>& work)
{
  this->Reporter->run(*this, work);
  this->SetErrorCode(this->Reporter->failed() ? vtkErrorCode::UserError : vtkErrorCode::NoError);
}
