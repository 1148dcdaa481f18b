#include "Core/Reservoir/Grid/GridHosts.h"

#include <map>
#include <tuple>

namespace outcrop::reservoir
{

GridHosts hostsOf(const ReservoirModel& model)
{
  GridHosts all;
  int grid = 0;
  for (const LocalGrid& local : model.localGrids())
  {
    const GridSize& size = model.activeIn(++grid).size();
    const GridSize& parent = model.activeIn(local.parent).size();
    for (int axis = 0; axis <= sectorAxis; ++axis)
    {
      const int own = axis == sectorAxis ? 1 : axis;
      const int global = axis == sectorAxis ? 0 : axis;
      std::map<int, std::array<int, 2>> spans;
      for (std::size_t cell = 0; cell < local.hosts.size(); ++cell)
      {
        if (local.hosts[cell] >= 0)
        {
          const auto [first, last] = globalIndices(all, static_cast<int>(local.parent), global,
            parent.cellAt(local.hosts[cell])[global] + 1);
          auto& span =
            spans.try_emplace(size.cellAt(cell)[own] + 1, std::array{ first, last }).first->second;
          span = { std::min(span[0], first), std::max(span[1], last) };
        }
      }
      for (const auto& [index, span] : spans)
      {
        all.push_back({ grid, axis, index, span[0], span[1] });
      }
    }
  }
  return all;
}

std::array<int, 2> globalIndices(const GridHosts& hosts, int grid, int axis, int index)
{
  const auto keyOf = [](const HostSlice& own) { return std::tuple(own.grid, own.axis, own.index); };
  const auto key = std::tuple(grid, axis, index);
  const auto found = std::partition_point(
    hosts.begin(), hosts.end(), [&](const HostSlice& own) { return keyOf(own) < key; });
  return found != hosts.end() && keyOf(*found) == key ? std::array{ found->first, found->last }
                                                      : std::array{ index, index };
}

int hostIndex(const GridHosts& hosts, int grid, int axis, Vec3i cell)
{
  if (grid == 0)
  {
    return cell[axis];
  }
  const auto [first, last] = globalIndices(hosts, grid, axis, cell[axis]);
  return first < last && axis == 0 ? globalIndices(hosts, grid, sectorAxis, cell.y)[0] : first;
}

} // namespace outcrop::reservoir
