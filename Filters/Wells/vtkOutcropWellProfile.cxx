#include "Filters/Wells/vtkOutcropWellProfile.h"

#include "Filters/Sections/MeshWork.h"

#include <vtkObjectFactory.h>

using namespace outcrop;
using namespace outcrop::wells;

vtkStandardNewMacro(vtkOutcropWellProfile);

void vtkOutcropWellProfile::Execute(sections::MeshWork& work)
{
  SetOutputSection(
    work, sections::wellProfiles(work.drilledWells(), this->Width, this->AlignTops), "MD");
}
