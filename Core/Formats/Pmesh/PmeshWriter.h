#pragma once

#include "Core/Common/Progress.h"
#include "Core/Progressive/Simplify/StoredMesh.h"

namespace outcrop::progressive
{

struct PmeshOptions
{
  bool isSinglePrecision = false;
  /// For each coordinate, across the longest side of the model's box. 0 keeps them exactly.
  int bits = 0;
};

/// `sources` are rows of the arrays.
void writePmesh(const std::string& path, const ProgressiveMesh& mesh, const ValueSources& sources,
  const std::vector<ValueArray>& arrays, const PmeshOptions& options,
  const Progress& progress = Progress());

} // namespace outcrop::progressive
