#include "Core/Reservoir/Skin/GridTopology.h"

#include "Core/Common/Parallel.h"

namespace outcrop::reservoir
{
namespace
{

/// By position, for meshes that give each cell its own points.
bool shareFace(const HexCells& cells, const CornerIds& own, const CornerIds& next, int axis)
{
  constexpr std::array<std::array<int, 4>, 3> nearFaces{ { { 0, 2, 4, 6 }, { 0, 1, 4, 5 },
    { 0, 1, 2, 3 } } };
  for (const int corner : nearFaces[axis])
  {
    const std::uint32_t here = own[corner | 1 << axis];
    if (here != next[corner] && cells.point(here) != cells.point(next[corner]))
    {
      return false;
    }
  }
  return true;
}

/// Calls visit(block, row) for each row that has cells, a block at a time on each thread.
template <typename Visit>
void forEachActiveRow(const CellIndex& index, const Visit& visit, const Progress& progress)
{
  parallelTasks(
    index.blocks().size(),
    [&](std::size_t block)
    {
      for (std::size_t row = block * rowsInBlock; row < (block + 1) * rowsInBlock; ++row)
      {
        if (index.active()[row] != 0)
        {
          visit(block, row);
        }
      }
    },
    progress);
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
  forEachActiveRow(
    index_, [&](std::size_t /*block*/, std::size_t row) { joinRow(cells, row); },
    progress.part(0.35, 0.85));
  turnStrayCells(cells, progress.part(0.85, 0.95));

  std::vector<std::vector<Pinch>> pinches(index_.blocks().size());
  forEachActiveRow(
    index_, [&](std::size_t block, std::size_t row) { findPinches(cells, row, pinches[block]); },
    progress.part(0.95, 1));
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

/// Leaves the entries of inactive places alone. Returns the active ones.
std::uint32_t GridTopology::readRow(
  const HexCells& cells, Slot start, std::array<CornerIds, blockSide>& corners) const
{
  if (start.block < 0)
  {
    return 0;
  }
  const CornerOrder& listing = order(start.block);
  const std::uint32_t active = index_.active()[start.row()];
  const std::uint32_t* cell = index_.cellsOfRow(start.row());
  forEachBit(active, [&](int x) { corners[x] = cornersOf(cells, *cell++, listing); });
  return active;
}

void GridTopology::joinRow(const HexCells& cells, std::size_t row)
{
  const Slot start = startOfRow(row);
  std::array<CornerIds, blockSide> own;
  std::array<CornerIds, blockSide> next;
  const std::uint32_t active = readRow(cells, start, own);
  for (CellMask& mask : joined_)
  {
    mask[row] = 0;
  }
  const auto join = [&](int x, const CornerIds& other, int axis)
  { joined_[axis][row] |= shareFace(cells, own[x], other, axis) ? 1U << x : 0; };

  forEachBit(active & active >> 1, [&](int x) { join(x, own[x + 1], 0); });
  const std::uint32_t beyond =
    index_.cellAt(index_.slot(start.block, start.at + blockSide * unitStep(0)));
  if (active >> (blockSide - 1) != 0 && beyond != CellIndex::noCell)
  {
    join(blockSide - 1, cornersOf(cells, beyond, order(start.block)), 0);
  }
  for (const int axis : { 1, 2 })
  {
    const Slot other = index_.slot(start.block, start.at + unitStep(axis));
    forEachBit(active & readRow(cells, other, next), [&](int x) { join(x, next[x], axis); });
  }
}

void GridTopology::turnStrayCells(const HexCells& cells, const Progress& progress)
{
  std::vector<std::vector<std::pair<Slot, Turn>>> strays(index_.blocks().size());
  const auto findInRow = [&](std::size_t block, std::size_t row)
  {
    // A cell that is joined along all three axes has them right. Few others are left to look at.
    std::uint32_t sure = ~0U;
    for (int axis = 0; axis < 3; ++axis)
    {
      sure &= joined_[axis][row] | index_.shifted(joined_[axis], row, axis, -1);
    }
    Slot slot = startOfRow(row);
    forEachBit(index_.active()[row] & ~sure,
      [&](int x)
      {
        slot.at.x = x;
        const bool isRightHanded = order(slot.block).isRightHanded;
        if (const Turn turn = bestTurn(cells, index_, slot, cornersAt(cells, slot), isRightHanded))
        {
          strays[block].emplace_back(slot, turn);
        }
      });
  };
  forEachActiveRow(index_, findInRow, progress.part(0, 0.5));

  std::vector<bool> isStale(index_.active().size());
  for (const auto& inBlock : strays)
  {
    for (const auto& [slot, turn] : inBlock)
    {
      turns_.resize(cells.count(), 0);
      turns_[index_.cellAt(slot)] = turn;
      isStale[slot.row()] = true;
      for (int axis = 0; axis < 3; ++axis)
      {
        const Slot before = index_.slot(slot.block, slot.at - unitStep(axis));
        isStale[before.block < 0 ? slot.row() : before.row()] = true;
      }
    }
  }
  const auto joinAgain = [&](std::size_t /*block*/, std::size_t row)
  {
    if (isStale[row])
    {
      joinRow(cells, row);
    }
  };
  forEachActiveRow(index_, joinAgain, progress.part(0.5, 1));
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
        if (shareFace(cells, cornersAt(cells, pinch.upper), cornersAt(cells, pinch.lower), 2))
        {
          found.push_back(pinch);
        }
      });
    open &= ~index_.active()[next.row()];
  }
}

} // namespace outcrop::reservoir
