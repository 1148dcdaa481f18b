#include "Filters/Wells/vtkOutcropWellTubes.h"

#include "Filters/Sections/MeshWork.h"

#include <vtkObjectFactory.h>

using namespace outcrop;
using namespace outcrop::wells;

vtkStandardNewMacro(vtkOutcropWellTubes);

void vtkOutcropWellTubes::Execute(sections::MeshWork& work)
{
  const double radius = this->Radius > 0 ? this->Radius : length(work.bounds().size()) / 300;
  SetOutputSection(work, sections::wellTubes(work.drilledWells(), radius, this->ZScale), "MD");
}
