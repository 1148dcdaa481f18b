#include "Filters/Sections/vtkOutcropMeshFilter.h"

#include "Filters/Common/Ranks.h"
#include "Filters/Sections/MeshWork.h"
#include "Filters/Sections/QuadConversion.h"

#include <vtkInformation.h>

using namespace outcrop;
using namespace outcrop::sections;

vtkOutcropMeshFilter::vtkOutcropMeshFilter(int inputs)
  : Work(std::make_unique<MeshWork>())
{
  this->SetNumberOfInputPorts(inputs);
}

vtkOutcropMeshFilter::~vtkOutcropMeshFilter() = default;

void vtkOutcropMeshFilter::AddWellName(const char* pattern)
{
  if (pattern && *pattern)
  {
    this->Work->wellNames.emplace_back(pattern);
    this->Modified();
  }
}

void vtkOutcropMeshFilter::RemoveAllWellNames()
{
  this->Work->wellNames.clear();
  this->Modified();
}

void vtkOutcropMeshFilter::SetOutputSection(
  MeshWork& work, const QuadSection& section, const char* distanceName)
{
  fillPolyData(
    *vtkPolyData::SafeDownCast(work.output), isFirstRank() ? section : QuadSection(), distanceName);
}

int vtkOutcropMeshFilter::FillInputPortInformation(int port, vtkInformation* info)
{
  info->Set(vtkAlgorithm::INPUT_REQUIRED_DATA_TYPE(), "vtkDataObject");
  info->Set(vtkAlgorithm::INPUT_IS_OPTIONAL(), port);
  return 1;
}

int vtkOutcropMeshFilter::RequestData(
  vtkInformation* /*request*/, vtkInformationVector** inputs, vtkInformationVector* outputs)
{
  MeshWork& work = *this->Work;
  work.mesh = meshBlocks(vtkDataObject::GetData(inputs[0]));
  work.second = this->GetNumberOfInputPorts() > 1 ? vtkDataObject::GetData(inputs[1]) : nullptr;
  work.output = vtkDataObject::GetData(outputs);
  this->Finished = work.reporter.runOnAllRanks(*this,
    [&](const outcrop::Progress& progress)
    {
      work.progress = progress;
      this->Execute(work);
    });
  if (!this->Finished)
  {
    work.output->Initialize();
  }
  work.mesh = {};
  return 1;
}
