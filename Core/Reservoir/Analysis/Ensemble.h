#pragma once

#include "Core/Common/Buffer.h"
#include "Core/Common/Progress.h"
#include "Core/Files/ScratchFile.h"

#include <array>

namespace outcrop::reservoir
{

/// P10 is the high case: a tenth of the values are above it.
constexpr std::array statisticNames{ "MEAN", "STD", "MIN", "MAX", "P10", "P50", "P90", "COUNT" };

using CellStatistics = std::array<Buffer<float>, statisticNames.size()>;

/// One array of many realisations. Their values wait on the disk.
class Ensemble
{
public:
  Ensemble(std::size_t cells, ScratchFile& scratch);

  /// A value for each cell. One that is not finite does not count.
  void add(const Buffer<float>& values);

  /// STD divides by the count. Percentiles lie on the line between the two nearest of the sorted
  /// values. A cell without values has NaN, and the count 0.
  CellStatistics statistics(const Progress& progress) const;

private:
  std::size_t cells_;
  ScratchFile& scratch_;
  std::vector<ScratchFile::Block> realisations_;
};

} // namespace outcrop::reservoir
