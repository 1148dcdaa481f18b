// Within together(), every exchange starts with a vote on whether anything has failed. A process
// that throws skips its exchanges and casts one vote, which meets the next vote of the others,
// wherever they are. So all stop after the same number of exchanges.

#include "Filters/Common/Ranks.h"

#include "Core/Common/Buffer.h"
#include "Core/Common/Error.h"
#include "Core/Common/Failure.h"
#include "Core/Common/Text.h"

#include <vtkCharArray.h>
#include <vtkCommunicator.h>
#include <vtkMultiProcessController.h>
#include <vtkNew.h>

#include <array>
#include <optional>
#include <utility>

namespace outcrop
{
namespace
{

constexpr int partTag = 76'301;

/// Of the innermost together(), or null outside any: the failure that all have agreed on, if any.
std::exception_ptr* agreedFailure = nullptr;

vtkMultiProcessController& allRanks()
{
  return *vtkMultiProcessController::GetGlobalController();
}

/// `cause` is this process's failure, which is empty for a stop by the user. Returns that of the
/// lowest process that has one.
std::exception_ptr voteOnFailure(const std::optional<std::string>& cause)
{
  const int count = allRanks().GetNumberOfProcesses();
  const int own = cause ? allRanks().GetLocalProcessId() : count;
  int lowest = count;
  allRanks().AllReduce(&own, &lowest, 1, vtkCommunicator::MIN_OP);
  if (lowest == count)
  {
    return nullptr;
  }
  std::array<char, 4096> words{};
  if (cause && lowest == own)
  {
    cause->copy(words.data(), words.size() - 1);
  }
  allRanks().Broadcast(words.data(), words.size(), lowest);
  if (words[0] == 0)
  {
    return std::make_exception_ptr(Aborted());
  }
  return std::make_exception_ptr(
    Error(lowest == 0 ? words.data() : text("On process ", lowest, ": ", words.data())));
}

void stopIfAnyFailed()
{
  if (agreedFailure && !*agreedFailure)
  {
    *agreedFailure = voteOnFailure(std::nullopt);
  }
  if (agreedFailure && *agreedFailure)
  {
    std::rethrow_exception(*agreedFailure);
  }
}

template <std::size_t count>
std::array<double, count> reducedOverAllRanks(const std::array<double, count>& own, int operation)
{
  std::array all = own;
  if (!isOnlyRank())
  {
    stopIfAnyFailed();
    allRanks().AllReduce(own.data(), all.data(), count, operation);
  }
  return all;
}

/// The part of process `from`, on all or on the first alone. VTK's own calls allocate between their
/// messages, where a process that fails would leave the others waiting.
vtkSmartPointer<vtkDataObject> passPart(vtkDataObject* own, int from, bool isForAll)
{
  const int rank = allRanks().GetLocalProcessId();
  vtkNew<vtkCharArray> bytes;
  if (rank == from && own)
  {
    // A stream that doubles as it grows, and two copies of that.
    requireMemory(std::uint64_t{ own->GetActualMemorySize() } << 12, "Sending the data");
    if (!vtkCommunicator::MarshalDataObject(own, bytes))
    {
      throw Error(text("A ", own->GetClassName(), " cannot be sent to another process."));
    }
  }
  const auto size =
    static_cast<vtkIdType>(mostOverAllRanks(static_cast<double>(bytes->GetNumberOfValues())));
  if (size == 0)
  {
    return nullptr;
  }
  const bool receives = isForAll || rank == 0;
  if (receives)
  {
    requireMemory(4 * size, "The data of another process");
    bytes->SetNumberOfValues(size);
  }
  stopIfAnyFailed();
  // MPI counts in 32 bits.
  constexpr vtkIdType mostAtOnce = 1 << 30;
  for (vtkIdType done = 0; done < size; done += mostAtOnce)
  {
    const vtkIdType count = std::min(size - done, mostAtOnce);
    if (isForAll)
    {
      allRanks().Broadcast(bytes->GetPointer(done), count, from);
    }
    else if (receives)
    {
      allRanks().Receive(bytes->GetPointer(done), count, from, partTag);
    }
    else if (rank == from)
    {
      allRanks().Send(bytes->GetPointer(done), count, 0, partTag);
    }
  }
  return receives ? vtkCommunicator::UnMarshalDataObject(bytes) : nullptr;
}

} // namespace

bool isOnlyRank()
{
  vtkMultiProcessController* controller = vtkMultiProcessController::GetGlobalController();
  return !controller || controller->GetNumberOfProcesses() == 1;
}

bool isFirstRank()
{
  return isOnlyRank() || allRanks().GetLocalProcessId() == 0;
}

void together(const std::function<void()>& work)
{
  if (isOnlyRank())
  {
    work();
    return;
  }
  stopIfAnyFailed();
  std::exception_ptr failure;
  std::exception_ptr* outer = std::exchange(agreedFailure, &failure);
  std::optional<std::string> cause;
  try
  {
    work();
  }
  catch (const Aborted&)
  {
    cause = "";
  }
  catch (...)
  {
    cause = describeFailure();
  }
  agreedFailure = outer;
  failure = failure ? failure : voteOnFailure(cause);
  if (failure)
  {
    std::rethrow_exception(failure);
  }
}

void sendToFirstRank(vtkDataObject* part, const std::function<void(vtkDataObject*)>& take)
{
  together(
    [&]
    {
      for (int rank = 0; rank < (isOnlyRank() ? 1 : allRanks().GetNumberOfProcesses()); ++rank)
      {
        const auto next = rank == 0 ? vtkSmartPointer(part) : passPart(part, rank, false);
        if (isFirstRank())
        {
          take(next);
        }
      }
    });
}

vtkSmartPointer<vtkDataObject> fromFirstRank(vtkDataObject* part)
{
  vtkSmartPointer<vtkDataObject> first = part;
  if (!isOnlyRank())
  {
    together([&] { first = passPart(part, 0, true); });
  }
  return isFirstRank() ? vtkSmartPointer(part) : first;
}

std::vector<vtkSmartPointer<vtkDataObject>> fromAllRanks(vtkDataObject* part)
{
  if (isOnlyRank())
  {
    return { part };
  }
  std::vector<vtkSmartPointer<vtkDataObject>> parts;
  together(
    [&]
    {
      for (int rank = 0; rank < allRanks().GetNumberOfProcesses(); ++rank)
      {
        parts.push_back(passPart(part, rank, true));
      }
    });
  return parts;
}

Box overAllRanks(const Box& box)
{
  const std::array all = reducedOverAllRanks(
    std::array{ -box.low.x, -box.low.y, -box.low.z, box.high.x, box.high.y, box.high.z },
    vtkCommunicator::MAX_OP);
  return { { -all[0], -all[1], -all[2] }, { all[3], all[4], all[5] } };
}

bool isOnAnyRank(bool isSoHere)
{
  return mostOverAllRanks(isSoHere ? 1 : 0) > 0;
}

double sumOverAllRanks(double value)
{
  return reducedOverAllRanks(std::array{ value }, vtkCommunicator::SUM_OP)[0];
}

double mostOverAllRanks(double value)
{
  return reducedOverAllRanks(std::array{ value }, vtkCommunicator::MAX_OP)[0];
}

} // namespace outcrop
