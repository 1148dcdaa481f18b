#include "Core/Sections/Locator/ListGrid.h"

#include "Core/Common/Error.h"
#include "Core/Common/Grouping.h"
#include "Core/Sections/Locator/VoxelGrid.h"

namespace outcrop::sections
{
namespace
{

constexpr int voxelsAcrossBlock = 8;
constexpr int deepestSplit = 6;

/// A list is ordered by how deep the voxel's centre lies in each piece, in this many classes.
constexpr std::uint32_t ranks = 8;

std::uint32_t rankOf(float margin)
{
  // Whole numbers are clamped without a branch.
  return std::clamp<std::int64_t>(static_cast<std::int64_t>(1 - 6 * margin), 0, ranks - 1);
}

/// The nodes and lists below one block, numbered from 0.
class Block
{
public:
  GridNode root{ 0, 0 };
  Buffer<GridNode> nodes;
  Buffer<std::uint32_t> lists;
  std::size_t longest = 0;

  Block() = default;
  Block(const PieceSet& set, const VoxelSize& voxelSize)
    : set_(&set)
    , voxelSize_(&voxelSize)
  {
  }

  /// Splits the box if its pieces are small enough for that to help.
  GridNode adapt(const Box& box, const std::uint32_t* pieces, std::size_t count, int depth)
  {
    if (count == 0)
    {
      return leaf(pieces, count);
    }
    std::vector<Boxf> sample(std::min<std::size_t>(count, 32 + count / 32));
    for (std::size_t index = 0; index < sample.size(); ++index)
    {
      sample[index] = set_->cornersOf(pieces[samplePlace(index, sample.size(), count)]).bounds();
    }
    constexpr int most = GridNode::mostVoxelsAcross;
    const Vec3i counts = min(voxelSize_->split(box, sample, count), Vec3i{ most, most, most });
    return product(counts) == 1 ? leaf(pieces, count)
                                : branch(VoxelGrid(box, counts), pieces, count, depth);
  }

  GridNode branch(const VoxelGrid& grid, const std::uint32_t* pieces, std::size_t count, int depth)
  {
    const Groups sorted = sortIntoVoxels(grid, pieces, count);
    const std::size_t first = nodes.size();
    nodes.resize(first + grid.voxelCount());
    if (lists.empty())
    {
      lists.reserve(sorted.items.size() + 3 * grid.voxelCount());
    }
    for (std::uint32_t voxel = 0; voxel < grid.voxelCount(); ++voxel)
    {
      const std::uint32_t* list = sorted.items.data() + sorted.starts[voxel];
      const std::size_t size = sorted.size(voxel);
      // Where pieces overlap, or fan out from one point, no split parts them.
      const bool isCrowded = size > voxelSize_->crowded() && depth < deepestSplit &&
        (size < count || sorted.items.size() < 2 * count);
      const GridNode node =
        isCrowded ? adapt(grid.voxelBox(voxel), list, size, depth + 1) : leaf(list, size);
      nodes[first + voxel] = node;
    }
    return GridNode::branch(first, grid.counts());
  }

private:
  GridNode leaf(const std::uint32_t* pieces, std::size_t count)
  {
    const std::size_t first = lists.size();
    if (count > 0)
    {
      lists.resize(first + (count + 3) / 4 * 4);
      std::fill_n(lists.end() - 4, 4, pieces[count - 1]);
      std::copy_n(pieces, count, &lists[first]);
    }
    longest = std::max(longest, count);
    return { static_cast<std::uint32_t>(first / 4), static_cast<std::uint32_t>(count) };
  }

  Groups sortIntoVoxels(const VoxelGrid& grid, const std::uint32_t* pieces, std::size_t count) const
  {
    struct Entry
    {
      std::uint32_t key;
      std::uint32_t piece;
    };
    Buffer<Entry> entries(12 * count);
    std::size_t used = 0;
    for (std::size_t index = 0; index < count; ++index)
    {
      const std::uint32_t piece = pieces[index];
      const VoxelRange range = grid.rangeOf(set_->cornersOf(piece).bounds());
      if (entries.size() < used + range.size())
      {
        entries.resize(2 * (used + range.size()));
      }
      // Writing every entry and keeping some avoids a branch that cannot be predicted.
      Entry* next = &entries[used];
      grid.rasterize(range, set_->frames[piece].unpack(),
        [&](std::uint32_t voxel, bool overlaps, float margin)
        {
          *next = { voxel * ranks + rankOf(margin), piece };
          next += overlaps ? 1 : 0;
        });
      used = next - entries.data();
    }
    entries.resize(used);

    std::vector<std::uint32_t> places(std::size_t{ grid.voxelCount() } * ranks);
    for (const Entry& entry : entries)
    {
      ++places[entry.key];
    }
    Groups sorted;
    sorted.starts.resize(grid.voxelCount() + 1);
    std::uint32_t total = 0;
    for (std::size_t key = 0; key < places.size(); ++key)
    {
      const std::uint32_t size = std::exchange(places[key], total);
      total += size;
      sorted.starts[key / ranks + 1] = total;
    }
    sorted.items.resize(used);
    for (const Entry& entry : entries)
    {
      sorted.items[places[entry.key]++] = entry.piece;
    }
    return sorted;
  }

