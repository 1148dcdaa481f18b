#pragma once

#include "Core/Common/Progress.h"
#include "Core/Geometry/Vec3.h"

#include <vtkPolyData.h>
#include <vtkSmartPointer.h>

#include <vector>

namespace outcrop::sections
{

/// Any input as one polydata. With a spacing, its cells are divided until no side is longer where
/// they sample the mesh, and its arrays are interpolated.
vtkSmartPointer<vtkPolyData> sectionToSample(
  vtkDataObject* input, double spacing, const Progress& progress);

/// For each point: its CutCoordinates, or else its position.
std::vector<Vec3> samplesOf(vtkPolyData& section);

} // namespace outcrop::sections
