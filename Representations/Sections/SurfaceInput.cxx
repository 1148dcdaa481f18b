#include "Representations/Sections/SurfaceInput.h"

#include "Core/Common/Error.h"
#include "Filters/Common/Ranks.h"
#include "Filters/Sections/SurfaceConversion.h"
#include "Representations/Sections/Cutout.h"

#include <vtkDataSet.h>
#include <vtkPointData.h>

namespace outcrop::sections
{

std::shared_ptr<const SurfaceInput> SurfaceInput::from(
  vtkDataObject* input, const std::vector<Mark>& marks)
{
  // Each process has a part of the mesh, and needs all of the surface.
  const auto parts = fromAllRanks(input);
  const auto result = std::make_shared<SurfaceInput>();
  result->surface =
    std::make_shared<const SectionSurface>(toSectionSurface({ parts.begin(), parts.end() }));
  const SectionSurface& surface = *result->surface;
  if (surface.triangles.empty())
  {
    auto* data = vtkDataSet::SafeDownCast(input);
    if (data && data->GetPointData()->HasArray("CutCoordinates") && data->GetNumberOfCells() == 0)
    {
      return nullptr;
    }
    throw Error(input ? "The section surface has no polygons. Give lines to the Fence filter."
                      : "The section's shape is Surface, but no SectionSurface is chosen.");
  }
  result->bounds = result->markedBounds = boundsOf(surface.points);
  result->sampledBounds = boundsOf(surface.samples());
  for (const Mark& mark : marks)
  {
    result->markedBounds.add(boundsOf(mark.points));
  }
  if (surface.cutCoordinates.empty())
  {
    result->inPlace = surfacePart(result->surface);
  }
  else if (surface.points == surface.cutCoordinates)
  {
    result->inPlace = surfacePart(std::make_shared<const SectionSurface>(
      SectionSurface{ surface.points, {}, surface.normals, surface.triangles }));
  }
  return result;
}

} // namespace outcrop::sections
