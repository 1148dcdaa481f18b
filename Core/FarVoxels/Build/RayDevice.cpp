// Embree's threads are TBB's, which ends the process if one cannot start. A device limits their
// number in the whole process, and making or releasing one lifts that limit, whereupon more start.
// So there is one device, and it is released only if there is room for a thread on each core.

#include "Core/FarVoxels/Build/RayDevice.h"

#include "Core/Common/Memory.h"
#include "Core/Common/Text.h"

#include <Embree.h>
#include <algorithm>
#include <mutex>
#include <omp.h>
#include <thread>
#include <utility>

namespace outcrop::farvox
{
namespace
{

/// Mostly address space: a stack, and a heap of its own.
constexpr std::uint64_t bytesPerThread = std::uint64_t{ 160 } << 20;

bool hasRoomForThreads()
{
  try
  {
    const FreeMemory memory = freeMemory();
    return !memory.isUlimit() ||
      memory.bytes / bytesPerThread >= std::thread::hardware_concurrency();
  }
  catch (const std::bad_alloc&)
  {
    return false;
  }
}

struct SharedDevice
{
  std::mutex mutex;
  RTCDevice handle = nullptr;
  int users = 0;

  void releaseIfSafe()
  {
    if (handle && users == 0 && hasRoomForThreads())
    {
      rtcReleaseDevice(std::exchange(handle, nullptr));
    }
  }
} sharedDevice;

} // namespace

std::shared_ptr<RTCDeviceTy> shareRayDevice()
{
  std::unique_lock lock(sharedDevice.mutex);
  sharedDevice.releaseIfSafe();
  if (!sharedDevice.handle)
  {
    const std::uint64_t threads = std::clamp<std::uint64_t>(
      freeMemory().bytes / bytesPerThread, 1, (omp_get_max_threads() + std::uint64_t{ 1 }) / 2);
    // The cache is for subdivision surfaces, and stays locked for ever if it cannot be allocated.
    sharedDevice.handle =
      rtcNewDevice(text("threads=", threads, ",tessellation_cache_size=0").c_str());
  }
  RTCDevice device = sharedDevice.handle;
  ++sharedDevice.users;
  lock.unlock();
  return { device,
    [](RTCDevice /*device*/)
    {
      const std::lock_guard last(sharedDevice.mutex);
      --sharedDevice.users;
      sharedDevice.releaseIfSafe();
    } };
}

} // namespace outcrop::farvox
