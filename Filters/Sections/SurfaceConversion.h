#pragma once

#include "Core/Sections/Shapes/SectionSurface.h"

#include <vtkDataObject.h>

#include <vector>

namespace outcrop::sections
{

/// The polygons of the inputs, or the outer faces of those that are volumes, with their point array
/// CutCoordinates. Throws an Error if that is no array of 3D points, or is on some blocks only.
SectionSurface toSectionSurface(const std::vector<vtkDataObject*>& inputs);

} // namespace outcrop::sections
