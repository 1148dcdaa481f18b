#pragma once

#include "Core/Geometry/Box.h"

#include <vtkDataObject.h>
#include <vtkSmartPointer.h>

#include <functional>
#include <vector>

namespace outcrop
{

/// False under MPI, where what one process lacks, another may have.
bool isOnlyRank();
bool isFirstRank();

/// Every process must call this and the functions below, in the same order, or the others wait.
///
/// Work that may fail between two of those calls belongs in here. If `work` throws on any process,
/// the others stop at their next such call or at its end, and all throw the same Error or Aborted.
void together(const std::function<void()>& work);

/// Gives `take` each process's part in turn, on the first process alone.
void sendToFirstRank(vtkDataObject* part, const std::function<void(vtkDataObject*)>& take);
vtkSmartPointer<vtkDataObject> fromFirstRank(vtkDataObject* part);
std::vector<vtkSmartPointer<vtkDataObject>> fromAllRanks(vtkDataObject* part);
Box overAllRanks(const Box& box);
double sumOverAllRanks(double value);
double mostOverAllRanks(double value);
bool isOnAnyRank(bool isSoHere);

} // namespace outcrop
