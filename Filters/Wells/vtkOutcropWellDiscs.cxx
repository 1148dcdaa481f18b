#include "Filters/Wells/vtkOutcropWellDiscs.h"

#include "Filters/Sections/MeshWork.h"

#include <vtkObjectFactory.h>

using namespace outcrop;
using namespace outcrop::wells;

vtkStandardNewMacro(vtkOutcropWellDiscs);

void vtkOutcropWellDiscs::Execute(sections::MeshWork& work)
{
  const double radius = this->Radius > 0 ? this->Radius : length(work.bounds().size()) / 30;
  SetOutputSection(work,
    sections::wellDiscs(work.drilledWells(), radius, this->Count, this->Profile, this->ZScale),
    "MD");
}
