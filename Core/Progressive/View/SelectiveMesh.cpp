#include "Core/Progressive/View/SelectiveMesh.h"

#include "Core/Common/Parallel.h"
#include "Core/Progressive/Simplify/Levels.h"

#include <stdexcept>

namespace outcrop::progressive
{

SelectiveMesh::SelectiveMesh(const ProgressiveMesh& mesh, const RefinementGraph& graph)
  : mesh_(mesh)
  , graph_(graph)
  , edges_(mesh.vertexCount(0), trianglesAt(mesh, 0))
  , isMade_(mesh.splits.size())
  , needs_(mesh.splits.size())
  , triangleCount_(mesh.triangleCount(0))
{
}

bool SelectiveMesh::isLegal(std::uint32_t split) const
{
  const std::uint32_t* needs = graph_.needs.data();
  return !isMade_[split] &&
    std::all_of(needs + graph_.firstNeeds[split], needs + graph_.firstNeeds[split + 1],
      [&](std::uint32_t earlier) { return isMade_[earlier]; });
}

void SelectiveMesh::split(std::uint32_t split)
{
  EdgeOperation operation = operationOf(mesh_.splits[split], mesh_.childOf(split));
  const std::size_t base = mesh_.vertexCount(0);
  for (std::uint32_t* wing : { &operation.left, &operation.right })
  {
    while (*wing != noIndex && *wing >= base && !isMade_[*wing - base])
    {
      *wing = mesh_.splits[*wing - base].parent;
    }
  }
  if (!edges_.split(operation))
  {
    throw std::logic_error("A vertex split was made before one that it waits for.");
  }
  isMade_[split] = true;
  made_.push_back({ split, 0 });
  triangleCount_ += mesh_.splits[split].triangleCount();
  ++changes_;
}

void SelectiveMesh::force(std::uint32_t split)
{
  pending_.assign(1, split);
  while (!pending_.empty())
  {
    std::uint32_t first = pending_.back();
    std::uint32_t end = first + 1;
    for (; graph_.isTied[first]; --first)
    {
    }
    for (; graph_.isTied[end]; ++end)
    {
    }
    const std::size_t depth = pending_.size();
    for (std::size_t need = graph_.firstNeeds[first]; need < graph_.firstNeeds[end]; ++need)
    {
      if (graph_.needs[need] < first && !isMade_[graph_.needs[need]])
      {
        pending_.push_back(graph_.needs[need]);
      }
    }
    if (pending_.size() == depth)
    {
      pending_.pop_back();
      for (; first < end && !isMade_[first]; ++first)
      {
        this->split(first);
      }
    }
  }
}

bool SelectiveMesh::refine(const RefinementNeed& need, std::size_t most)
{
  const std::size_t before = made_.size();
  const auto consider = [&](std::uint32_t split)
  {
    if (split != noIndex && !isMade_[split] && need(split, graph_.nodes[split]) > threshold_)
    {
      force(split);
    }
  };
  std::for_each(graph_.roots.begin(), graph_.roots.end(), consider);
  // The list grows meanwhile, which makes this a search by breadth.
  std::size_t index = 0;
  for (; index < made_.size() && made_.size() - before <= most; ++index)
  {
    __builtin_prefetch(&graph_.nodes[made_[std::min(index + 16, made_.size() - 1)].split].waiting);
    const RefinementGraph::Node& node = graph_.nodes[made_[index].split];
    consider(node.waiting[0]);
    consider(node.waiting[1]);
  }
  const auto isEarlier = [](Made a, Made b) { return a.split < b.split; };
  const auto added = made_.begin() + static_cast<std::ptrdiff_t>(before);
  std::sort(added, made_.end(), isEarlier);
  std::inplace_merge(made_.begin(), added, made_.end(), isEarlier);
  return index == made_.size();
}

void SelectiveMesh::weigh(const RefinementNeed& need)
{
  parallelFor(made_.size(),
    [&](std::size_t index)
    { made_[index].need = need(made_[index].split, graph_.nodes[made_[index].split]); });
  for (auto made = made_.rbegin(); made != made_.rend(); ++made)
  {
    for (const std::uint32_t later : graph_.nodes[made->split].waiting)
    {
      made->need = isMade(later) ? std::max(made->need, needs_[later]) : made->need;
    }
    // Tied splits are in a row, and the first hands the greatest of their needs back to the rest.
    const auto isTiedToNext = [&](auto at)
    { return graph_.isTied[at->split + 1] && isMade_[at->split + 1]; };
    made->need = isTiedToNext(made) ? std::max(made->need, needs_[made->split + 1]) : made->need;
    needs_[made->split] = made->need;
    for (auto tied = made; !graph_.isTied[made->split] && isTiedToNext(tied);)
    {
      --tied;
      tied->need = needs_[tied->split] = made->need;
    }
  }
}

float SelectiveMesh::thresholdFor(std::size_t budget) const
{
  const std::size_t splits = (budget - std::min(budget, mesh_.triangleCount(0))) / 2;
  if (made_.size() <= splits)
  {
    return RefinementNeed::none;
  }
  std::vector<Made> order = made_;
  const auto first = order.begin() + static_cast<std::ptrdiff_t>(splits);
  std::nth_element(
    order.begin(), first, order.end(), [](Made a, Made b) { return a.need > b.need; });
  return first->need;
}

void SelectiveMesh::coarsen()
{
  for (auto made = made_.rbegin(); made != made_.rend(); ++made)
  {
    if (!(made->need > threshold_))
    {
      edges_.collapse(mesh_.splits[made->split].parent, mesh_.childOf(made->split));
      isMade_[made->split] = false;
      triangleCount_ -= mesh_.splits[made->split].triangleCount();
      ++changes_;
    }
  }
  made_.erase(
    std::remove_if(made_.begin(), made_.end(), [&](Made made) { return !isMade_[made.split]; }),
    made_.end());
}

void SelectiveMesh::adapt(const RefinementNeed& need, float threshold, std::size_t budget)
{
  // Under a budget, the last threshold is the best guess at the next.
  threshold_ = budget > 0 ? std::max(threshold, 0.95F * threshold_) : threshold;
  bool hasRisen = false;
  for (float fall = 0.7F;; fall *= fall)
  {
    const bool isWhole = refine(need, budget > 0 ? budget : SIZE_MAX);
    weigh(need);
    const float least = budget > 0 ? thresholdFor(budget) : threshold;
    const bool isFull = least > threshold_;
    hasRisen = hasRisen || isFull;
    threshold_ = std::max(threshold_, least);
    if (!isWhole || hasRisen || threshold_ <= threshold)
    {
      coarsen();
      if (isWhole)
      {
        return;
      }
    }
    else
    {
      threshold_ = fall > 1e-20F ? std::max(threshold, threshold_ * fall) : threshold;
    }
  }
}

} // namespace outcrop::progressive
