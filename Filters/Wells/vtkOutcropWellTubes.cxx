#include "Filters/Wells/vtkOutcropWellTubes.h"

#include "Filters/Sections/MeshWork.h"

#include <vtkObjectFactory.h>

using namespace outcrop;

vtkStandardNewMacro(vtkOutcropWellTubes);

void vtkOutcropWellTubes::Execute(MeshWork& work)
{
  const double radius = this->Radius > 0 ? this->Radius : length(work.bounds().size()) / 300;
  SetOutputSection(work, wellTubes(work.drilledWells(), radius, this->ZScale), "MD");
}
