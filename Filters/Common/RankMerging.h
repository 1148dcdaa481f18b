// Under MPI each process samples its own piece of the mesh. These give the first process the result
// for the whole mesh and leave the others empty. Every process must call them.

#pragma once

#include <vector>

class vtkPolyData;
class vtkTable;

namespace outcrop
{

/// `wells` has the number of each row's well. The rows come out by well and EntryMD.
void mergeWellLogs(vtkTable& log, const std::vector<int>& wells);

/// All processes have the same points. Each point takes the values of one that has a cell there.
void mergeSamples(vtkPolyData& samples);

} // namespace outcrop
