#include "Core/Sections/Locator/Occupancy.h"

namespace outcrop::sections
{

Occupancy::Occupancy(const SearchGrid& grid)
  : rows_(std::size_t{ across } * across)
{
  addNodes(grid, VoxelGrid(Lattice::box(), grid.counts), 0);
  std::size_t count = 0;
  for (const Row& row : rows_)
  {
    count += row.count();
  }
  if (5 * count > 4 * rows_.size() * across)
  {
    rows_ = {};
  }
}

void Occupancy::addNodes(const SearchGrid& grid, const VoxelGrid& voxels, std::size_t firstNode)
{
  // For each axis and each of the grid's voxels along it: the first and the last of ours.
  const Vec3i counts = voxels.counts();
  const Box first = voxels.voxelBox(0);
  const double spare = grid.kind == LocatorKind::Centroid ? 0.5 : 0;
  std::array<std::vector<std::array<int, 2>>, 3> spans;
  for (int axis = 0; axis < 3; ++axis)
  {
    const auto ours = [&](double steps)
    {
      const double at = first.low[axis] + steps * first.size()[axis] + Lattice::reach;
      return std::clamp(static_cast<int>(at / voxelSize), 0, across - 1);
    };
    for (int voxel = 0; voxel < counts[axis]; ++voxel)
    {
      spans[axis].push_back({ ours(voxel - spare), ours(voxel + 1 + spare) });
    }
  }
  std::uint32_t voxel = 0;
  for (const auto [bottom, top] : spans[2])
  {
    for (const auto [front, back] : spans[1])
    {
      for (const auto [left, right] : spans[0])
      {
        const GridNode node = grid.nodes[firstNode + voxel];
        if (node.isBranch())
        {
          addNodes(grid, VoxelGrid(voxels.voxelBox(voxel), node.counts()), node.first);
        }
        else if (node.info > 0)
        {
          fill({ { left, front, bottom }, { right, back, top } });
        }
        ++voxel;
      }
    }
  }
}

void Occupancy::fill(const VoxelRange& range)
{
  const int width = range.last.x - range.first.x + 1;
  const Row row = ~Row() >> (across - width) << range.first.x;
  for (int z = range.first.z; z <= range.last.z; ++z)
  {
    for (int y = range.first.y; y <= range.last.y; ++y)
    {
      rows_[y + across * z] |= row;
    }
  }
}

} // namespace outcrop::sections
