#include "Readers/FarVoxels/vtkOutcropFarVoxelReader.h"

#include "Core/FarVoxels/View/NodeCache.h"
#include "Filters/Common/Ranks.h"
#include "Filters/Common/Reporting.h"
#include "Filters/FarVoxels/PartBoxes.h"

#include <vtkObjectFactory.h>

using namespace outcrop;
using namespace outcrop::farvox;

struct vtkOutcropFarVoxelReader::State
{
  Reporter Messages;
  std::shared_ptr<NodeCache> Model;
  std::string Summary;
};

vtkStandardNewMacro(vtkOutcropFarVoxelReader);

vtkOutcropFarVoxelReader::vtkOutcropFarVoxelReader()
  : Opened(std::make_unique<State>())
{
  this->SetNumberOfInputPorts(0);
}

vtkOutcropFarVoxelReader::~vtkOutcropFarVoxelReader() = default;

const char* vtkOutcropFarVoxelReader::GetSummary()
{
  State& state = *this->Opened;
  state.Summary = state.Model ? describe(state.Model->file()) : "";
  return state.Summary.c_str();
}

int vtkOutcropFarVoxelReader::RequestInformation(
  vtkInformation* /*request*/, vtkInformationVector** /*inputs*/, vtkInformationVector* /*outputs*/)
{
  State& state = *this->Opened;
  const auto open = [&](const outcrop::Progress& /*progress*/)
  { state.Model = NodeCache::open(this->FileName); };
  if (this->FileName.empty() || !isFirstRank() || !state.Messages.run(*this, open))
  {
    state.Model = nullptr;
  }
  return 1;
}

int vtkOutcropFarVoxelReader::RequestData(
  vtkInformation* /*request*/, vtkInformationVector** /*inputs*/, vtkInformationVector* outputs)
{
  State& state = *this->Opened;
  if (state.Model)
  {
    state.Messages.run(*this,
      [&](const outcrop::Progress& /*progress*/)
      { makePartBoxes(*state.Model, *vtkPolyData::GetData(outputs, 0)); });
  }
  return 1;
}
