#include "Core/Reservoir/Skin/CellFilter.h"

#include "Core/Common/Parallel.h"

namespace outcrop::reservoir
{

CellMask shownCells(const CellIndex& index, const CellFilter& filter)
{
  const bool hasSlices = std::any_of(filter.slices.begin(), filter.slices.end(),
    [](const SliceList& list) { return !list.empty(); });
  CellMask shown(index.active().size());
  parallelTasks(index.blocks().size(),
    [&](std::size_t block)
    {
      std::array<std::uint32_t, 3> inRange{};
      std::array<std::uint32_t, 3> onSlice{};
      for (int axis = 0; axis < 3; ++axis)
      {
        const auto [first, last] = filter.ranges[axis];
        for (int place = 0; place < blockSide; ++place)
        {
          const CellBlock& own = index.blocks()[block];
          const auto [low, high] =
            globalIndices(filter.hosts, own.localGrid, axis, own.origin[axis] + place);
          const bool isInRange = (first == 0 || high >= first) && (last == 0 || low <= last);
          const SliceList& slices = filter.slices[axis];
          inRange[axis] |= isInRange ? 1U << place : 0;
          onSlice[axis] |= !hasSlices || slices.holds(low) || slices.holds(high) ? 1U << place : 0;
        }
      }
      for (std::size_t row = block * rowsInBlock; row < (block + 1) * rowsInBlock; ++row)
      {
        const Vec3i at = startOfRow(row).at;
        const auto wholeRow = [&](const std::array<std::uint32_t, 3>& bits, int axis)
        { return (bits[axis] >> at[axis] & 1) != 0 ? ~0U : 0U; };
        std::uint32_t bits = index.active()[row] & inRange[0] & wholeRow(inRange, 1) &
          wholeRow(inRange, 2) & (onSlice[0] | wholeRow(onSlice, 1) | wholeRow(onSlice, 2));
        if (!filter.kept.empty() && bits != 0)
        {
          const std::uint32_t* cell = index.cellsOfRow(row);
          forEachBit(
            index.active()[row], [&](int x) { bits &= ~((filter.kept[*cell++] ? 0U : 1U) << x); });
        }
        shown[row] = bits;
      }
    });
  return shown;
}

} // namespace outcrop::reservoir