  const PieceSet* set_ = nullptr;
  const VoxelSize* voxelSize_ = nullptr;
};

Groups sortIntoBlocks(const VoxelGrid& blocks, const PieceSet& set, const Progress& progress)
{
  return groupItems(
    set.size(), blocks.voxelCount(),
    [&](std::size_t piece, const auto& add)
    {
      const VoxelRange range = blocks.rangeOf(set.cornersOf(piece).bounds());
      if (range.size() <= 2)
      {
        add(blocks.index(range.first));
        if (range.size() == 2)
        {
          add(blocks.index(range.last));
        }
        return;
      }
      blocks.rasterize(range, set.frames[piece].unpack(),
        [&](std::uint32_t block, bool overlaps, float /*margin*/)
        {
          if (overlaps)
          {
            add(block);
          }
        });
    },
    progress);
}

void joinBlocks(std::vector<Block> blocks, SearchGrid& grid)
{
  std::vector<std::size_t> firstNode{ blocks.size() };
  std::vector<std::size_t> firstEntry{ 0 };
  for (const Block& block : blocks)
  {
    firstNode.push_back(firstNode.back() + block.nodes.size());
    firstEntry.push_back(firstEntry.back() + block.lists.size());
    grid.longestSearch = std::max(grid.longestSearch, block.longest);
  }
  if (std::max(firstNode.back(), firstEntry.back() / 4) >> 31 != 0)
  {
    throw Error("The index of the cells needs " + std::to_string(firstEntry.back()) +
      " entries, too many to number. Show a part of the mesh.");
  }
  requireMemory(8 * firstNode.back() + 4 * firstEntry.back(), "The index of the cells");
  grid.nodes.resize(firstNode.back());
  grid.lists.resize(firstEntry.back());
  parallelTasks(blocks.size(),
    [&](std::size_t index)
    {
      const Block block = std::move(blocks[index]);
      const auto moved = [&](GridNode node)
      {
        node.first += node.isBranch() ? firstNode[index] : firstEntry[index] / 4;
        return node;
      };
      grid.nodes[index] = moved(block.root);
      std::transform(
        block.nodes.begin(), block.nodes.end(), grid.nodes.begin() + firstNode[index], moved);
      std::copy(block.lists.begin(), block.lists.end(), grid.lists.begin() + firstEntry[index]);
    });
}

} // namespace

SearchGrid planListGrid(LocatorKind kind, const VoxelSize& voxelSize)
{
  const Vec3 voxels = voxelSize.splitLattice().as<double>();
  SearchGrid grid;
  grid.kind = kind;
  grid.counts = limitCounts(voxels / voxelsAcrossBlock, 1 << 24, 1 << 13);
  grid.blockCounts = limitCounts(voxels / grid.counts.as<double>(), 1 << 12, 16);
  return grid;
}

void fillListGrid(
  SearchGrid& grid, const PieceSet& set, const VoxelSize& voxelSize, const Progress& progress)
{
  const VoxelGrid top(Lattice::box(), grid.counts);
  const Groups members = sortIntoBlocks(top, set, progress.part(0, 0.15));
  std::vector<Block> blocks(top.voxelCount());
  parallelTasks(
    blocks.size(),
    [&](std::size_t index)
    {
      const Box box = top.voxelBox(static_cast<std::uint32_t>(index));
      const std::uint32_t* pieces = members.items.data() + members.starts[index];
      Block block(set, voxelSize);
      block.root = grid.kind == LocatorKind::Uniform
        ? block.branch(VoxelGrid(box, grid.blockCounts), pieces, members.size(index), deepestSplit)
        : block.adapt(box, pieces, members.size(index), 1);
      blocks[index] = std::move(block);
    },
    progress.part(0.15, 0.95));
  joinBlocks(std::move(blocks), grid);
}

} // namespace outcrop::sections
