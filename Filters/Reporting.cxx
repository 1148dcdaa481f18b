#include "Filters/Reporting.h"

#include "Core/Common/Error.h"

#include <vtkAlgorithm.h>

#include <new>
#include <utility>

namespace outcrop
{

bool Reporter::run(vtkAlgorithm& algorithm, const std::function<void(const Progress&)>& work)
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
  catch (const std::bad_alloc&)
  {
    error_ = "There is not enough free memory for this. Load fewer arrays, or close other data.";
  }
  catch (const std::exception& failure)
  {
    error_ = failure.what();
  }
  if (error_ != earlierError)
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
