#pragma once

#include "Core/FarVoxels/Model/FarvoxFile.h"
#include "Core/Geometry/Affine.h"

#include <memory>
#include <mutex>
#include <unordered_map>

namespace outcrop::farvox
{

/// Leaves some parts and some space out of a model. It turns payloads into others, which either
/// renderer draws as it would any. It keeps those, so that what they were made from may be dropped.
class Sieve
{
public:
  explicit Sieve(const FarvoxFile& file)
    : file_(file)
  {
  }

  /// A flag for each part; empty for all.
  void showParts(std::vector<bool> isShown);
  /// What lies above any of the planes is left out. They measure from the model's origin.
  void clip(std::vector<Affine> planes);

  bool isActive() const { return !isShown_.empty() || !planes_.empty(); }
  /// False if nothing is left of a node and all below it.
  bool mayShow(std::uint32_t node) const;
  /// Whether something is left out that the builder's rays could not pass.
  bool uncovers() const { return hidesOpaque_ || !planes_.empty(); }
  /// Whether a node's own voxels would not do without those of its reserve.
  bool needsReserve(std::uint32_t node) const;

  struct Sifted
  {
    /// Null if nothing is left.
    std::shared_ptr<const Payload> payload;
    /// Differs between the results for one node. It is 0 for the node's own payload.
    std::uint64_t version = 0;
  };
  /// What an earlier sift() gave, if that was another payload and still holds.
  std::optional<Sifted> known(std::uint32_t node, bool hasReserve);
  /// `reserve` may be null. Any thread may call it during a frame.
  Sifted sift(
    std::uint32_t node, const std::shared_ptr<const Payload>& payload, const Payload* reserve);

  /// Returns how many bytes of the budget it may keep by the end of this frame. What the last frame
  /// has not used goes when they run short.
  std::uint64_t beginFrame(std::uint64_t budget);

private:
  bool mayHavePartsHidden(std::uint32_t node) const
  {
    return !isShown_.empty() && (hasHidden_.empty() || hasHidden_[node]);
  }

  std::uint64_t keyOf(std::uint32_t node, bool hasReserve) const;
  std::optional<Sifted> recall(std::uint32_t node, std::uint64_t key);

  struct Kept
  {
    std::uint64_t key;
    /// Its payload is null also where the version is 0.
    Sifted sifted;
    std::uint64_t bytes;
    bool isUsed;
  };

  const FarvoxFile& file_;
  std::vector<bool> isShown_;
  std::uint64_t partsKey_ = 0;
  /// For each node, whether the box of a shown part meets it; empty if that is not known.
  std::vector<bool> hasShown_;
  /// The same for the parts that are left out.
  std::vector<bool> hasHidden_;
  bool hidesOpaque_ = false;
  std::vector<Affine> planes_;

  std::mutex guard_;
  std::unordered_map<std::uint32_t, Kept> kept_;
  std::uint64_t bytes_ = 0;
  std::uint64_t budget_ = 0;
};

} // namespace outcrop::farvox
