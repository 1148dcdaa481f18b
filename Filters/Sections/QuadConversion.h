#pragma once

#include "Core/Sections/Shapes/QuadSection.h"

class vtkDataObject;
class vtkPolyData;

namespace outcrop::sections
{

/// Quadrilaterals with the point arrays CutCoordinates and `distanceName`. Marks become vertices
/// and lines with the cell arrays Label and LabelSide.
void fillPolyData(vtkPolyData& output, const QuadSection& section, const char* distanceName);

/// The vertices and lines of the blocks that have both those arrays. Of wells, it is their names.
std::vector<Mark> marksIn(vtkDataObject* input);

} // namespace outcrop::sections
