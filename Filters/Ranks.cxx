#include "Filters/Ranks.h"

#include <vtkCommunicator.h>
#include <vtkMultiProcessController.h>

#include <array>

namespace outcrop
{
namespace
{

double reducedOverAllRanks(double value, int operation)
{
  double all = value;
  if (!isOnlyRank())
  {
    vtkMultiProcessController::GetGlobalController()->AllReduce(&value, &all, 1, operation);
  }
  return all;
}

} // namespace

bool isOnlyRank()
{
  vtkMultiProcessController* controller = vtkMultiProcessController::GetGlobalController();
  return !controller || controller->GetNumberOfProcesses() == 1;
}

bool isFirstRank()
{
  return isOnlyRank() || vtkMultiProcessController::GetGlobalController()->GetLocalProcessId() == 0;
}

std::vector<vtkSmartPointer<vtkDataObject>> fromAllRanks(vtkDataObject* part)
{
  if (!part || isOnlyRank())
  {
    return { part };
  }
  std::vector<vtkSmartPointer<vtkDataObject>> parts;
  vtkMultiProcessController::GetGlobalController()->AllGather(part, parts);
  return parts;
}

Box overAllRanks(const Box& box)
{
  if (isOnlyRank())
  {
    return box;
  }
  const std::array own{ -box.low.x, -box.low.y, -box.low.z, box.high.x, box.high.y, box.high.z };
  std::array<double, 6> all{};
  vtkMultiProcessController::GetGlobalController()->AllReduce(
    own.data(), all.data(), 6, vtkCommunicator::MAX_OP);
  return { { -all[0], -all[1], -all[2] }, { all[3], all[4], all[5] } };
}

bool isOnAnyRank(bool isSoHere)
{
  const int own = isSoHere;
  int any = own;
  if (!isOnlyRank())
  {
    vtkMultiProcessController::GetGlobalController()->AllReduce(
      &own, &any, 1, vtkCommunicator::MAX_OP);
  }
  return any != 0;
}

double sumOverAllRanks(double value)
{
  return reducedOverAllRanks(value, vtkCommunicator::SUM_OP);
}

double mostOverAllRanks(double value)
{
  return reducedOverAllRanks(value, vtkCommunicator::MAX_OP);
}

} // namespace outcrop
