#pragma once

#include "Core/FarVoxels/View/NodeCache.h"
#include "Core/FarVoxels/View/Sieve.h"
#include "Core/Geometry/Frustum.h"

#include <optional>

namespace outcrop::farvox
{

/// What is drawn for a node: its own payload, or while that is missing a part of an ancestor's.
struct Drawable
{
  /// Null if there is nothing.
  std::shared_ptr<const Payload> payload;
  /// Whose payload it is.
  std::uint32_t node;
  /// Which voxels, unless that is a leaf.
  Brick brick;
  /// Of a payload that has been sifted.
  std::uint64_t version = 0;
};

/// Decides, node by node, what a frame shows of one copy of a model.
class NodeChoice
{
public:
  /// The camera measures from the model's origin. A `pixelError` of 0 asks for triangles
  /// throughout. With a sieve, it shows what that leaves.
  NodeChoice(CacheUser& nodes, const Camera& view, double pixelError, Sieve* sieve = nullptr);

  CacheUser& nodes() const { return *nodes_; }
  const Hierarchy& hierarchy() const { return nodes_->cache().hierarchy(); }
  const Node& node(std::uint32_t index) const { return hierarchy().nodes[index]; }
  const Camera& view() const { return view_; }

  /// Narrows the view to a part of the window, which one of several processes draws.
  void limitTo(const PixelRect& pixels);
  const PixelRect& limit() const { return limit_; }
  /// The pixels within that limit which the model may reach.
  PixelRect covered() const;

  bool isInView(const Boxf& box) const;

  /// For a node that is seen: whether its children are to be drawn in its place. That they are if
  /// its voxels are too large and all of them are in; if not, they are asked for.
  bool descends(std::uint32_t index) const;
  /// For a node that does not descend. If it is missing, it is asked for.
  Drawable drawable(std::uint32_t index) const;

  struct Children
  {
    std::array<std::uint32_t, 9> nodes;
    std::uint32_t count;

    const std::uint32_t* begin() const { return nodes.data(); }
    const std::uint32_t* end() const { return nodes.data() + count; }
  };
  /// Those in view: the remainder, and then the nearest first.
  Children children(std::uint32_t index) const;

  /// After a frame: asks for what will be needed if the camera goes on as it has since `before`.
  void prefetch(const Camera& before) const;

  /// No voxel of the node covers more pixels along a side of the window.
  double widestSplat(const Node& node) const;

  /// The place in a node's grid that is nearest to the eye.
  Vec3i nearestVoxel(const Node& node) const;

  /// From the eye to the model, for ordering copies.
  double distance() const;

private:
  bool takesReserve(std::uint32_t index) const;
  std::optional<Sieve::Sifted> siftedBefore(std::uint32_t index) const;
  void sift(Drawable& found) const;
  /// The size of a node's voxels on the screen, at most.
  float voxelPixels(const Node& node) const;
  /// That size, if it is too much.
  std::optional<float> excess(const Node& node) const;

  CacheUser* nodes_;
  Camera view_;
  double pixelError_;
  /// Null unless it is active.
  Sieve* sieve_;
  PixelRect limit_;
  Frustum seen_;
  Vec3 eye_;
};

/// Leaves a process one upright strip of what the copies cover. It then loads only what is seen
/// there, and the strips together are the very picture that one process would draw.
void limitToShare(const std::vector<NodeChoice*>& copies, Share share);

/// What a frame drew.
struct FrameCounts
{
  std::uint64_t voxels = 0;
  std::uint64_t triangles = 0;
};

/// Sorts places in the list of voxels from the back to the front, as seen `from` a place in the
/// grid.
void sortBackToFront(
  const std::vector<Voxel>& voxels, Vec3i from, std::vector<std::uint32_t>& order);

} // namespace outcrop::farvox
