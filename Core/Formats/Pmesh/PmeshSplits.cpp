#include "Core/Formats/Pmesh/PmeshSplits.h"

#include "Core/Progressive/Simplify/Levels.h"

#include <cstring>
#include <numeric>

namespace outcrop::progressive
{
namespace
{

/// The leading bits of a float that is not negative, rounded up.
std::uint32_t leadingBits(float value, int dropped)
{
  std::uint32_t bits = 0;
  std::memcpy(&bits, &value, sizeof(bits));
  return (bits + (1U << dropped) - 1) >> dropped;
}

float fromLeadingBits(std::uint64_t code, int dropped)
{
  if (code >= 0x7F800000U >> dropped)
  {
    throw BadCode("an error is out of range");
  }
  const auto bits = static_cast<std::uint32_t>(code << dropped);
  float value = 0;
  std::memcpy(&value, &bits, sizeof(bits));
  return value;
}

/// A symbol, and from 15 on a number too.
std::size_t codeSmall(
  RangeCoder& coder, RangeCoder::Symbols& odds, std::size_t value, std::size_t limit)
{
  const std::size_t code = coder.symbol(odds, std::min<std::size_t>(value, 15));
  value = code < 15 ? code : coder.plain(value, bitLength(limit));
  if (value >= limit)
  {
    throw BadCode("a record refers to something that is not there");
  }
  return value;
}

} // namespace

SplitCoder::SplitCoder(const CoordinateCode& code, const ProgressiveMesh* source)
  : source_(source)
  , positions_(code)
{
  if (source)
  {
    tree_.emplace(*source);
  }
}

void SplitCoder::codeBase(RangeCoder& coder, std::size_t vertices, std::size_t triangles)
{
  for (std::uint32_t vertex = 0; vertex < vertices; ++vertex)
  {
    positions_.codeBase(coder,
      source_ ? positionBefore(*source_, vertex, tree_->firstSplits[vertex]) : Vec3{},
      mesh_.positions);
  }
  Buffer<TriangleIds> base = source_ ? trianglesAt(*source_, 0) : Buffer<TriangleIds>();
  std::uint64_t last = 0;
  for (std::size_t triangle = 0; triangle < triangles; ++triangle)
  {
    TriangleIds& ids = source_ ? base[triangle] : base.emplace_back(TriangleIds{});
    for (std::size_t corner = 0; corner < 3; ++corner)
    {
      last = coder.near(corners_[corner], ids[corner], last);
      ids[corner] = static_cast<std::uint32_t>(std::min<std::uint64_t>(last, noIndex));
    }
  }
  try
  {
    edges_.emplace(vertices, base);
  }
  catch (const Error&)
  {
    throw BadCode("the coarsest mesh is no surface");
  }
  triangleCount_ = triangles;
  following_.resize(vertices);
  for (std::size_t vertex = 0; vertex < vertices; ++vertex)
  {
    following_[vertex] = static_cast<std::uint32_t>((vertex + 1) % vertices);
  }
}

std::uint32_t SplitCoder::codeParent(RangeCoder& coder, std::uint32_t parent)
{
  constexpr std::uint64_t farthest = 255;
  std::uint64_t gap = 0;
  for (std::uint32_t at = cursor_; source_ && at != parent && gap < farthest; at = following_[at])
  {
    ++gap;
  }
  gap = coder.number(gaps_, gap);
  if (gap >= farthest)
  {
    return static_cast<std::uint32_t>(coder.plain(parent, bitLength(following_.size())));
  }
  for (parent = cursor_; gap > 0; --gap)
  {
    parent = following_[parent];
  }
  return parent;
}

std::array<std::size_t, 2> SplitCoder::codeWings(RangeCoder& coder, VertexSplit& split)
{
  const std::size_t count = ring_.size();
  const bool isOpen = ring_.back().corner == noIndex;
  if (!isOpen)
  {
    std::rotate(ring_.begin(),
      std::min_element(
        ring_.begin(), ring_.end(), [](auto a, auto b) { return a.neighbour < b.neighbour; }),
      ring_.end());
  }
  const auto slotOf = [&](std::uint32_t wing) -> std::size_t
  {
    return std::find_if(
             ring_.begin(), ring_.end(), [&](auto spoke) { return spoke.neighbour == wing; }) -
      ring_.begin();
  };
  const std::size_t slots = count + (isOpen ? 1 : 0);
  auto& odds = wings_[isOpen ? 0 : std::min<std::size_t>(count, 16)];
  const std::size_t right = codeSmall(coder, odds[0], slotOf(split.right), slots);
  const std::size_t between =
    codeSmall(coder, odds[1], (slotOf(split.left) + slots - right - 1) % slots, slots - 1);
  const std::size_t left = (right + 1 + between) % slots;
  split.right = right < count ? ring_[right].neighbour : noIndex;
  split.left = left < count ? ring_[left].neighbour : noIndex;
  return { right, left };
}

void SplitCoder::codeErrors(RangeCoder& coder, VertexSplit& split, float deviation)
{
  const std::uint32_t code = leadingBits(split.error, 19);
  if (!coder.flag(sameError_, code == errorCode_))
  {
    const std::uint64_t next = coder.near(errors_, code, errorCode_);
    if (!mesh_.splits.empty() && next > errorCode_)
    {
      throw BadCode("the error rises with the detail");
    }
    errorCode_ = leadingBits(fromLeadingBits(next, 19), 19);
  }
  split.error = fromLeadingBits(errorCode_, 19);
  // In half octaves below the error. 14 stands for any more.
  const std::uint32_t top = leadingBits(split.error, 22);
  const std::uint32_t shortfall = top - std::min(top, leadingBits(deviation, 22));
  lastShortfall_ =
    coder.symbol(shortfalls_[lastShortfall_], deviation == 0 ? 15 : std::min(shortfall, 14U));
  mesh_.deviations.push_back(lastShortfall_ == 15
      ? 0
      : std::min(split.error, fromLeadingBits(top - std::min(top, lastShortfall_), 22)));
}

void SplitCoder::codeSplit(RangeCoder& coder)
{
  const std::size_t index = mesh_.splits.size();
  const auto child = static_cast<std::uint32_t>(mesh_.positions.size());
  VertexSplit split = source_ ? source_->splits[index] : VertexSplit{};
  split.parent = child > 0 ? codeParent(coder, split.parent) : noIndex;
  edges_->ring(split.parent, ring_);
  if (ring_.empty())
  {
    throw BadCode("a record splits a vertex that is not there");
  }
  const auto [right, left] = codeWings(coder, split);
  codeErrors(coder, split, source_ ? source_->deviations[index] : 0);
  split.firstTriangle = static_cast<std::uint32_t>(triangleCount_);

  // A missing wing counts as the end of the ring that lies beyond the gap.
  const std::size_t count = ring_.size();
  const std::size_t before = std::min(right, count - 1);
  PositionCoder::Split moves{ split.parent, before, (left % count + count - before - 1) % count, {},
    {} };
  if (source_)
  {
    moves.parentAt = positionBefore(*source_, split.parent, tree_->nextSplits[index]);
    moves.childAt = positionBefore(*source_, child, tree_->firstSplits[child]);
  }
  mesh_.merged.push_back(mesh_.positions[split.parent]);
  positions_.codeSplit(coder, moves, ring_, mesh_.positions);

  if (!edges_->split(operationOf(split, child)))
  {
    throw BadCode("a record does not fit the mesh");
  }
  mesh_.splits.push_back(split);
  triangleCount_ += split.triangleCount();
  following_.push_back(std::exchange(following_[split.parent], child));
  cursor_ = child;
}

} // namespace outcrop::progressive
