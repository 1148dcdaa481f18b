#include "Filters/Sections/vtkOutcropFence.h"

#include "Core/Sections/Shapes/Fences.h"
#include "Core/Sections/Shapes/Misses.h"
#include "Filters/Common/PlainArrays.h"
#include "Filters/Sections/MeshWork.h"

#include <vtkObjectFactory.h>

using namespace outcrop;
using namespace outcrop::sections;

vtkStandardNewMacro(vtkOutcropFence);

void vtkOutcropFence::Execute(MeshWork& work)
{
  const Box mesh = work.bounds();
  const FenceOptions options{ toVec3(this->Direction), this->Extension, this->Azimuth,
    this->Unrolled };
  std::vector<wells::Well> lines = work.lines();
  const auto missing = std::stable_partition(lines.begin(), lines.end(),
    [&](const wells::Well& line) { return fenceMeets(line, mesh, options); });
  if (missing != lines.end())
  {
    work.warn("The mesh is missed by the fence through " + describe({ missing, lines.end() }) +
      ". " + whyItMisses("line", boundsOf(missing->path), mesh));
  }
  lines.erase(missing, lines.end());
  SetOutputSection(work, fences(lines, mesh, options), "Distance");
}
