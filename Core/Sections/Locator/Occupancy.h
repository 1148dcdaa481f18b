#pragma once

#include "Core/Sections/Locator/Lattice.h"
#include "Core/Sections/Locator/SearchGrid.h"
#include "Core/Sections/Locator/VoxelGrid.h"

#include <bitset>
#include <vector>

namespace outcrop::sections
{

/// Where in the lattice a search may have candidates, on a coarse, even grid. A folded reservoir
/// fills a tenth of its box, and llvmpipe pays as much for a discarded fragment as for a drawn one.
class Occupancy
{
public:
  static constexpr int across = 128;
  static constexpr double voxelSize = 2 * Lattice::reach / across;

  Occupancy() = default;
  explicit Occupancy(const SearchGrid& grid);

  /// Whether enough is empty that skipping it pays.
  bool isSparse() const { return !rows_.empty(); }

  /// Calls visit(centre) for each occupied voxel that the plane dot(normal, point) = height meets,
  /// at least within the box. Only for a sparse mesh.
  template <typename Visit>
  void visitPlane(Vec3 normal, double height, const Box& box, const Visit& visit) const
  {
    // Walks the columns along the axis that the plane is most nearly square to.
    const Vec3 size = absolute(normal);
    const int up = size.x == largest(size) ? 0 : (size.y == largest(size) ? 1 : 2);
    const int u = up == 0 ? 1 : 0;
    const int v = up == 2 ? 1 : 2;
    const double spread = (size[u] + size[v]) / size[up] / 2 + 1e-3;
    const Vec3i stride{ 1, across, across * across };
    const auto middle = [](int voxel) { return (voxel + 0.5) * voxelSize - Lattice::reach; };
    const auto voxelAt = [](double at)
    { return static_cast<int>(std::clamp(at / voxelSize + across / 2.0, 0.0, across - 1.0)); };
    for (int row = voxelAt(box.low[v]), top = voxelAt(box.high[v]); row <= top; ++row)
    {
      for (int column = voxelAt(box.low[u]), end = voxelAt(box.high[u]); column <= end; ++column)
      {
        const double rest = height - normal[u] * middle(column) - normal[v] * middle(row);
        const double level = rest / (normal[up] * voxelSize) + across / 2.0;
        const int last = static_cast<int>(std::min(level + spread + 1, 1.0 * across)) - 1;
        for (int layer = static_cast<int>(std::max(level - spread, 0.0)); layer <= last; ++layer)
        {
          const unsigned voxel = column * stride[u] + row * stride[v] + layer * stride[up];
          if (rows_[voxel / across][voxel % across])
          {
            Vec3 centre{};
            centre[u] = middle(column);
            centre[v] = middle(row);
            centre[up] = middle(layer);
            visit(centre);
          }
        }
      }
    }
  }

private:
  void addNodes(const SearchGrid& grid, const VoxelGrid& voxels, std::size_t firstNode);
  void fill(const VoxelRange& range);

  /// Along x.
  using Row = std::bitset<across>;
  std::vector<Row> rows_;
};

} // namespace outcrop::sections
