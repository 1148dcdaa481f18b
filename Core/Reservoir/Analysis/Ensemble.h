#pragma once

#include "Core/Reservoir/Grid/ReservoirModel.h"

#include <array>

namespace outcrop::reservoir
{

/// P10 is the high case: a tenth of the values are above it.
constexpr std::array statisticNames{ "MEAN", "STD", "MIN", "MAX", "P10", "P50", "P90", "COUNT" };

using CellStatistics = std::array<Buffer<float>, statisticNames.size()>;

/// Over one array of many runs, of which it holds a few cells at a time. A value that is not finite
/// does not count. STD divides by the count. Percentiles lie on the line between the two nearest of
/// the sorted values. A cell without values has NaN, and the count 0.
CellStatistics statisticsOf(
  const std::vector<CellStream>& runs, std::size_t cells, const Progress& progress);

} // namespace outcrop::reservoir
