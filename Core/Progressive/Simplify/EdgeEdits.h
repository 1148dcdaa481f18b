#pragma once

#include "Core/Progressive/Simplify/Levels.h"
#include "Core/Progressive/Simplify/Simplifier.h"

namespace outcrop::progressive
{

/// The manual edits of Varela (2004), section 4.6.1.
struct EdgeEdits
{
  enum class Operation
  {
    Collapse,
    Flip
  };
  Operation operation = Operation::Collapse;
  /// Where a collapse ends: from 0, at the end with the lower point number, to 1, at the other.
  double place = 0.5;

  /// For each point and each cell; either may be empty. An edge is chosen if both its ends are, or
  /// the cells on both its sides.
  Buffer<std::uint8_t> points;
  Buffer<std::uint8_t> cells;
};

struct EditedMesh
{
  /// Points and triangles are in the order of the soup's.
  LevelMesh mesh;
  /// Of the chosen edges. Refusal::None counts those that were edited.
  RefusalCounts outcomes{};
};

/// Takes the edges in turn. One that an earlier edit has removed is passed over.
EditedMesh editEdges(
  const TriangleSoup& soup, const EdgeEdits& edits, const Progress& progress = Progress());

} // namespace outcrop::progressive
