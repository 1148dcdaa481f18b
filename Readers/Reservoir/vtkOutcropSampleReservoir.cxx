#include "Readers/Reservoir/vtkOutcropSampleReservoir.h"

#include "Core/Samples/SampleReservoir.h"

#include <vtkObjectFactory.h>

vtkStandardNewMacro(vtkOutcropSampleReservoir);

void vtkOutcropSampleReservoir::PrintSelf(ostream& os, vtkIndent indent)
{
  this->Superclass::PrintSelf(os, indent);
  os << indent << "Dimensions: " << this->Dimensions[0] << " x " << this->Dimensions[1] << " x "
     << this->Dimensions[2] << "\n";
}

void vtkOutcropSampleReservoir::SetDimensions(int ni, int nj, int nk)
{
  if (ni != this->Dimensions[0] || nj != this->Dimensions[1] || nk != this->Dimensions[2])
  {
    this->Dimensions[0] = ni;
    this->Dimensions[1] = nj;
    this->Dimensions[2] = nk;
    this->DiscardModel();
  }
}

std::unique_ptr<outcrop::reservoir::ReservoirModel> vtkOutcropSampleReservoir::OpenModel(
  const outcrop::Progress& progress)
{
  return outcrop::reservoir::makeSampleReservoir(
    { this->Dimensions[0], this->Dimensions[1], this->Dimensions[2] }, progress);
}
