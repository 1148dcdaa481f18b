#include "Core/Common/Buffer.h"

#include "Core/Common/Error.h"

#include <fstream>
#include <limits>

#ifdef __linux__
#include <sys/mman.h>
#endif

namespace outcrop
{
namespace
{

/// What can be allocated without swapping, or no limit where the system does not say.
std::uint64_t availableMemory()
{
  std::ifstream report("/proc/meminfo");
  for (std::string word; report >> word;)
  {
    std::uint64_t kibibytes = 0;
    if (word == "MemAvailable:" && report >> kibibytes)
    {
      return kibibytes << 10;
    }
  }
  return std::numeric_limits<std::uint64_t>::max();
}

} // namespace

void preferHugePages([[maybe_unused]] void* start, [[maybe_unused]] std::size_t bytes)
{
#ifdef __linux__
  constexpr std::size_t hugePage = std::size_t{ 2 } << 20;
  if (bytes >= 2 * hugePage && std::align(hugePage, hugePage, start, bytes))
  {
    madvise(start, bytes - bytes % hugePage, MADV_HUGEPAGE);
  }
#endif
}

void returnPages([[maybe_unused]] void* start, [[maybe_unused]] std::size_t bytes)
{
#ifdef MADV_DONTNEED
  constexpr std::size_t page = std::size_t{ 1 } << 21;
  if (std::align(page, page, start, bytes))
  {
    madvise(start, bytes / page * page, MADV_DONTNEED);
  }
#endif
}

void requireMemory(std::uint64_t bytes, const std::string& what)
{
  const std::uint64_t available = availableMemory();
  if (bytes > available)
  {
    throw Error(what + " would need about " + std::to_string(bytes >> 20) +
      " MiB of memory, and only " + std::to_string(available >> 20) + " MiB are free.");
  }
}

} // namespace outcrop
