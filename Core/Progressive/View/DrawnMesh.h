#pragma once

#include "Core/Progressive/Simplify/Levels.h"
#include "Core/Progressive/View/SelectiveMesh.h"

namespace outcrop::progressive
{

template <typename Value>
Value mixed(Value from, Value to, float share)
{
  return from + (to - from) * share;
}

/// A SelectiveMesh laid out for drawing, with a vertex for each wedge.
class DrawnMesh
{
public:
  /// All three must outlive it.
  DrawnMesh(const ProgressiveMesh& mesh, const ValueSources& sources, const RefinementGraph& graph);

  /// Geomorphs go by the need and not by the clock, so that every frame is a finished picture.
  /// Returns whether more than the positions has changed.
  bool update(const SelectiveMesh& state, bool morphs);

  /// Whether a point is within a solid part. It is exact if the mesh is adapted to an eye there.
  bool encloses(Vec3 point) const;

  /// Whether one of `positions` has no split left to make.
  bool isFinest(std::size_t vertex) const
  {
    return vertices_[forest_ ? copies_[vertex] : vertex][1] == noIndex;
  }

  /// `points`, and after them those whose values the geomorphs under way need too.
  Buffer<std::uint32_t> morphPoints() const;

  /// Takes `width` values for each of morphPoints(), and leaves those of each vertex, which have
  /// gone as far as its position. mix(from, to, share) blends two.
  template <typename Value, typename Mix>
  void morph(Buffer<Value>& values, std::size_t width, const Mix& mix) const
  {
    const Value* extra = values.data() + points.size() * width;
    for (const Blend& blend : blends_)
    {
      for (std::size_t part = 0; part < width; ++part)
      {
        Value& parent = values[blend.parent * width + part];
        const Value from = blend.isFirst ? extra[part] : parent;
        parent = mix(from, extra[width + part], blend.parentShare);
        values[blend.child * width + part] = mix(from, extra[2 * width + part], blend.share);
      }
      extra += 3 * width;
    }
    values.resize(points.size() * width);
  }

  std::size_t bytes() const;

  /// From the centre of the graph's bounds.
  Buffer<Vec3f> positions;
  /// The sources' point for each vertex, and their cell for each triangle.
  Buffer<std::uint32_t> points;
  Buffer<std::uint32_t> cells;
  /// Those of solid parts come first.
  Buffer<TriangleIds> triangles;
  std::size_t solidTriangles = 0;

private:
  void listVertices(const SelectiveMesh& state);
  void listTriangles(const SelectiveMesh& state);
  void partWedges(const SelectiveMesh& state);
  void listBlends(const SelectiveMesh& state, float threshold);
  /// The wedge's point until `next`, which is its vertex's next split or noIndex.
  std::uint32_t pointOf(std::uint32_t wedge, std::uint32_t next) const;
  Vec3f placeBefore(std::uint32_t vertex, std::uint32_t split) const;
  /// If not, its geomorph leaves the parent alone, which may be on its way with other sheets.
  bool movesParent(std::size_t made, const SelectiveMesh& state) const;

  const ProgressiveMesh& mesh_;
  const ValueSources& sources_;
  const RefinementGraph& graph_;
  std::optional<WedgeForest> forest_;
  /// For each split: its parent's point before.
  Buffer<std::uint32_t> pointsBefore_;
  std::optional<std::uint64_t> changes_;

  /// The vertices that are there have slots: first those of the coarsest level, then the child of
  /// each split that is made. For each vertex, and each wedge, if it is there:
  Buffer<std::uint32_t> slots_;
  Buffer<std::uint32_t> wedgeSlots_;
  /// For each slot: its vertex, and that one's next split.
  Buffer<std::array<std::uint32_t, 2>> vertices_;
  /// For each split that is made: its parent's slot, and where its two vertices go.
  struct Move
  {
    std::uint32_t slot;
    Vec3f parent;
    Vec3f child;
  };
  Buffer<Move> moves_;
  /// For each split that is under way, but not at a seam: its two vertices among `positions`, and
  /// the points of the parent before, and of both after.
  struct Blend
  {
    std::uint32_t parent;
    std::uint32_t child;
    std::array<std::uint32_t, 3> points;
    float share;
    float parentShare;
    /// Whether no earlier blend has changed the parent.
    bool isFirst;
  };
  std::vector<Blend> blends_;
  /// For each triangle: its number in the progressive mesh.
  Buffer<std::uint32_t> numbers_;
  /// With seams, for each of `positions`: its slot.
  Buffer<std::uint32_t> copies_;
};

} // namespace outcrop::progressive
