#include "Core/Formats/Pmesh/PmeshSources.h"

namespace outcrop::progressive
{

SourceCoder::SourceCoder(bool hasSeams)
  : hasSeams_(hasSeams)
{
}

SourceCoder::SourceCoder(const ProgressiveMesh& mesh, const ValueSources& sources)
  : hasSeams_(!sources.wedges.empty())
  , source_(&sources)
  , points_(sources.points)
  , numbers_(sources.points.size(), noIndex)
  , pointsAfter_(mesh.splits.size(), noIndex)
{
  if (hasSeams_)
  {
    forest_.emplace(mesh, sources, 0);
  }
  for (std::size_t split = sources.mergedPoints.size(); split-- > 0;)
  {
    if (sources.mergedPoints[split] != noIndex)
    {
      const std::uint32_t wedge = forest_ ? forest_->ofSplit[split] : mesh.splits[split].parent;
      pointsAfter_[split] = std::exchange(points_[wedge], sources.mergedPoints[split]);
    }
  }
}

std::uint32_t SourceCoder::addRow(std::uint32_t point)
{
  if (source_)
  {
    rowPoints_.push_back(point);
  }
  return rowCount_++;
}

std::uint32_t SourceCoder::addWedge(std::uint32_t original)
{
  const auto number = static_cast<std::uint32_t>(coded_.points.size());
  coded_.points.push_back(addRow(source_ ? points_[original] : 0));
  if (source_)
  {
    numbers_[original] = number;
  }
  return number;
}

void SourceCoder::codeCorners(
  RangeCoder& coder, const HalfEdgeMesh& edges, std::uint32_t vertex, bool all)
{
  edges.ring(vertex, ring_);
  if (!ring_.empty() && ring_.back().corner == noIndex)
  {
    ring_.pop_back();
  }
  std::rotate(ring_.begin(),
    std::min_element(
      ring_.begin(), ring_.end(), [](auto a, auto b) { return a.corner < b.corner; }),
    ring_.end());
  const std::size_t count = ring_.size();
  for (std::size_t slot = 0; slot < count; ++slot)
  {
    const std::uint32_t corner = ring_[slot].corner;
    std::uint32_t& wedge = wedgeAt(corner);
    const bool isNew = wedge == noIndex;
    if (!isNew && !all)
    {
      continue;
    }
    std::uint32_t original = noIndex;
    std::uint32_t number = noIndex;
    if (source_)
    {
      original = forest_->wedgeAt(source_->wedges[corner / 3][corner % 3],
        [&](std::uint32_t split) { return split < level_; });
      number = numbers_[original];
    }
    // A new wedge, that of the corner before, its own or else the next corner's, or any other.
    const std::array likely{ noIndex, wedgeAt(ring_[(slot + count - 1) % count].corner),
      isNew ? wedgeAt(ring_[(slot + 1) % count].corner) : wedge };
    const unsigned choice = coder.symbol(choices_[(all ? 4 : 0) + (isNew ? 2 : 0) + (slot == 0)],
      std::find(likely.begin(), likely.end(), number) - likely.begin(), 2);
    wedge = choice == 0 ? addWedge(original)
      : choice < 3
      ? likely[choice]
      : static_cast<std::uint32_t>(coder.plain(number, bitLength(coded_.points.size())));
    if (wedge >= coded_.points.size())
    {
      throw BadCode("a corner has values that are not there");
    }
  }
}

void SourceCoder::codeBase(
  RangeCoder& coder, const HalfEdgeMesh& edges, std::size_t vertices, std::size_t triangles)
{
  coded_.wedges.assign(hasSeams_ ? triangles : 0, { noIndex, noIndex, noIndex });
  for (std::uint32_t vertex = 0; vertex < vertices; ++vertex)
  {
    if (hasSeams_)
    {
      codeCorners(coder, edges, vertex, false);
      if (ring_.empty())
      {
        throw BadCode("a vertex has no triangle, and so no values");
      }
    }
    else
    {
      addWedge(vertex);
    }
  }
}

void SourceCoder::codeSplit(
  RangeCoder& coder, const HalfEdgeMesh& edges, const VertexSplit& split, std::uint32_t child)
{
  const std::size_t index = level_++;
  std::uint32_t ofParent = split.parent;
  if (hasSeams_)
  {
    coded_.wedges.insert(coded_.wedges.end(), split.triangleCount(), { noIndex, noIndex, noIndex });
    for (const std::uint32_t vertex : { child, split.parent, split.left, split.right })
    {
      codeCorners(coder, edges, vertex, vertex == child);
    }
    ofParent = coded_.wedges[split.firstTriangle][split.parentCorner()];
  }
  else
  {
    addWedge(child);
  }
  const std::uint32_t after = source_ ? pointsAfter_[index] : noIndex;
  coded_.mergedPoints.push_back(coder.flag(changes_, after != noIndex)
      ? std::exchange(coded_.points[ofParent], addRow(after))
      : noIndex);
}

} // namespace outcrop::progressive
