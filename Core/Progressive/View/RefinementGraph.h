#pragma once

#include "Core/Common/Progress.h"
#include "Core/Geometry/Box.h"
#include "Core/Progressive/Simplify/ProgressiveMesh.h"

namespace outcrop::progressive
{

/// The vertex hierarchy, with what selective refinement needs to know of each split: which others
/// it waits for, and bounds on all that it and the splits below it change.
///
/// The conditions are those of Varela (2004), section 4.5. A split waits for the
/// one that makes its vertex, and for all that have that vertex as a wing. Its own wings are then
/// either there, or have an ancestor that is.
struct RefinementGraph
{
  explicit RefinementGraph(const ProgressiveMesh& mesh, const Progress& progress = Progress());

  struct Node
  {
    /// Where the vertex is before the split, from `bounds.centre()`.
    Vec3f at;
    float radius;
    /// The unit normals lie within `spread` of `axis`, both in 127ths. 255 stands for a part whose
    /// back may be seen, as it is open or inside out.
    std::array<std::int8_t, 3> axis;
    std::uint8_t spread;
    /// The splits that wait for this one, or noIndex: the next of the parent, of the child, and of
    /// each wing.
    std::array<std::uint32_t, 4> waiting;

    bool isSolid() const { return spread < 255; }
  };

  Box bounds;
  Buffer<Node> nodes;
  /// Split s waits for those from needs[firstNeeds[s]] up to needs[firstNeeds[s + 1]].
  Buffer<std::uint32_t> firstNeeds;
  Buffer<std::uint32_t> needs;
  /// For each vertex of the coarsest level: its first split or noIndex, and whether it is on a
  /// closed part that faces outwards.
  Buffer<std::uint32_t> roots;
  std::vector<bool> isSolid;
  /// For each split, and one more: ProgressiveMesh::isTied().
  std::vector<bool> isTied;
};

/// For each split: how far the picture is off without it, as a distance. That is its deviation, or
/// a share of its radius where the colours round it differ by more than `tolerance` in a channel.
/// `colors` has four bytes for each point or cell of the sources.
Buffer<float> errorsWithColors(const ProgressiveMesh& mesh, const ValueSources& sources,
  const RefinementGraph& graph, const std::uint8_t* colors, bool areOnCells, int tolerance);

} // namespace outcrop::progressive
