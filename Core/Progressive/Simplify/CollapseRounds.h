#pragma once

#include "Core/Progressive/Simplify/CollapseMesh.h"

namespace outcrop::progressive
{

struct CollapseHistory
{
  /// In the order in which they were made.
  Buffer<CollapseRecord> records;
  struct Round
  {
    std::size_t end;
    /// Its collapses are on lines where sheets meet, and those of one edge must stay in a row. In
    /// any other round no two change the same triangle, so any order gives the same mesh.
    bool isJoint;
  };
  std::vector<Round> rounds;
  RefusalCounts refusals{};
};

/// Collapses the cheapest edges, in rounds, until none may go.
CollapseHistory collapseAll(
  CollapseMesh& mesh, const SimplifyOptions& options, const Progress& progress);

} // namespace outcrop::progressive
