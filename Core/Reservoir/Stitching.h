#pragma once

#include "Core/Reservoir/PatchTree.h"

namespace outcrop
{

/// Triangles, anticlockwise from outside. Block b has the indices from starts[b] up to starts[b +
/// 1].
struct SkinTriangles
{
  Buffer<std::uint32_t> indices;
  std::vector<std::size_t> starts;
};

/// Triangulates the tiles of all blocks without cracks: each tile takes in every vertex on its
/// border that is the corner of another. Vertices are matched by position, so this also holds
/// between patches, around the model's edges and across pinch-outs.
SkinTriangles stitchTiles(const Skin& skin, const std::vector<std::vector<Tile>>& tiles);

} // namespace outcrop
