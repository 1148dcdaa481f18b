#pragma once

#include "Core/Common/Buffer.h"
#include "Core/Common/Progress.h"
#include "Core/Reservoir/Analysis/CellColumn.h"

#include <cstdint>
#include <map>
#include <optional>
#include <vector>

namespace outcrop::reservoir
{

/// The sum of a product of columns.
struct RegionSum
{
  std::vector<CellColumn> factors;
  /// Where among a region's totals it is added, and times what.
  std::size_t total;
  double scale = 1;
};

/// Adds each cell's product to its own value. `pores` is as in RegionCells.
void addCellProducts(
  const RegionSum& sum, const std::optional<CellColumn>& pores, Buffer<float>& values);

/// For each region.
using RegionTotals = std::map<std::int32_t, std::vector<double>>;

struct RegionCells
{
  std::size_t count;
  /// Null puts all cells in region 1.
  const std::int32_t* regions;
  /// A cell counts unless its flag is set. It may be null.
  const std::uint8_t* isLeftOut;
  /// Only where this is above 0 does a product that is NaN make its total NaN.
  std::optional<CellColumn> pores;
};

/// Every region gets `width` totals. The result does not depend on the number of threads.
void addRegionSums(const RegionCells& cells, const std::vector<RegionSum>& sums, std::size_t width,
  RegionTotals& totals, const Progress& progress);

} // namespace outcrop::reservoir
