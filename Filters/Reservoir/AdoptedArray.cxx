#include "Filters/Reservoir/AdoptedArray.h"

#include <map>
#include <mutex>

namespace outcrop::reservoir
{
namespace
{

struct HeldMemory
{
  std::mutex mutex;
  std::map<void*, std::shared_ptr<void>> owners;

  static HeldMemory& all()
  {
    // Never destroyed, since arrays may be released after static objects are.
    static auto* const instance = new HeldMemory;
    return *instance;
  }
};

} // namespace

void holdMemory(void* memory, std::shared_ptr<void> owner)
{
  const std::lock_guard lock(HeldMemory::all().mutex);
  HeldMemory::all().owners[memory] = std::move(owner);
}

void releaseMemory(void* memory)
{
  const std::lock_guard lock(HeldMemory::all().mutex);
  HeldMemory::all().owners.erase(memory);
}

} // namespace outcrop::reservoir
