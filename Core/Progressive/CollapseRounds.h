#pragma once

#include "Core/Progressive/CollapseMesh.h"

namespace outcrop
{

struct CollapseHistory
{
  /// In the order in which they were made.
  Buffer<CollapseRecord> records;
  /// Where each round ends. No two collapses of a round change the same triangle, so any order of
  /// them passes the same checks and gives the same mesh.
  std::vector<std::size_t> roundEnds;
  RefusalCounts refusals{};
};

/// Collapses the cheapest edges, in rounds, until none may go.
CollapseHistory collapseAll(
  CollapseMesh& mesh, const SimplifyOptions& options, const Progress& progress);

} // namespace outcrop
