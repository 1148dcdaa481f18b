#pragma once

#include <cstddef>
#include <cstdint>
#include <memory>
#include <string>
#include <utility>
#include <vector>

namespace outcrop
{

/// Asks the system to back a large range that is still untouched with huge pages. That makes
/// filling it about twice as fast, and spares random reads most of their TLB misses.
void preferHugePages(void* start, std::size_t bytes);

/// Gives the memory of a large range back to the system, which loses what it holds.
void returnPages(void* start, std::size_t bytes);

/// Throws an Error that gives the numbers if `bytes` more would not fit in this machine's memory.
/// `what` names the data, as the subject of a sentence.
void requireMemory(std::uint64_t bytes, const std::string& what);

template <typename T>
struct BufferAllocator
{
  using value_type = T;

  BufferAllocator() = default;
  template <typename U>
  BufferAllocator(const BufferAllocator<U>& /*other*/)
  {
  }

  T* allocate(std::size_t count)
  {
    T* start = std::allocator<T>().allocate(count);
    preferHugePages(start, count * sizeof(T));
    return start;
  }
  void deallocate(T* start, std::size_t count) { std::allocator<T>().deallocate(start, count); }

  template <typename U>
  void construct(U* place)
  {
    ::new (static_cast<void*>(place)) U;
  }
  template <typename U, typename... Args>
  void construct(U* place, Args&&... args)
  {
    ::new (static_cast<void*>(place)) U(std::forward<Args>(args)...);
  }

  friend bool operator==(BufferAllocator /*a*/, BufferAllocator /*b*/) { return true; }
  friend bool operator!=(BufferAllocator /*a*/, BufferAllocator /*b*/) { return false; }
};

/// A vector for bulk data. Resizing leaves the new elements uninitialised, so that all threads
/// share the cost of first touching them.
template <typename T>
using Buffer = std::vector<T, BufferAllocator<T>>;

} // namespace outcrop
