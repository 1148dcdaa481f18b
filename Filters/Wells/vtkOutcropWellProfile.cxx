#include "Filters/Wells/vtkOutcropWellProfile.h"

#include "Filters/Sections/MeshWork.h"

#include <vtkObjectFactory.h>

using namespace outcrop;

vtkStandardNewMacro(vtkOutcropWellProfile);

void vtkOutcropWellProfile::Execute(MeshWork& work)
{
  SetOutputSection(work, wellProfiles(work.drilledWells(), this->Width, this->AlignTops), "MD");
}
