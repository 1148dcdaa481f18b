#pragma once

#include "Core/Progressive/Simplify/HalfEdgeMesh.h"
#include "Core/Progressive/View/RefinementNeed.h"

namespace outcrop::progressive
{

/// A progressive mesh with any legal set of its splits made. Every such set gives a mesh of the
/// same topology, so there are no cracks. The mesh and the graph must outlive it.
class SelectiveMesh
{
public:
  /// It starts as the coarsest level.
  SelectiveMesh(const ProgressiveMesh& mesh, const RefinementGraph& graph);

  /// Makes the splits whose need is over `threshold` and those that they wait for, and undoes all
  /// others. The threshold is raised as far as it takes to keep within a `budget` of triangles, if
  /// that is not 0. The cost goes with the size of the result, and only what differs is changed.
  void adapt(const RefinementNeed& need, float threshold, std::size_t budget = 0);

  /// Whether it is not made, but all that it waits for is.
  bool isLegal(std::uint32_t split) const;
  /// It must be legal.
  void split(std::uint32_t split);

  struct Made
  {
    std::uint32_t split;
    /// The greatest of its own need and of those that wait for it.
    float need;
  };
  /// From coarse to fine, as of the last adapt().
  const std::vector<Made>& made() const { return made_; }
  bool isMade(std::uint32_t split) const { return split != noIndex && isMade_[split]; }
  /// The one that the last adapt() came to.
  float threshold() const { return threshold_; }

  /// Vertices and triangles have the numbers of the progressive mesh.
  const HalfEdgeMesh& edges() const { return edges_; }
  std::size_t triangleCount() const { return triangleCount_; }
  /// How many splits and collapses there have been.
  std::uint64_t changes() const { return changes_; }

private:
  /// False if it stopped for having added more than `most` splits.
  bool refine(const RefinementNeed& need, std::size_t most);
  void force(std::uint32_t split);
  void weigh(const RefinementNeed& need);
  float thresholdFor(std::size_t budget) const;
  void coarsen();

  const ProgressiveMesh& mesh_;
  const RefinementGraph& graph_;
  HalfEdgeMesh edges_;
  std::vector<Made> made_;
  /// For each split. Only those that are made have a need.
  std::vector<bool> isMade_;
  Buffer<float> needs_;
  std::vector<std::uint32_t> pending_;
  std::size_t triangleCount_;
  std::uint64_t changes_ = 0;
  float threshold_ = 0;
};

} // namespace outcrop::progressive
