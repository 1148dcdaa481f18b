#include "Filters/Sections/vtkOutcropDippingPlane.h"

#include "Core/Sections/Shapes/Fences.h"
#include "Core/Sections/Shapes/Misses.h"
#include "Filters/Common/PlainArrays.h"
#include "Filters/Sections/MeshWork.h"

#include <vtkObjectFactory.h>

using namespace outcrop;
using namespace outcrop::sections;

vtkStandardNewMacro(vtkOutcropDippingPlane);

void vtkOutcropDippingPlane::Execute(MeshWork& work)
{
  const Box mesh = work.bounds();
  const Vec3 origin = toVec3(this->Origin);
  const QuadSection section = dippingPlane(mesh, origin, this->Azimuth, this->Dip);
  if (section.quads.empty())
  {
    work.warn("The plane misses the mesh. " + whyItMisses("origin", { origin, origin }, mesh));
  }
  SetOutputSection(work, section, "Distance");
}
