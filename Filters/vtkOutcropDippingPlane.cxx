#include "vtkOutcropDippingPlane.h"

#include "Core/Sections/Fences.h"
#include "Core/Sections/Misses.h"
#include "Filters/MeshWork.h"
#include "Filters/PlainArrays.h"

#include <vtkObjectFactory.h>

using namespace outcrop;

vtkStandardNewMacro(vtkOutcropDippingPlane);

void vtkOutcropDippingPlane::Execute(MeshWork& work)
{
  const Box mesh = work.bounds();
  const Vec3 origin = toVec3(this->Origin);
  const Sheet sheet = dippingPlane(mesh, origin, this->Azimuth, this->Dip);
  if (sheet.quads.empty())
  {
    work.warn("The plane misses the mesh. " + whyItMisses("origin", { origin, origin }, mesh));
  }
  SetOutputSheet(work, sheet, "Distance");
}
