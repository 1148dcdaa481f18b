#pragma once

#include "Core/FarVoxels/Model/FarvoxFile.h"

#include <atomic>
#include <chrono>
#include <condition_variable>
#include <list>
#include <memory>
#include <mutex>
#include <optional>
#include <thread>

namespace outcrop::farvox
{

/// The payloads of a file that are in memory, and the thread that loads more. Every placed copy of
/// the model uses the same one, through a CacheUser. Any thread may call it.
class NodeCache
{
public:
  /// The cache of a file that is open already, or else a new one. Throws as FarvoxFile does.
  static std::shared_ptr<NodeCache> open(const std::string& path);
  /// An open cache by its identity(), even if its file has since been replaced. Null if none.
  static std::shared_ptr<NodeCache> find(std::uint64_t identity);

  explicit NodeCache(const std::string& path);
  ~NodeCache();
  NodeCache(const NodeCache&) = delete;
  NodeCache& operator=(const NodeCache&) = delete;

  const FarvoxFile& file() const { return file_; }
  const Hierarchy& hierarchy() const { return file_.hierarchy(); }
  std::uint64_t identity() const { return identity_; }
  std::uint32_t parentOf(std::uint32_t node) const { return slots_[node].parent; }

  /// Of the payloads.
  std::uint64_t bytes() const;
  /// How many nodes have been read from the file.
  std::uint64_t loads() const { return loads_; }

  /// A message for each damaged node that has not been told of yet.
  std::vector<std::string> takeDamage();

private:
  friend class CacheUser;
  using Clock = std::chrono::steady_clock;

  struct Slot
  {
    std::shared_ptr<const Payload> payload;
    /// The frames in which its payload was last needed, in which it was last seen, and in which its
    /// children were last drawn in its place.
    std::uint32_t used = 0;
    std::uint32_t seen = 0;
    std::uint32_t opened = 0;
    std::uint32_t parent = 0;
    bool isLoading = false;
    bool isDamaged = false;

    bool isAwaited() const { return !payload && !isDamaged; }
  };

  /// For one node, or for all children of one.
  struct Request
  {
    /// Below 0 for nodes that are not in view yet.
    float priority;
    Run nodes;
  };

  struct Account
  {
    std::uint64_t budget = 0;
    std::uint32_t frame = 0;
    /// What has been used since this frame is on its screen.
    std::uint32_t shownFrame = 0;
    Clock::time_point lastDrawn;
    /// The most urgent last.
    std::vector<Request> requests;
    /// Whether the budget keeps its last frame from being refined.
    bool isStarved = false;
    bool hasNews = false;
  };

  using Lock = std::unique_lock<std::mutex>;
  /// Lets go of the lock while it reads. False if there is no room and `mayPushOut` is false.
  bool load(Lock& lock, std::uint32_t node, bool mayPushOut);
  bool makeRoom(std::uint64_t bytes, bool mayPushOut);
  void serveRequests();
  void stopLoader();
  void resumeLoader();
  /// It wants the lock held.
  void wakeLoader();
  void release();

  FarvoxFile file_;
  std::uint64_t identity_;
  mutable std::mutex guard_;
  std::condition_variable changed_;
  std::vector<Slot> slots_;
  std::list<Account> accounts_;
  std::vector<std::string> damage_;
  std::uint64_t bytes_ = 0;
  std::uint64_t freedBytes_ = 0;
  std::atomic<std::uint64_t> loads_{ 0 };
  std::uint32_t frame_ = 0;
  bool isServing_ = false;
  bool isClosing_ = false;
  std::thread loader_;
};

/// One view's use of a cache. The cache keeps within the largest budget among its users, and is
/// emptied when the last one goes.
class CacheUser
{
public:
  explicit CacheUser(std::shared_ptr<NodeCache> cache);
  ~CacheUser();
  CacheUser(const CacheUser&) = delete;
  CacheUser& operator=(const CacheUser&) = delete;

  NodeCache& cache() const { return *cache_; }

  /// A frame that `waits` loads what it needs at once. Any other takes what is there, and has the
  /// rest loaded in the background after endFrame().
  void beginFrame(std::uint64_t budget, bool waits);
  void endFrame();

  /// Null if it is not there, or is damaged.
  std::shared_ptr<const Payload> payload(std::uint32_t node);

  /// Asks for a node that is missing. Of two requests, that of the higher priority is served first,
  /// and those `isAhead` of the camera after all others.
  void request(std::uint32_t node, float priority, bool isAhead = false);

  /// For a node that is seen: whether its children are to be drawn in its place. With an `excess`,
  /// which is the priority of asking for them, they are once all of them are in. From then on
  /// neither it nor its hidden children need stay in memory. Without one, they are only until the
  /// node is back.
  bool descends(std::uint32_t node, std::optional<float> excess);

  /// Whether the children of a node that may come into view are in. If not, they are asked for.
  bool prefetchChildren(std::uint32_t node, float priority);

  bool wasSeen(std::uint32_t node) const;

  /// Whether a frame drawn now, or soon, would be finer than the last one.
  bool isRefining() const;
  /// How many nodes the last frame has asked for that are not in yet.
  std::size_t loading() const;

private:
  /// These two want the lock held.
  bool isOpen(std::uint32_t node) const;
  bool findChildren(std::uint32_t node, float priority);

  std::shared_ptr<NodeCache> cache_;
  std::list<NodeCache::Account>::iterator account_;
  bool waits_ = true;
  std::vector<NodeCache::Request> requests_;
};

} // namespace outcrop::farvox
