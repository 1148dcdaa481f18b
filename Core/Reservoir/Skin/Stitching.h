#pragma once

#include "Core/Reservoir/Skin/PatchTree.h"

namespace outcrop::reservoir
{

/// The triangles in one of the 4 x 4 x 4 parts of a block: what is culled as a whole.
struct SkinCluster
{
  static constexpr int inBlock = 64;

  Boxf bounds;
  /// The same for this part at every level of detail.
  std::size_t number;
  std::size_t firstIndex;
  std::size_t indexCount;
};

/// Triangles, anticlockwise from outside. Block b has the clusters from starts[b] up to starts[b +
/// 1].
struct SkinTriangles
{
  Buffer<std::uint32_t> indices;
  std::vector<SkinCluster> clusters;
  std::vector<std::size_t> starts;
};

/// Triangulates the plates of all blocks without cracks: each plate takes in every vertex on its
/// border that is the corner of another. Vertices are matched by position, so this also holds
/// between patches, around the model's edges and across pinch-outs.
SkinTriangles stitchPlates(const Skin& skin, const std::vector<std::vector<Plate>>& plates);

} // namespace outcrop::reservoir
