#include "Core/Common/Parallel.h"

#include "Core/Common/Memory.h"

#include <atomic>
#include <exception>
#include <mutex>
#include <omp.h>
#include <pthread.h>
#include <thread>
#include <vector>

namespace outcrop
{
namespace
{

/// In the team that OpenMP keeps waiting for this thread, itself included.
thread_local int teamSize = 1;

void endTeam()
{
  if (teamSize > 1 && omp_pause_resource_all(omp_pause_soft) == 0)
  {
    teamSize = 1;
  }
}

/// A child process has none of its parent's other threads, yet GCC's OpenMP would wait for them.
/// So the team ends before a fork, and parent and child each start one when they next need it.
[[maybe_unused]] const int endsTeamBeforeFork = pthread_atfork(endTeam, nullptr, nullptr);

/// ulimit counts a thread's whole stack, and -v a heap of 64 MB too. Most must be left for data.
int affordableThreads(int wanted)
{
  const FreeMemory memory = freeMemory();
  const bool isSpace = memory.limit == FreeMemory::Limit::AddressSpace;
  return memory.isUlimit()
    ? static_cast<int>(std::min<std::uint64_t>(wanted, 1 + (memory.bytes >> (isSpace ? 28 : 25))))
    : wanted;
}

/// How many of `wanted` more threads can start. OpenMP would end the process if one did not.
int startableThreads(int wanted)
{
  std::vector<std::thread> threads;
  threads.reserve(wanted);
  std::mutex gate;
  std::unique_lock closed(gate);
  try
  {
    while (static_cast<int>(threads.size()) < wanted)
    {
      threads.emplace_back([&gate] { const std::lock_guard pass(gate); });
    }
  }
  catch (const std::exception&)
  {
    wanted = static_cast<int>(threads.size()) / 2;
  }
  closed.unlock();
  for (std::thread& thread : threads)
  {
    thread.join();
  }
  return wanted;
}

int threadsFor(std::size_t tasks)
{
  const int wanted = omp_get_max_threads();
  if (tasks < 2 || wanted < 2 || omp_in_parallel())
  {
    return 1;
  }
  if (wanted > teamSize)
  {
    return teamSize += startableThreads(std::max(affordableThreads(wanted) - teamSize, 0));
  }
  return teamSize = wanted;
}

} // namespace

void restThreads()
{
  // Starting many again would take longer than their spinning costs.
  constexpr int fewThreads = 8;
  if (teamSize <= fewThreads)
  {
    endTeam();
  }
}

void parallelTasks(
  std::size_t count, const std::function<void(std::size_t)>& task, const Progress& progress)
{
  std::atomic<std::size_t> next{ 0 };
  std::exception_ptr failure;
#pragma omp parallel num_threads(threadsFor(count))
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
