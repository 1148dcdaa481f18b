#include "Core/Progressive/Simplify/VertexTree.h"

namespace outcrop::progressive
{

VertexTree::VertexTree(const ProgressiveMesh& mesh)
  : firstSplits(mesh.positions.size(), noIndex)
  , nextSplits(mesh.splits.size())
{
  for (auto split = static_cast<std::uint32_t>(mesh.splits.size()); split-- > 0;)
  {
    nextSplits[split] = std::exchange(firstSplits[mesh.splits[split].parent], split);
  }
}

} // namespace outcrop::progressive
