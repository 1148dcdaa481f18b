#pragma once

#include "Core/Progressive/Simplify/ProgressiveMesh.h"

namespace outcrop::progressive
{

/// The splits as a forest: the vertex hierarchy of Varela (2004), section 4.5.
struct VertexTree
{
  explicit VertexTree(const ProgressiveMesh& mesh);

  /// For each vertex: the first split that it is the parent of, or noIndex.
  Buffer<std::uint32_t> firstSplits;
  /// For each split: the next one of the same parent, or noIndex.
  Buffer<std::uint32_t> nextSplits;
};

/// Where a vertex is until `split`, which is its next one or noIndex.
inline Vec3 positionBefore(const ProgressiveMesh& mesh, std::uint32_t vertex, std::uint32_t split)
{
  return split == noIndex ? mesh.positions[vertex] : mesh.merged[split];
}

} // namespace outcrop::progressive
