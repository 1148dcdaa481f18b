#include "Core/Common/Parallel.h"

#include <atomic>
#include <exception>
#include <omp.h>

namespace outcrop
{

void parallelTasks(
  std::size_t count, const std::function<void(std::size_t)>& task, const Progress& progress)
{
  std::atomic<std::size_t> next{ 0 };
  std::exception_ptr failure;
#pragma omp parallel if (count > 1)
  {
    try
    {
      std::size_t nextReport = 0;
      for (std::size_t index = next++; index < count; index = next++)
      {
        task(index);
        if (omp_get_thread_num() == 0 && index >= nextReport)
        {
          progress.report(static_cast<double>(index + 1) / static_cast<double>(count));
          nextReport = index + count / 16;
        }
      }
    }
    catch (...)
    {
      next = count;
#pragma omp critical(outcropParallelFailure)
      if (!failure)
      {
        failure = std::current_exception();
      }
    }
  }
  if (failure)
  {
    std::rethrow_exception(failure);
  }
}

} // namespace outcrop
