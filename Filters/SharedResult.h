#pragma once

#include <cstdint>
#include <map>
#include <memory>
#include <mutex>

namespace outcrop
{

/// What build() returns, or the result for the same key if that is still in use, as in another
/// view.
template <typename Result, typename Build>
std::shared_ptr<const Result> sharedResult(std::uint64_t key, const Build& build)
{
  static std::mutex guard;
  static std::map<std::uint64_t, std::weak_ptr<const Result>> inUse;
  {
    const std::lock_guard lock(guard);
    for (auto entry = inUse.begin(); entry != inUse.end();)
    {
      entry = entry->second.expired() ? inUse.erase(entry) : std::next(entry);
    }
    if (auto shared = inUse[key].lock())
    {
      return shared;
    }
  }
  auto built = std::make_shared<const Result>(build());
  const std::lock_guard lock(guard);
  inUse[key] = built;
  return built;
}

} // namespace outcrop
