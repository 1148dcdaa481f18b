#pragma once

class vtkDataSet;

namespace outcrop
{

/// Throws an Error where VTK's surface filters would end the process: for a cell that lacks points
/// or names one that is not there, and if their tables would not fit in memory.
void checkBeforeFindingOuterFaces(vtkDataSet& data);

} // namespace outcrop
