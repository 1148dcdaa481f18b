#include "Core/Reservoir/Analysis/FaultTraces.h"

#include "Core/Reservoir/Skin/CellIndex.h"

#include <map>

namespace outcrop::reservoir
{

std::vector<std::array<Vec3, 2>> faultTraces(const HexCells& cells, const Progress& progress)
{
  const CellIndex index(cells, progress);
  std::vector<std::array<Vec3, 2>> traces;
  // For the grid, the axis, and the start of a row: its columns that have met their neighbours.
  std::map<std::array<int, 4>, std::uint32_t> done;
  for (std::size_t row = 0; row < index.active().size(); ++row)
  {
    const Slot start = startOfRow(row);
    const CellBlock& block = index.blocks()[start.block];
    for (int axis = 0; axis < 2 && index.active()[row] != 0; ++axis)
    {
      std::uint32_t& met = done[{ block.grid, axis, block.origin.x, block.origin.y + start.at.y }];
      const std::uint32_t pairs =
        index.active()[row] & index.shifted(index.active(), row, axis, 1) & ~met;
      met |= pairs;
      forEachBit(pairs,
        [&](int x)
        {
          const Vec3i at{ x, start.at.y, start.at.z };
          const auto own = cells.corners(index.cellAt({ start.block, at }));
          const auto next =
            cells.corners(index.cellAt(index.slot(start.block, at + unitStep(axis))));
          std::array<Vec3, 2> ends{};
          bool isFault = false;
          for (int end = 0; end < 2; ++end)
          {
            const int low = end << (1 - axis);
            const int high = low | 1 << axis;
            const Vec3 point = cells.point(own[high]);
            const double thickness = std::abs(cells.point(own[high | 4]).z - point.z);
            ends[end] = (point + cells.point(next[low])) / 2;
            isFault |= std::abs(cells.point(next[low]).z - point.z) > thickness / 10;
          }
          if (isFault)
          {
            traces.push_back(ends);
          }
        });
    }
  }
  return traces;
}

} // namespace outcrop::reservoir
