#pragma once

#include "Core/Reservoir/Skin/Skin.h"

namespace outcrop::reservoir
{

/// A rectangle of a patch that is drawn as one piece.
struct Plate
{
  /// Its first vertex in the skin. Those of the next v are `stride` further.
  std::uint32_t first;
  std::uint8_t stride;
  std::uint8_t width;
  std::uint8_t height;
  /// Whether u, v and the outward normal are left-handed.
  bool isMirrored : 1;
  /// Whether a stock mapper would split its faces from (1, 0) to (0, 1).
  bool hasOtherDiagonal : 1;

  std::uint32_t vertex(int u, int v) const { return first + v * stride + u; }
};

/// The hierarchy over the patches of one block: each rectangle can be halved along u or v. A node's
/// errors are computed when it is first reached and then kept, so a new filter costs only the
/// levels that are seen.
///
/// Errors compare points of equal topological coordinates. They therefore bound the drift of the
/// grid lines and the property as well as of the shape. They are kept for each axis of space, so
/// that any scaling of the model can be applied to them afterwards.
class PatchTree
{
public:
  PatchTree(const Skin& skin, const SkinBlock& block);

  /// Plates that stay within `tolerance` of the full grid, however they are triangulated between
  /// their own vertices, when the axes are scaled by `scale`. Tolerance 0 gives every face.
  std::vector<Plate> plates(float tolerance, Vec3f scale);

private:
  struct Node
  {
    Plate plate;
    Vec3f error;
    /// The part of the error that halving along u, or along v, would reduce.
    std::array<Vec3f, 2> bends;
    /// The first of the two halves along u, and along v; 0 until they are made.
    std::array<std::uint32_t, 2> halves;
  };

  Node measure(Plate plate) const;
  void refine(std::uint32_t number, float tolerance, Vec3f scale, std::vector<Plate>& plates);

  const Skin* skin_;
  /// Patches of one face, which need no node.
  std::vector<Plate> singles_;
  std::vector<Plate> roots_;
  /// Those of the roots come first.
  std::vector<Node> nodes_;
};

} // namespace outcrop::reservoir
