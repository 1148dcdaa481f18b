#include "Readers/Common/vtkOutcropWriter.h"

#include "Core/Common/Text.h"
#include "Filters/Common/MeshBlocks.h"
#include "Filters/Common/Ranks.h"
#include "Filters/Common/Reporting.h"

#include <vtkErrorCode.h>
#include <vtkInformation.h>
#include <vtkInformationVector.h>
#include <vtkMultiBlockDataSet.h>
#include <vtkMultiProcessController.h>
#include <vtkStreamingDemandDrivenPipeline.h>

#include <filesystem>

int vtkOutcropWriter::FillInputPortInformation(int /*port*/, vtkInformation* info)
{
  info->Set(vtkAlgorithm::INPUT_REQUIRED_DATA_TYPE(), "vtkDataObject");
  return 1;
}

vtkTypeBool vtkOutcropWriter::ProcessRequest(
  vtkInformation* request, vtkInformationVector** inputs, vtkInformationVector* outputs)
{
  using Streaming = vtkStreamingDemandDrivenPipeline;
  if (request->Has(Streaming::REQUEST_UPDATE_EXTENT()) && !outcrop::isOnlyRank())
  {
    vtkMultiProcessController* ranks = vtkMultiProcessController::GetGlobalController();
    vtkInformation* wanted = inputs[0]->GetInformationObject(0);
    wanted->Set(Streaming::UPDATE_PIECE_NUMBER(), ranks->GetLocalProcessId());
    wanted->Set(Streaming::UPDATE_NUMBER_OF_PIECES(), ranks->GetNumberOfProcesses());
  }
  return this->Superclass::ProcessRequest(request, inputs, outputs);
}

void vtkOutcropWriter::WriteData()
{
  outcrop::Reporter reporter;
  const auto write = [&](const outcrop::Progress& progress)
  {
    Pieces pieces;
    outcrop::sendToFirstRank(
      this->GetOwnPiece(), [&](vtkDataObject* piece) { pieces.emplace_back(piece); });
    if (outcrop::isFirstRank())
    {
      this->WritePieces(pieces, reporter, progress);
    }
  };
  const bool isDone = reporter.runOnAllRanks(*this, write);
  this->SetErrorCode(isDone ? vtkErrorCode::NoError : vtkErrorCode::UnknownError);
}

vtkSmartPointer<vtkDataObject> vtkOutcropWriter::Join(const Pieces& pieces)
{
  if (pieces.size() == 1)
  {
    return pieces[0];
  }
  const auto all = vtkSmartPointer<vtkMultiBlockDataSet>::New();
  for (vtkDataObject* piece : pieces)
  {
    for (const outcrop::MeshBlock& block : outcrop::meshBlocks(piece).blocks)
    {
      all->SetBlock(all->GetNumberOfBlocks(), block.data);
    }
  }
  return all;
}

std::string vtkOutcropWriter::GetSuffix() const
{
  return outcrop::upperCase(std::filesystem::path(this->FileName).extension().string());
}
