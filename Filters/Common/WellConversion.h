#pragma once

#include "Core/Wells/Well.h"

#include <vtkType.h>

#include <functional>

class vtkDataObject;
class vtkPolyData;

namespace outcrop::wells
{

/// A polyline for each, with the cell array WellName, and the point arrays MD and their curves.
/// Simulation wells also get WellType, WellOpen and MDSource, and WellDrilled if some are not.
void fillPolyData(vtkPolyData& output, const std::vector<Well>& wells);

/// Sets a well's type and state from those arrays, if the data has them.
void takeState(vtkPolyData& data, vtkIdType cell, Well& well);

/// The lines of any data, with those of their point arrays that `isWanted` as curves. Segments that
/// meet are joined, unless they have a WellName or a Name. Without a point array MD, it is the
/// length along the line.
std::vector<Well> wellsIn(
  vtkDataObject* input, const std::function<bool(const std::string&)>& isWanted = {});

} // namespace outcrop::wells
