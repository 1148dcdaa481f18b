#pragma once

#include "Core/Sections/Shapes/QuadSection.h"
#include "Representations/Sections/Section.h"

class vtkDataObject;

namespace outcrop::sections
{

/// The data that is chosen as SectionSurface, ready to be drawn.
struct SurfaceInput
{
  /// All MPI processes must call it. Null if a section filter has given nothing, for that has said
  /// why. Throws an Error if the input is null or has no polygons.
  static std::shared_ptr<const SurfaceInput> from(
    vtkDataObject* input, const std::vector<Mark>& marks);

  std::shared_ptr<const SectionSurface> surface;
  Box bounds;
  /// Of the places where it samples the mesh.
  Box sampledBounds;
  /// With its marks.
  Box markedBounds;
  /// How to draw it while it is not moved, if it samples the mesh where it is.
  std::optional<SectionPart> inPlace;
};

} // namespace outcrop::sections
