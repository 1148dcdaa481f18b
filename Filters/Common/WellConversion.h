#pragma once

#include "Core/Wells/Well.h"

class vtkDataObject;
class vtkPolyData;

namespace outcrop::wells
{

/// A polyline for each, with the cell array WellName, and the point arrays MD and their curves.
/// Simulation wells also get WellType, WellOpen and MDSource.
void fillPolyData(vtkPolyData& output, const std::vector<Well>& wells);

/// The lines of any data, without curves. Segments that meet are joined, unless they have a
/// WellName or a Name. Without a point array MD, it is the length along the line.
std::vector<Well> wellsIn(vtkDataObject* input);

} // namespace outcrop::wells
