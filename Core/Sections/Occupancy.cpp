#include "Core/Sections/Occupancy.h"

namespace outcrop
{

Occupancy::Occupancy(const SearchGrid& grid)
  : occupied_(std::size_t{ across } * across * across)
{
  addNodes(grid, VoxelGrid(Lattice::box(), grid.counts), 0);
  const auto count = static_cast<double>(std::count(occupied_.begin(), occupied_.end(), true));
  if (count > 0.8 * static_cast<double>(occupied_.size()))
  {
    occupied_ = {};
  }
}

void Occupancy::addNodes(const SearchGrid& grid, const VoxelGrid& voxels, std::size_t firstNode)
{
  for (std::uint32_t voxel = 0; voxel < voxels.voxelCount(); ++voxel)
  {
    const GridNode node = grid.nodes[firstNode + voxel];
    if (node.isBranch())
    {
      addNodes(grid, VoxelGrid(voxels.voxelBox(voxel), node.counts()), node.first);
    }
    else if (node.info > 0)
    {
      const Box box = voxels.voxelBox(voxel);
      addBox(grid.kind == LocatorKind::Centroid ? box.grown(box.size() / 2) : box);
    }
  }
}

void Occupancy::addBox(const Box& box)
{
  const auto voxelAt = [](Vec3 point)
  {
    const Vec3 place = (point - Lattice::box().low) / voxelSize;
    return min(max(place.as<int>(), Vec3i{ 0, 0, 0 }), Vec3i{ 1, 1, 1 } * (across - 1));
  };
  const Vec3i first = voxelAt(box.low);
  const Vec3i last = voxelAt(box.high);
  for (int z = first.z; z <= last.z; ++z)
  {
    for (int y = first.y; y <= last.y; ++y)
    {
      for (int x = first.x; x <= last.x; ++x)
      {
        occupied_[x + across * (y + across * z)] = true;
      }
    }
  }
}

} // namespace outcrop
