#include "Core/Reservoir/GridTopology.h"

#include "Core/Common/Parallel.h"

namespace outcrop
{
namespace
{

using Corners = std::array<std::uint32_t, 8>;

/// By position, for meshes that give each cell its own points.
bool shareFace(const HexCells& cells, const CornerOrder& order, const Corners& own,
  const Corners& next, int axis)
{
  constexpr std::array<std::array<int, 4>, 3> nearFaces{ { { 0, 2, 4, 6 }, { 0, 1, 4, 5 },
    { 0, 1, 2, 3 } } };
  for (const int corner : nearFaces[axis])
  {
    const std::uint32_t here = own[order.corners[corner | 1 << axis]];
    const std::uint32_t there = next[order.corners[corner]];
    if (here != there && cells.point(here) != cells.point(there))
    {
      return false;
    }
  }
  return true;
}

/// Leaves the entries of inactive places alone. Returns the active ones.
std::uint32_t readRow(const HexCells& cells, const CellIndex& index, Slot start,
  std::array<Corners, blockSide>& corners)
{
  if (start.block < 0)
  {
    return 0;
  }
  const std::uint32_t active = index.active()[start.row()];
  const std::uint32_t* cell = index.cellsOfRow(start.row());
  forEachBit(active, [&](int x) { corners[x] = cells.corners(*cell++); });
  return active;
}

} // namespace

GridTopology::GridTopology(const HexCells& cells, const Progress& progress)
  : index_(cells, progress.part(0, 0.35))
  , orders_(findCornerOrders(cells, index_))
{
  const CellMask& active = index_.active();
  for (CellMask& mask : joined_)
  {
    mask.assign(active.size(), 0);
  }
  std::vector<std::vector<Pinch>> pinches(index_.blocks().size());
  parallelTasks(
    pinches.size(),
    [&](std::size_t block)
    {
      for (std::size_t row = block * rowsInBlock; row < (block + 1) * rowsInBlock; ++row)
      {
        if (active[row] != 0)
        {
          joinRow(cells, row);
          findPinches(cells, row, pinches[block]);
        }
      }
    },
    progress.part(0.35, 1));
  for (const std::vector<Pinch>& found : pinches)
  {
    pinches_.insert(pinches_.end(), found.begin(), found.end());
  }

  for (std::size_t row = 0; row < active.size(); ++row)
  {
    const Vec3 point =
      active[row] != 0 ? cells.point(cells.corners(*index_.cellsOfRow(row))[0]) : Vec3{ NAN, 0, 0 };
    if (isFinite(point))
    {
      origin_ = point;
      break;
    }
  }
}

void GridTopology::joinRow(const HexCells& cells, std::size_t row)
{
  const Slot start = startOfRow(row);
  const CornerOrder& corners = order(start.block);
  std::array<Corners, blockSide> own;
  std::array<Corners, blockSide> next;
  const std::uint32_t active = readRow(cells, index_, start, own);
  const auto join = [&](int x, const Corners& other, int axis)
  { joined_[axis][row] |= shareFace(cells, corners, own[x], other, axis) ? 1U << x : 0; };

  forEachBit(active & active >> 1, [&](int x) { join(x, own[x + 1], 0); });
  const std::uint32_t beyond =
    index_.cellAt(index_.slot(start.block, start.at + blockSide * unitStep(0)));
  if (active >> (blockSide - 1) != 0 && beyond != CellIndex::noCell)
  {
    join(blockSide - 1, cells.corners(beyond), 0);
  }
  for (const int axis : { 1, 2 })
  {
    const Slot other = index_.slot(start.block, start.at + unitStep(axis));
    forEachBit(
      active & readRow(cells, index_, other, next), [&](int x) { join(x, next[x], axis); });
  }
}

void GridTopology::findPinches(
  const HexCells& cells, std::size_t row, std::vector<Pinch>& found) const
{
  const Slot start = startOfRow(row);
  const auto below = [&](Slot slot) { return index_.slot(slot.block, slot.at + unitStep(2)); };
  Slot next = below(start);
  std::uint32_t open = next.block < 0 ? 0 : index_.active()[row] & ~index_.active()[next.row()];
  while (open != 0 && (next = below(next)).block >= 0)
  {
    forEachBit(open & index_.active()[next.row()],
      [&](int x)
      {
        const Pinch pinch{ { start.block, start.at + x * unitStep(0) },
          { next.block, next.at + x * unitStep(0) } };
        if (shareFace(cells, order(start.block), cells.corners(index_.cellAt(pinch.upper)),
              cells.corners(index_.cellAt(pinch.lower)), 2))
        {
          found.push_back(pinch);
        }
      });
    open &= ~index_.active()[next.row()];
  }
}

} // namespace outcrop
