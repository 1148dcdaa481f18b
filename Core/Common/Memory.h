#pragma once

#include <cstdint>
#include <limits>
#include <string>

namespace outcrop
{

/// What this process can still allocate without being refused, swapped out or killed.
struct FreeMemory
{
  enum class Limit
  {
    Machine,
    /// As Docker, Kubernetes, Slurm and systemd set it.
    ControlGroup,
    /// ulimit -v
    AddressSpace,
    /// ulimit -d
    Data
  };

  /// No limit, where the system does not say.
  std::uint64_t bytes = std::numeric_limits<std::uint64_t>::max();
  /// The one that leaves the least, and how much it allows in all.
  Limit limit = Limit::Machine;
  std::uint64_t total = std::numeric_limits<std::uint64_t>::max();

  /// These limits count a thread's whole stack, so a thread may fail to start under them.
  bool isUlimit() const { return limit == Limit::AddressSpace || limit == Limit::Data; }
};

/// `root` is put before the paths in /proc and /sys.
FreeMemory freeMemory(const std::string& root = "");

/// The end of a message: the numbers, the limit by name, and the way out.
std::string describe(const FreeMemory& memory);

} // namespace outcrop
