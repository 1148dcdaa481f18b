#include "Core/FarVoxels/NodeCache.h"

#include <map>
#include <unordered_set>
#include <utility>

#ifdef __GLIBC__
#include <malloc.h>
#endif

namespace outcrop::farvox
{
namespace
{

/// Payloads are too small for the allocator to give their pages back unasked.
void returnFreeMemory()
{
#ifdef __GLIBC__
  malloc_trim(0);
#endif
}

/// With what the allocator adds.
std::uint64_t costOf(const Node& node)
{
  return payloadBytes(node) + 256;
}

std::mutex openCachesGuard;
std::map<std::uint64_t, std::weak_ptr<NodeCache>> openCaches;

} // namespace

std::shared_ptr<NodeCache> NodeCache::find(std::uint64_t identity)
{
  const std::lock_guard lock(openCachesGuard);
  const auto found = openCaches.find(identity);
  return found == openCaches.end() ? nullptr : found->second.lock();
}

std::shared_ptr<NodeCache> NodeCache::open(const std::string& path)
{
  const std::lock_guard lock(openCachesGuard);
  std::weak_ptr<NodeCache>& known = openCaches[FarvoxFile::identity(path)];
  std::shared_ptr<NodeCache> cache = known.lock();
  if (!cache)
  {
    known = cache = std::make_shared<NodeCache>(path);
  }
  return cache;
}

NodeCache::NodeCache(const std::string& path)
  : file_(path)
  , identity_(FarvoxFile::identity(path))
  , slots_(hierarchy().nodes.size())
{
}

NodeCache::~NodeCache()
{
  {
    const Lock lock(guard_);
    isClosing_ = true;
  }
  changed_.notify_all();
  if (loader_.joinable())
  {
    loader_.join();
  }
}

std::uint64_t NodeCache::bytes() const
{
  const Lock lock(guard_);
  return bytes_;
}

std::vector<std::string> NodeCache::takeDamage()
{
  const Lock lock(guard_);
  return std::exchange(damage_, {});
}

bool NodeCache::makeRoom(std::uint64_t bytes, bool mayPushOut)
{
  std::uint64_t budget = 0;
  std::uint32_t shownFrame = frame_;
  for (const Account& account : accounts_)
  {
    budget = std::max(budget, account.budget);
    // A view that rests must not keep the one that moves from loading.
    if (account.lastDrawn + std::chrono::seconds(2) > Clock::now() || account.frame == frame_)
    {
      shownFrame = std::min(shownFrame, account.shownFrame);
    }
  }
  if (bytes_ + bytes <= budget)
  {
    return true;
  }
  // A parent is used whenever a child is, and comes before it in the list, so it goes last.
  std::vector<std::pair<std::uint32_t, std::uint32_t>> byAge;
  for (std::uint32_t node = 1; node < slots_.size(); ++node)
  {
    if (slots_[node].payload && (mayPushOut || slots_[node].used < shownFrame))
    {
      byAge.emplace_back(slots_[node].used, ~node);
    }
  }
  std::sort(byAge.begin(), byAge.end());
  for (std::size_t next = 0; next < byAge.size() && bytes_ + bytes > budget - budget / 16; ++next)
  {
    const std::uint32_t node = ~byAge[next].second;
    slots_[node].payload.reset();
    bytes_ -= costOf(hierarchy().nodes[node]);
    freedBytes_ += costOf(hierarchy().nodes[node]);
  }
  return mayPushOut || bytes_ + bytes <= budget;
}

bool NodeCache::load(Lock& lock, std::uint32_t node, bool mayPushOut)
{
  Slot& slot = slots_[node];
  changed_.wait(lock, [&] { return !slot.isLoading; });
  slot.used = frame_;
  if (slot.payload || slot.isDamaged)
  {
    return true;
  }
  const std::uint64_t cost = costOf(hierarchy().nodes[node]);
  if (!makeRoom(cost, mayPushOut))
  {
    return false;
  }
  bytes_ += cost;
  slot.isLoading = true;
  const bool hasFreedMuch = freedBytes_ > bytes_ / 16 + (8 << 20);
  freedBytes_ = hasFreedMuch ? 0 : freedBytes_;
  lock.unlock();

  if (hasFreedMuch)
  {
    returnFreeMemory();
  }
  std::shared_ptr<const Payload> payload;
  std::string failure;
  try
  {
    payload = std::make_shared<const Payload>(file_.read(node));
  }
  catch (const std::exception& error)
  {
    failure = error.what();
  }

  lock.lock();
  ++loads_;
  slot.isLoading = false;
  slot.isDamaged = !payload;
  slot.payload = std::move(payload);
  if (slot.isDamaged)
  {
    bytes_ -= cost;
    damage_.push_back(failure);
  }
  changed_.notify_all();
  return true;
}

void NodeCache::serveRequests()
{
  Lock lock(guard_);
  while (!isClosing_)
  {
    Account* urgent = nullptr;
    for (Account& account : accounts_)
    {
      if (!account.requests.empty() &&
        (!urgent || account.requests.back().priority > urgent->requests.back().priority))
      {
        urgent = &account;
      }
    }
    isServing_ = urgent != nullptr;
    if (!urgent)
    {
      changed_.notify_all();
      changed_.wait(lock);
      continue;
    }
    const Request request = urgent->requests.back();
    urgent->requests.pop_back();
    const Node& parent = hierarchy().nodes[request.parent];
    bool hasRoom = true;
    for (std::uint32_t child = 0; child < parent.childCount && hasRoom; ++child)
    {
      hasRoom = load(lock, parent.firstChild + child, false);
    }
    // The account that asked may have gone meanwhile.
    for (Account& account : accounts_)
    {
      if (hasRoom)
      {
        account.hasNews = account.hasNews || (&account == urgent && request.priority > 0);
      }
      else if (&account == urgent)
      {
        account.isStarved = request.priority > 0;
        account.requests.clear();
      }
    }
  }
}

void NodeCache::release()
{
  {
    Lock lock(guard_);
    changed_.wait(lock, [&] { return !accounts_.empty() || !isServing_; });
    if (!accounts_.empty())
    {
      return;
    }
    for (Slot& slot : slots_)
    {
      slot.payload.reset();
    }
    bytes_ = 0;
  }
  returnFreeMemory();
}

CacheUser::CacheUser(std::shared_ptr<NodeCache> cache)
  : cache_(std::move(cache))
{
  const NodeCache::Lock lock(cache_->guard_);
  account_ = cache_->accounts_.emplace(cache_->accounts_.end());
}

CacheUser::~CacheUser()
{
  {
    const NodeCache::Lock lock(cache_->guard_);
    cache_->accounts_.erase(account_);
  }
  cache_->release();
}

void CacheUser::beginFrame(std::uint64_t budget, bool waits)
{
  NodeCache::Lock lock(cache_->guard_);
  waits_ = waits;
  requests_.clear();
  account_->hasNews = false;
  account_->frame = ++cache_->frame_;
  account_->lastDrawn = NodeCache::Clock::now();
  if (std::exchange(account_->budget, budget) > budget)
  {
    cache_->makeRoom(0, true);
  }
  // There is always something to draw.
  cache_->load(lock, 0, true);
}

void CacheUser::endFrame()
{
  const auto key = [](const NodeCache::Request& of) { return std::pair(of.priority, of.parent); };
  // Tiles and copies ask for the same nodes. Each counts at its highest priority.
  std::sort(requests_.begin(), requests_.end(), [&](auto a, auto b) { return key(a) > key(b); });
  std::unordered_set<std::uint32_t> known;
  const auto isRepeated = [&](auto request) { return !known.insert(request.parent).second; };
  requests_.erase(std::remove_if(requests_.begin(), requests_.end(), isRepeated), requests_.end());
  std::reverse(requests_.begin(), requests_.end());
  const NodeCache::Lock lock(cache_->guard_);
  account_->requests = requests_;
  account_->shownFrame = account_->frame;
  account_->isStarved = false;
  if (!requests_.empty())
  {
    if (!cache_->loader_.joinable())
    {
      cache_->loader_ = std::thread(&NodeCache::serveRequests, cache_.get());
    }
    cache_->changed_.notify_all();
  }
}

std::shared_ptr<const Payload> CacheUser::payload(std::uint32_t node)
{
  NodeCache::Lock lock(cache_->guard_);
  if (waits_)
  {
    cache_->load(lock, node, true);
  }
  return cache_->slots_[node].payload;
}

bool CacheUser::findChildren(std::uint32_t node, float priority, bool waits)
{
  const Node& parent = cache_->hierarchy().nodes[node];
  NodeCache::Lock lock(cache_->guard_);
  bool isMissing = false;
  bool isDamaged = false;
  // Threads that want the same children share the work, and only then wait for each other.
  for (const bool isPatient : { false, true })
  {
    for (auto child = parent.firstChild; child < parent.firstChild + parent.childCount; ++child)
    {
      NodeCache::Slot& slot = cache_->slots_[child];
      if (waits && (isPatient ? slot.isLoading : !slot.isLoading))
      {
        cache_->load(lock, child, true);
      }
      slot.used = cache_->frame_;
      isMissing = isMissing || !slot.payload;
      isDamaged = isDamaged || slot.isDamaged;
    }
  }
  if (isMissing && !isDamaged && !waits)
  {
    requests_.push_back({ priority, node });
  }
  return !isDamaged && (waits || !isMissing);
}

bool CacheUser::openChildren(std::uint32_t node, float priority)
{
  return findChildren(node, std::max(priority, 1e-6F), waits_);
}

bool CacheUser::prefetchChildren(std::uint32_t node, float priority)
{
  return findChildren(node, -1 / (1 + std::min(priority, 1e6F)), false);
}

void CacheUser::markSeen(std::uint32_t node)
{
  const NodeCache::Lock lock(cache_->guard_);
  cache_->slots_[node].seen = account_->frame;
}

bool CacheUser::wasSeen(std::uint32_t node) const
{
  const NodeCache::Lock lock(cache_->guard_);
  return cache_->slots_[node].seen >= account_->frame;
}

bool CacheUser::isRefining() const
{
  const NodeCache::Lock lock(cache_->guard_);
  const bool hasAsked = !requests_.empty() && requests_.back().priority > 0;
  return account_->hasNews || (hasAsked && !account_->isStarved);
}

std::size_t CacheUser::loading() const
{
  const NodeCache::Lock lock(cache_->guard_);
  std::size_t count = 0;
  for (const NodeCache::Request& request : requests_)
  {
    const Node& parent = cache_->hierarchy().nodes[request.parent];
    const auto first = cache_->slots_.begin() + parent.firstChild;
    count += std::count_if(first, first + parent.childCount,
      [](const NodeCache::Slot& slot) { return !slot.payload && !slot.isDamaged; });
  }
  return account_->isStarved ? 0 : count;
}

bool CacheUser::isStarved() const
{
  const NodeCache::Lock lock(cache_->guard_);
  return account_->isStarved;
}

} // namespace outcrop::farvox
