#include "Filters/Common/Reporting.h"

#include "Core/Common/Error.h"
#include "Core/Common/Failure.h"
#include "Filters/Common/Ranks.h"

#include <vtkAlgorithm.h>

#include <utility>

namespace outcrop
{

bool Reporter::run(vtkAlgorithm& algorithm, const std::function<void(const Progress&)>& work)
{
  return run(algorithm, work, true);
}

bool Reporter::runOnAllRanks(
  vtkAlgorithm& algorithm, const std::function<void(const Progress&)>& work)
{
  return run(
    algorithm, [&](const Progress& progress) { together([&] { work(progress); }); }, isFirstRank());
}

bool Reporter::run(
  vtkAlgorithm& algorithm, const std::function<void(const Progress&)>& work, bool speaks)
{
  algorithm_ = &algorithm;
  earlierWarnings_ = std::exchange(warnings_, {});
  const std::string earlierError = std::exchange(error_, {});
  try
  {
    work(Progress(
      [&algorithm](double fraction)
      {
        algorithm.UpdateProgress(fraction);
        return !algorithm.CheckAbort();
      }));
    return true;
  }
  catch (const Aborted&)
  {
    return false;
  }
  catch (...)
  {
    error_ = describeFailure();
  }
  if (speaks && error_ != earlierError)
  {
    vtkErrorWithObjectMacro(algorithm_, << error_);
  }
  return false;
}

void Reporter::warn(const std::string& message)
{
  if (warnings_.insert(message).second && earlierWarnings_.count(message) == 0)
  {
    vtkWarningWithObjectMacro(algorithm_, << message);
  }
}

void Reporter::forget()
{
  error_.clear();
  warnings_.clear();
}

} // namespace outcrop
