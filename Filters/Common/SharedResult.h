#pragma once

#include <cstdint>
#include <map>
#include <memory>
#include <mutex>

namespace outcrop
{

/// The results of one type that may still be in use, by their keys.
template <typename Result>
struct SharedResults
{
  static inline std::mutex guard;
  static inline std::map<std::uint64_t, std::weak_ptr<const Result>> inUse;
};

/// What sharedResult() has made for this key, or null if that is no longer in use.
template <typename Result>
std::shared_ptr<const Result> resultInUse(std::uint64_t key)
{
  const std::lock_guard lock(SharedResults<Result>::guard);
  auto& inUse = SharedResults<Result>::inUse;
  for (auto entry = inUse.begin(); entry != inUse.end();)
  {
    entry = entry->second.expired() ? inUse.erase(entry) : std::next(entry);
  }
  return inUse[key].lock();
}

/// What build() returns, or the result for the same key if that is still in use, as in another
/// view.
template <typename Result, typename Build>
std::shared_ptr<const Result> sharedResult(std::uint64_t key, const Build& build)
{
  if (auto shared = resultInUse<Result>(key))
  {
    return shared;
  }
  auto built = std::make_shared<const Result>(build());
  const std::lock_guard lock(SharedResults<Result>::guard);
  SharedResults<Result>::inUse[key] = built;
  return built;
}

} // namespace outcrop
