#include "Core/FarVoxels/View/Sieve.h"

#include "Core/Common/Hash.h"
#include "Core/FarVoxels/Model/PartNodes.h"
#include "Core/FarVoxels/View/Sifting.h"

#include <utility>

namespace outcrop::farvox
{

void Sieve::showParts(std::vector<bool> isShown)
{
  const auto count = static_cast<std::size_t>(std::count(isShown.begin(), isShown.end(), true));
  isShown_ = count < isShown.size() ? std::move(isShown) : std::vector<bool>();
  partsKey_ = std::hash<std::vector<bool>>()(isShown_);
  // Few parts hide little, so all nodes in view would be loaded only to be found empty.
  hasShown_ =
    2 * count < isShown_.size() ? nodesNear(file_, isShown_, &Node::bounds) : std::vector<bool>();
  std::vector<bool> isHidden = isShown_;
  isHidden.flip();
  hasHidden_ = hasShown_.empty() && !isHidden.empty() ? nodesNear(file_, isHidden, &Node::bounds)
                                                      : std::vector<bool>();
  hidesOpaque_ = false;
  for (std::size_t part = 0; part < isHidden.size() && !hidesOpaque_; ++part)
  {
    hidesOpaque_ = isHidden[part] && isOpaquePart(file_.hierarchy().opacities, part);
  }
}

void Sieve::clip(std::vector<Affine> planes)
{
  planes_ = std::move(planes);
}

bool Sieve::mayShow(std::uint32_t node) const
{
  const Boxf& bounds = file_.hierarchy().nodes[node].bounds;
  return (hasShown_.empty() || hasShown_[node]) &&
    std::none_of(planes_.begin(), planes_.end(),
      [&](const Affine& plane) { return plane.lowestIn(bounds) > 0; });
}

bool Sieve::needsReserve(std::uint32_t node) const
{
  return mayHavePartsHidden(node) ||
    (uncovers() && file_.hierarchy().nodes[node].droppedVoxels > 0);
}

std::uint64_t Sieve::beginFrame(std::uint64_t budget)
{
  for (auto entry = kept_.begin(); entry != kept_.end();)
  {
    const bool stays =
      (std::exchange(entry->second.isUsed, false) || bytes_ < budget - budget / 4) && isActive();
    bytes_ -= stays ? 0 : entry->second.bytes;
    entry = stays ? std::next(entry) : kept_.erase(entry);
  }
  budget_ = isActive() ? std::min(budget, bytes_ + budget / 3) : 0;
  return budget_;
}

std::uint64_t Sieve::keyOf(std::uint32_t node, bool hasReserve) const
{
  std::uint64_t key = combineHash(mayHavePartsHidden(node) ? partsKey_ : 0, hasReserve ? 1 : 0);
  for (const Affine& plane : planes_)
  {
    if (plane.highestIn(file_.hierarchy().nodes[node].bounds) > 0)
    {
      key = combineHash(key,
        std::hash<std::string_view>()({ reinterpret_cast<const char*>(&plane), sizeof(plane) }));
    }
  }
  return key;
}

std::optional<Sieve::Sifted> Sieve::recall(std::uint32_t node, std::uint64_t key)
{
  const std::lock_guard lock(guard_);
  const auto found = kept_.find(node);
  if (found == kept_.end() || found->second.key != key)
  {
    return std::nullopt;
  }
  found->second.isUsed = true;
  return found->second.sifted;
}

std::optional<Sieve::Sifted> Sieve::known(std::uint32_t node, bool hasReserve)
{
  const std::optional<Sifted> found = recall(node, keyOf(node, hasReserve));
  return found && found->version != 0 ? found : std::nullopt;
}

Sieve::Sifted Sieve::sift(
  std::uint32_t node, const std::shared_ptr<const Payload>& payload, const Payload* reserve)
{
  const Node& own = file_.hierarchy().nodes[node];
  const std::vector<bool> all;
  SiftingRules rules{ mayHavePartsHidden(node) ? isShown_ : all, {} };
  std::copy_if(planes_.begin(), planes_.end(), std::back_inserter(rules.planes),
    [&](const Affine& plane) { return plane.highestIn(own.bounds) > 0; });
  if (rules.isShown.empty() && rules.planes.empty() && !reserve)
  {
    return { payload };
  }
  const std::uint64_t key = keyOf(node, reserve != nullptr);
  if (const std::optional<Sifted> found = recall(node, key))
  {
    return found->version == 0 ? Sifted{ payload } : *found;
  }

  std::optional<Payload> made = own.isLeaf()
    ? siftTriangles(*payload, rules)
    : siftVoxels(*payload, reserve, file_.hierarchy().cube, own.cell, rules);
  Kept kept{ key, { nullptr, made ? key | 1 : 0 }, made ? made->bytes() + 256 : 64, true };
  if (made && made->clusters.size() + made->opaque.size() + made->translucent.size() > 0)
  {
    kept.sifted.payload = std::make_shared<const Payload>(std::move(*made));
  }

  const std::lock_guard lock(guard_);
  if (const auto earlier = kept_.find(node); earlier != kept_.end())
  {
    bytes_ -= earlier->second.bytes;
    kept_.erase(earlier);
  }
  if (bytes_ + kept.bytes <= budget_)
  {
    bytes_ += kept.bytes;
    kept_.emplace(node, kept);
  }
  return made ? kept.sifted : Sifted{ payload };
}

} // namespace outcrop::farvox
