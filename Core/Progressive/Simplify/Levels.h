#pragma once

#include "Core/Progressive/Simplify/Simplifier.h"

#include <cstddef>

namespace outcrop::progressive
{

/// How much detail is wanted.
struct DetailGoal
{
  enum class Measure
  {
    /// Of the triangles of the whole mesh.
    Fraction,
    Triangles,
    Vertices,
    Error
  };
  Measure measure = Measure::Fraction;
  double value = 1;

  /// With a fraction turned into a count.
  DetailGoal inTriangles(std::size_t whole) const;
};

/// The finest level within a count, or the coarsest within an error. If there is none, the nearest.
std::size_t levelFor(const ProgressiveMesh& mesh, DetailGoal goal);

/// Of the vertices of a level.
Buffer<Vec3> positionsAt(const ProgressiveMesh& mesh, std::size_t level);
Buffer<TriangleIds> trianglesAt(const ProgressiveMesh& mesh, std::size_t level);

/// Which wedge merges into which as splits are undone, from the last down to `level`.
struct WedgeForest
{
  WedgeForest(const ProgressiveMesh& mesh, const ValueSources& sources, std::size_t level);

  /// The wedge that stands for one of the finest level while only some splits are made.
  template <typename IsMade>
  std::uint32_t wedgeAt(std::uint32_t wedge, const IsMade& isMade) const
  {
    while (splits[wedge] != noIndex && !isMade(splits[wedge]))
    {
      wedge = parents[wedge];
    }
    return wedge;
  }

  /// For each wedge: the one it merges into and the split that parts them, or noIndex.
  Buffer<std::uint32_t> parents;
  Buffer<std::uint32_t> splits;
  /// For each wedge: the one that stands for it at that level.
  Buffer<std::uint32_t> roots;
  /// For each split that was undone: the wedge of its parent in its first triangle.
  Buffer<std::uint32_t> ofSplit;
};

/// A blend towards a coarser level. At 1 the shape is that level's.
struct Geomorph
{
  std::size_t level = 0;
  double share = 0;

  /// Whether it changes the shape of level `from`, and the error that results.
  bool moves(std::size_t from) const { return share > 0 && level < from; }
  double error(const ProgressiveMesh& mesh, std::size_t from) const
  {
    return mesh.error(from) + (moves(from) ? share * (mesh.error(level) - mesh.error(from)) : 0);
  }
};

/// A level with a point for each wedge.
struct LevelMesh
{
  Buffer<Vec3> positions;
  /// Whose values each has.
  Buffer<std::uint32_t> points;
  Buffer<TriangleIds> triangles;
  /// Likewise.
  Buffer<std::uint32_t> cells;
  /// Whose normals each point has, or empty if those go with the other values.
  Buffer<std::uint32_t> normalPoints = {};
};

/// Undoes the splits from the last down to `level`. That needs no geometry and no search.
LevelMesh meshAt(
  const ProgressiveMesh& mesh, const ValueSources& sources, std::size_t level, Geomorph morph = {});

/// A wedge that a collapse drags along keeps its values. That suits the normal of a facet, but not
/// a texture or a field that is smooth across facets. So the points of `fromAll`, which is a level
/// for sources that tell all values apart, stay only for the normals. `withoutNormals` are sources
/// that are blind to those.
void separateNormals(LevelMesh& fromAll, const ProgressiveMesh& mesh,
  const ValueSources& withoutNormals, std::size_t level);

/// The mesh of each block, which has the cells from its entry of `firstCells` up to the next. No
/// point may be in two of them.
std::vector<LevelMesh> blocksOf(LevelMesh mesh, const std::vector<std::size_t>& firstCells);

/// What simplify() might give for the result of meshAt(), without doing the work again.
Simplified hierarchyUpTo(
  const ProgressiveMesh& mesh, const ValueSources& sources, std::size_t level);

} // namespace outcrop::progressive
