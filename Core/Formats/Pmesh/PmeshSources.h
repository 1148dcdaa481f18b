#pragma once

#include "Core/Formats/Pmesh/RangeCoder.h"
#include "Core/Progressive/Simplify/HalfEdgeMesh.h"
#include "Core/Progressive/Simplify/Levels.h"

#include <optional>

namespace outcrop::progressive
{

/// Codes which row of a .pmesh file's point arrays each corner has. Rows come as they are needed:
/// one for each new wedge, and one for each that changes its values.
class SourceCoder
{
public:
  /// To read.
  explicit SourceCoder(bool hasSeams);
  /// To write.
  SourceCoder(const ProgressiveMesh& mesh, const ValueSources& sources);

  /// Each follows SplitCoder's call of the same name.
  void codeBase(
    RangeCoder& coder, const HalfEdgeMesh& edges, std::size_t vertices, std::size_t triangles);
  void codeSplit(
    RangeCoder& coder, const HalfEdgeMesh& edges, const VertexSplit& split, std::uint32_t child);

  /// What has been coded so far, in the file's rows. It has no cells.
  ValueSources& sources() { return coded_; }
  std::size_t rowCount() const { return rowCount_; }
  /// For a writer: the source's point for each row.
  const Buffer<std::uint32_t>& rowPoints() const { return rowPoints_; }

private:
  std::uint32_t addRow(std::uint32_t point);
  std::uint32_t addWedge(std::uint32_t original);
  std::uint32_t& wedgeAt(std::uint32_t corner) { return coded_.wedges[corner / 3][corner % 3]; }
  /// Codes the wedges of the vertex's new corners, or of all.
  void codeCorners(RangeCoder& coder, const HalfEdgeMesh& edges, std::uint32_t vertex, bool all);

  bool hasSeams_;
  ValueSources coded_;
  std::uint32_t rowCount_ = 0;
  std::size_t level_ = 0;
  HalfEdgeMesh::Ring ring_;
  std::array<RangeCoder::Symbols, 8> choices_{};
  RangeCoder::Odds changes_;

  /// The rest is the writer's. For each of the source's wedges: its point at the level reached, and
  /// its number in the file. For each split: its parent's point afterwards.
  const ValueSources* source_ = nullptr;
  std::optional<WedgeForest> forest_;
  Buffer<std::uint32_t> points_;
  Buffer<std::uint32_t> numbers_;
  Buffer<std::uint32_t> pointsAfter_;
  Buffer<std::uint32_t> rowPoints_;
};

} // namespace outcrop::progressive
