#pragma once

#include "Core/Common/Box.h"

#include <vtkDataObject.h>
#include <vtkSmartPointer.h>

#include <vector>

namespace outcrop
{

/// False under MPI, where what one process lacks, another may have.
bool isOnlyRank();
bool isFirstRank();

/// Every process must call these, or the others wait.
std::vector<vtkSmartPointer<vtkDataObject>> fromAllRanks(vtkDataObject* part);
Box overAllRanks(const Box& box);
double sumOverAllRanks(double value);
double mostOverAllRanks(double value);
bool isOnAnyRank(bool isSoHere);

} // namespace outcrop
