#pragma once

#include "Core/Reservoir/Analysis/Landmarks.h"

class vtkDataArray;
class vtkDataSet;

namespace outcrop::reservoir
{

/// Of its polygons, without those that are not finite. Their z is that of the points, or the value
/// of an array of the points or of the cells.
std::vector<Relief::Triangle> trianglesOf(
  vtkDataSet& surface, vtkDataArray* values = nullptr, bool isOnCells = false);

} // namespace outcrop::reservoir
