#include "Filters/Sections/vtkOutcropFenceDiagram.h"

#include "Core/Common/Error.h"
#include "Core/Sections/Shapes/Fences.h"
#include "Filters/Sections/MeshWork.h"

#include <vtkObjectFactory.h>

using namespace outcrop;
using namespace outcrop::sections;

vtkStandardNewMacro(vtkOutcropFenceDiagram);

void vtkOutcropFenceDiagram::Execute(MeshWork& work)
{
  const auto [fewest, most] = std::minmax(this->Panels[0], this->Panels[1]);
  if (fewest < 0 || most < 1 || most > 1000)
  {
    throw Error("Panels must be two numbers from 0 to 1000, and not both 0.");
  }
  const Box mesh = work.bounds();
  const std::vector<wells::Well> lines =
    diagramLines(mesh, { this->Panels[0], this->Panels[1] }, this->Azimuth);
  SetOutputSection(work, fences(lines, mesh, {}), "Distance");
}
