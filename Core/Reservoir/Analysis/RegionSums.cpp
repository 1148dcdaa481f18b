#include "Core/Reservoir/Analysis/RegionSums.h"

#include "Core/Common/Parallel.h"

#include <array>
#include <cmath>
#include <functional>

namespace outcrop::reservoir
{
namespace
{

/// Few enough for their products to stay in the cache.
constexpr std::size_t cellsAtOnce = 1024;

using CellProducts = std::array<double, cellsAtOnce>;

CellProducts productsOf(const RegionSum& sum, std::size_t first, std::size_t count)
{
  CellProducts products{};
  products.fill(sum.scale);
  for (const CellColumn& factor : sum.factors)
  {
    std::visit(
      [&](const auto* values)
      {
        std::transform(values + first, values + first + count, products.begin(), products.begin(),
          std::multiplies());
      },
      factor);
  }
  return products;
}

double counted(double product, const std::optional<CellColumn>& pores, std::size_t cell)
{
  return std::isnan(product) && !(pores && valueAt(*pores, cell) > 0) ? 0 : product;
}

void addSome(const RegionCells& cells, std::size_t first, std::size_t count,
  const std::vector<RegionSum>& sums, std::size_t width, RegionTotals& totals)
{
  // Neighbours mostly share their region. These are the ends of such runs, with their totals.
  std::vector<std::pair<std::size_t, double*>> runs;
  const auto keyOf = [&](std::size_t cell) -> std::int64_t
  {
    const bool counts = !cells.isLeftOut || cells.isLeftOut[first + cell] == 0;
    return !counts ? INT64_MAX : (cells.regions ? cells.regions[first + cell] : 1);
  };
  for (std::size_t cell = 0; cell < count; ++cell)
  {
    if (const std::int64_t key = keyOf(cell); cell + 1 == count || keyOf(cell + 1) != key)
    {
      runs.emplace_back(cell + 1,
        key == INT64_MAX
          ? nullptr
          : totals.try_emplace(static_cast<std::int32_t>(key), width).first->second.data());
    }
  }
  for (const RegionSum& sum : sums)
  {
    const CellProducts products = productsOf(sum, first, count);
    std::size_t cell = 0;
    for (const auto& [end, own] : runs)
    {
      double run = 0;
      for (; cell < end; ++cell)
      {
        run += counted(products[cell], cells.pores, first + cell);
      }
      if (own)
      {
        own[sum.total] += run;
      }
    }
  }
}

} // namespace

void addCellProducts(
  const RegionSum& sum, const std::optional<CellColumn>& pores, Buffer<float>& values)
{
  parallelTasks((values.size() + cellsAtOnce - 1) / cellsAtOnce,
    [&](std::size_t task)
    {
      const std::size_t first = task * cellsAtOnce;
      const std::size_t count = std::min(cellsAtOnce, values.size() - first);
      const CellProducts products = productsOf(sum, first, count);
      for (std::size_t cell = 0; cell < count; ++cell)
      {
        values[first + cell] += static_cast<float>(counted(products[cell], pores, first + cell));
      }
    });
}

void addRegionSums(const RegionCells& cells, const std::vector<RegionSum>& sums, std::size_t width,
  RegionTotals& totals, const Progress& progress)
{
  std::vector<RegionTotals> parts(chunkCount(cells.count));
  parallelChunks(
    cells.count,
    [&](std::size_t chunk, std::size_t begin, std::size_t end)
    {
      for (std::size_t first = begin; first < end; first += cellsAtOnce)
      {
        addSome(cells, first, std::min(cellsAtOnce, end - first), sums, width, parts[chunk]);
      }
    },
    progress);
  for (const RegionTotals& part : parts)
  {
    for (const auto& [region, own] : part)
    {
      std::vector<double>& all = totals.try_emplace(region, width).first->second;
      std::transform(own.begin(), own.end(), all.begin(), all.begin(), std::plus());
    }
  }
}

} // namespace outcrop::reservoir
