#include "Core/Reservoir/Grid/CellChoice.h"

#include <numeric>

namespace outcrop::reservoir
{
namespace
{

/// The first row along J of a piece.
std::size_t slabStart(const ActiveCells& active, int piece, int pieces)
{
  const GridSize& size = active.size();
  if (piece >= pieces)
  {
    return size.nj();
  }
  std::size_t j = 0;
  for (std::size_t before = 0; before * pieces < active.count() * piece; ++j)
  {
    for (std::size_t k = 0; k < size.nk(); ++k)
    {
      before += active.countIn(k * size.nj() + j);
    }
  }
  return j;
}

/// The row of the global grid in which a local one starts.
std::size_t globalRow(const ReservoirModel& model, std::size_t grid)
{
  const LocalGrid& local = model.localGrids()[grid - 1];
  if (local.parent != 0)
  {
    return globalRow(model, local.parent);
  }
  const auto host = std::find_if(
    local.hosts.begin(), local.hosts.end(), [](std::int32_t cell) { return cell >= 0; });
  return host == local.hosts.end() ? 0 : model.activeIn(0).size().cellAt(*host).y;
}

GridPart partOf(const ReservoirModel& model, const AssemblyOptions& options, GridPart part)
{
  const ActiveCells& active = model.activeIn(part.grid);
  const GridSize& size = active.size();
  std::vector<const LocalGrid*> children;
  for (const LocalGrid& local : model.localGrids())
  {
    if (options.useLocalGrids && local.parent == part.grid)
    {
      children.push_back(&local);
    }
  }
  if (children.empty() && !options.includeInactiveCells && part.endRow - part.firstRow == size.nj())
  {
    part.cells = { std::shared_ptr<void>(), &active };
    return part;
  }

  Buffer<std::uint8_t> flags = active.flags();
  if (options.includeInactiveCells)
  {
    const ActiveCells shaped = cellsWithShape(model.geometry(part.grid), size);
    std::transform(
      flags.begin(), flags.end(), shaped.flags().begin(), flags.begin(), std::bit_or<>());
  }
  for (const LocalGrid* child : children)
  {
    for (const std::int32_t host : child->hosts)
    {
      if (host >= 0)
      {
        flags[host] = 0;
      }
    }
  }
  const std::size_t margin = options.ghostRows;
  forEachGridRow(size, {},
    [&](std::size_t j, std::size_t k)
    {
      if (j + margin < part.firstRow || j >= part.endRow + margin || part.firstRow == part.endRow)
      {
        std::fill_n(flags.data() + (k * size.nj() + j) * size.ni(), size.ni(), 0);
      }
    });
  part.cells = std::make_shared<ActiveCells>(size, std::move(flags));
  return part;
}

} // namespace

std::vector<GridPart> chooseCells(const ReservoirModel& model, const AssemblyOptions& options)
{
  const std::size_t first = slabStart(model.activeIn(0), options.piece, options.pieces);
  const std::size_t end = slabStart(model.activeIn(0), options.piece + 1, options.pieces);
  std::vector<GridPart> parts{ partOf(model, options, { 0, nullptr, first, end }) };
  for (std::size_t grid = 1; options.useLocalGrids && grid <= model.localGrids().size(); ++grid)
  {
    if (const std::size_t row = globalRow(model, grid); row >= first && row < end)
    {
      const std::size_t firstCell = parts.back().firstCell + parts.back().cells->count();
      parts.push_back(
        partOf(model, options, { grid, nullptr, 0, model.activeIn(grid).size().nj(), firstCell }));
    }
  }
  return parts;
}

} // namespace outcrop::reservoir
