#pragma once

#include "Core/Formats/Pmesh/PmeshPositions.h"
#include "Core/Progressive/Simplify/VertexTree.h"

#include <optional>

namespace outcrop::progressive
{

/// Codes the geometry of a .pmesh file. A writer and a reader both grow the mesh split by split,
/// and so both know what the next is likely to be. A reader throws BadCode at what cannot be.
class SplitCoder
{
public:
  /// `source` is the mesh to write, or null to read.
  SplitCoder(const CoordinateCode& code, const ProgressiveMesh* source);

  void codeBase(RangeCoder& coder, std::size_t vertices, std::size_t triangles);
  void codeSplit(RangeCoder& coder);

  /// What has been coded so far. Its triangles are in edges().
  ProgressiveMesh& mesh() { return mesh_; }
  const HalfEdgeMesh& edges() const { return *edges_; }
  std::size_t triangleCount() const { return triangleCount_; }

private:
  std::uint32_t codeParent(RangeCoder& coder, std::uint32_t parent);
  /// Returns the places of the right and the left wing in the ring; for none, the ring's size.
  std::array<std::size_t, 2> codeWings(RangeCoder& coder, VertexSplit& split);
  void codeErrors(RangeCoder& coder, VertexSplit& split, float deviation);

  const ProgressiveMesh* source_;
  std::optional<VertexTree> tree_;
  ProgressiveMesh mesh_;
  std::optional<HalfEdgeMesh> edges_;
  std::size_t triangleCount_ = 0;
  HalfEdgeMesh::Ring ring_;
  /// The vertices in a circle, each child after its parent, and the one that was made last.
  Buffer<std::uint32_t> following_;
  std::uint32_t cursor_ = 0;
  std::uint32_t errorCode_ = 0;
  std::uint32_t lastShortfall_ = 0;

  PositionCoder positions_;
  std::array<RangeCoder::Symbols, 3> corners_{};
  RangeCoder::Symbols gaps_{};
  /// By the size of the ring, and for a border.
  std::array<std::array<RangeCoder::Symbols, 2>, 17> wings_{};
  RangeCoder::Odds sameError_;
  RangeCoder::Symbols errors_{};
  std::array<RangeCoder::Symbols, 16> shortfalls_{};
};

} // namespace outcrop::progressive
