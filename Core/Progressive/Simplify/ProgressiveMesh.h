#pragma once

#include "Core/Progressive/Simplify/TriangleSoup.h"

namespace outcrop::progressive
{

/// The record of an edge collapse, and of the vertex split that undoes it: oper(v, h, g) of
/// Varela (2004), section 3.6.1, with the half-edges given by their far ends.
///
/// The split makes a new vertex, `child`, and the triangles (parent, child, left) and
/// (child, parent, right). The child takes over the parent's triangles that lie anticlockwise from
/// `right` to `left`. On a border, one of those two is noIndex, and its triangle is not made.
struct VertexSplit
{
  std::uint32_t parent;
  std::uint32_t left;
  std::uint32_t right;
  /// The number of the first triangle that it makes, which is how many there are before.
  std::uint32_t firstTriangle;
  /// Of the whole mesh before the split, as a distance. It never rises from one split to the next.
  float error;

  std::uint32_t triangleCount() const { return left == noIndex || right == noIndex ? 1 : 2; }
  /// Where the parent and the child are in the first triangle.
  int parentCorner() const { return left == noIndex ? 1 : 0; }
};

/// A coarse mesh and the splits that refine it. Level n is the mesh after n splits. Vertices and
/// triangles are numbered as they appear, so a level has the first of each.
struct ProgressiveMesh
{
  /// Of the finest level.
  Buffer<Vec3> positions;
  Buffer<TriangleIds> triangles;

  Buffer<VertexSplit> splits;
  /// For each split: where its parent is before.
  Buffer<Vec3> merged;
  /// For each split: how far the surface round its parent is from the input before. An estimate.
  Buffer<float> deviations;
  /// Of the finest level: 0, unless it is only the start of a file.
  float finestError = 0;

  std::size_t vertexCount(std::size_t level) const
  {
    return positions.size() - splits.size() + level;
  }
  std::size_t triangleCount(std::size_t level) const
  {
    return level < splits.size() ? splits[level].firstTriangle : triangles.size();
  }
  float error(std::size_t level) const
  {
    return level < splits.size() ? splits[level].error : finestError;
  }
  std::uint32_t childOf(std::size_t split) const
  {
    return static_cast<std::uint32_t>(vertexCount(split));
  }
  /// Whether a split does in one sheet what the split before it does in another, on a line where
  /// they meet. They are made together or not at all, or the sheets would part.
  bool isTied(std::size_t split) const
  {
    return split > 0 && split < splits.size() && merged[split] == merged[split - 1] &&
      positions[childOf(split)] == positions[childOf(split - 1)];
  }
};

/// Where the values of arrays come from, as the numbers of points and cells in some table.
/// A *wedge* is the corners round a vertex that share their values; a seam has several to a vertex.
struct ValueSources
{
  /// For each triangle of the finest level. Empty if each vertex is the wedge of its own number.
  Buffer<TriangleIds> wedges;
  /// For each wedge.
  Buffer<std::uint32_t> points;
  /// For each split: the point of its parent's wedge before, or noIndex for the same as after.
  /// It may be empty.
  Buffer<std::uint32_t> mergedPoints;
  /// For each triangle.
  Buffer<std::uint32_t> cells;
};

/// Rounds an error up to one of sixteen steps to the octave, which is what files keep.
float steppedError(float error);

} // namespace outcrop::progressive
