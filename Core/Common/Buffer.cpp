#include "Core/Common/Buffer.h"

#include "Core/Common/Error.h"
#include "Core/Common/Memory.h"
#include "Core/Common/Text.h"

#ifdef __GLIBC__
#include <malloc.h>
#endif
#ifdef __linux__
#include <sys/mman.h>
#endif

namespace outcrop
{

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
  // Asking the system takes about as long as filling a megabyte.
  if (bytes < std::uint64_t{ 2 } << 20 || bytes <= freeMemory().bytes)
  {
    return;
  }
#ifdef __GLIBC__
  malloc_trim(0);
#endif
  if (const FreeMemory memory = freeMemory(); bytes > memory.bytes)
  {
    throw Error(
      text(what, " would need about ", bytes >> 20, " MiB of memory, and ", describe(memory)));
  }
}

} // namespace outcrop
