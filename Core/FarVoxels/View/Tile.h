#pragma once

#include "Core/FarVoxels/View/Splatter.h"
#include "Core/FarVoxels/View/TileMap.h"

namespace outcrop::farvox
{

/// A node that is drawn in a tile.
struct TileNode
{
  const ShownCopy* copy;
  const Node* node;
  std::shared_ptr<const Payload> payload;
  /// From the steps of the node's voxels, or from the model for a leaf.
  TileMap map;
  /// The place in the node's grid that is nearest to the eye.
  Vec3i nearest{};
  /// Of the tile's bricks with translucent voxels.
  Run veil{};
};

/// A part of the window that one thread draws. Opaque things first leave only their nearness and a
/// number in each pixel, so that each pixel is shaded once.
class Tile
{
public:
  static constexpr int width = 256;
  static constexpr int height = 128;

  Tile();

  void start(const PixelRect& area);
  /// The opaque things of a node and all below it.
  void traverse(const ShownCopy& copy, const TileMap& fromModel, std::uint32_t index);
  void finish(bool keepsVeilApart, SplatPicture& picture);

  FrameCounts counts;
  /// What was drawn to, in the window.
  PixelRect used{};
  PixelRect veiled{};

private:
  /// A pixel's number is the place of a batch, times `batchSize`, plus that of a thing in it.
  static constexpr std::uint32_t batchSize = Cluster::mostTriangles;
  /// Takes what is written in vain.
  static constexpr int sparePixel = width * (height + 1);
  struct Batch
  {
    std::uint32_t node;
    /// A cluster, or the first of some voxels.
    std::uint32_t first;
  };

  bool isHidden(const TileMap& map, const Boxf& box) const;
  bool isHidden(const TileMap& map, const Brick& brick) const;
  void drawBrick(const TileNode& drawn, const Brick& brick);
  void drawVoxels(const TileNode& drawn, Run run);
  void drawLeaf(const TileNode& drawn);
  void drawTriangle(Float4 a, Float4 b, Float4 c, std::uint32_t number);
  void drawClipped(const std::array<Float4, 3>& corners, std::uint32_t number);

  class Shader;
  void shadeTriangles(Shader& shader);
  void shadeVoxels(Shader& shader);
  void findVeil(const TileNode& drawn);
  void blendVoxels(const TileNode& drawn, Shader& shader);
  void emit(
    SplatPicture& picture, SplatLayer& layer, const float* nearness, const float* otherwise);

  PixelRect area_{};
  int columns_ = 0;
  int rows_ = 0;
  std::vector<TileNode> nodes_;
  std::vector<Batch> batches_;
  std::vector<Brick> veilBricks_;
  std::vector<std::uint32_t> order_;
  /// Each has room for a row more, so that a splat need not look where it ends.
  std::vector<float> nearness_;
  std::vector<float> veilNearness_;
  std::vector<std::uint32_t> numbers_;
  /// From 0 to 255, and multiplied by the opacity.
  std::vector<Float4> colors_;
};

} // namespace outcrop::farvox
