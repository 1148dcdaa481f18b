#include "Core/Reservoir/Skin/CellIndex.h"

#include "Core/Common/Error.h"
#include "Core/Common/Parallel.h"
#include "Core/Common/Text.h"

#include <limits>
#include <map>
#include <numeric>
#include <set>

namespace outcrop::reservoir
{
namespace
{

/// The grid, and the block along K, J and I.
using BlockKey = std::array<std::int64_t, 4>;

BlockKey keyOf(const CellPlace& place)
{
  const auto block = [](std::int64_t index) { return (index - 1) >> 5; };
  static_assert(blockSide == 1 << 5);
  return { place.grid, block(place.index.z), block(place.index.y), block(place.index.x) };
}

/// Calls visit(chunk, first cell, place, count) for each run of cells that follow each other along
/// I in one block. A simulator's order has long runs, which makes the work per cell small.
template <typename Visit>
void forEachRun(const HexCells& cells, const Visit& visit, const Progress& progress)
{
  parallelChunks(
    cells.count(),
    [&](std::size_t chunk, std::size_t begin, std::size_t end)
    {
      Buffer<CellPlace> places(end - begin);
      cells.places(begin, end, places.data());
      for (std::size_t first = 0, next = 1; first < places.size(); first = next++)
      {
        const CellPlace& start = places[first];
        const std::size_t room = blockSide - ((start.index.x - 1U) & (blockSide - 1));
        const auto follows = [&](const CellPlace& place)
        {
          return static_cast<unsigned>(place.index.x) ==
            start.index.x + static_cast<unsigned>(next - first) &&
            place.index.y == start.index.y && place.index.z == start.index.z &&
            place.grid == start.grid;
        };
        while (next < places.size() && next - first < room && follows(places[next]))
        {
          ++next;
        }
        if (start.grid >= 0)
        {
          visit(chunk, static_cast<std::uint32_t>(begin + first), start,
            static_cast<int>(next - first));
        }
      }
    },
    progress);
}

std::map<BlockKey, int> numberBlocks(const HexCells& cells, const Progress& progress)
{
  std::vector<std::set<BlockKey>> found(chunkCount(cells.count()));
  forEachRun(
    cells,
    [&](std::size_t chunk, std::uint32_t /*cell*/, const CellPlace& place, int /*count*/)
    {
      if (largest(absolute(place.index.as<double>())) > 1e9)
      {
        throw Error(text("A cell has I, J, K = ", place.index.x, ", ", place.index.y, ", ",
          place.index.z, ", which is no place in a grid."));
      }
      found[chunk].insert(keyOf(place));
    },
    progress);
  std::map<BlockKey, int> numbers;
  for (const std::set<BlockKey>& keys : found)
  {
    for (const BlockKey& key : keys)
    {
      numbers.try_emplace(key);
    }
  }
  int next = 0;
  for (auto& entry : numbers)
  {
    entry.second = next++;
  }
  return numbers;
}

std::vector<CellBlock> linkBlocks(const std::map<BlockKey, int>& numbers)
{
  std::vector<CellBlock> blocks;
  std::map<std::int64_t, int> grids;
  for (const auto& [key, number] : numbers)
  {
    CellBlock block{};
    block.origin = Vector3<std::int64_t>{ key[3], key[2], key[1] }.as<int>() * blockSide;
    block.origin += Vec3i{ 1, 1, 1 };
    block.grid = grids.try_emplace(key[0], static_cast<int>(grids.size())).first->second;
    block.localGrid = static_cast<std::int32_t>(key[0] & UINT32_MAX);
    for (int side = 0; side < 27; ++side)
    {
      const auto found = numbers.find(
        { key[0], key[1] + side / 9 - 1, key[2] + side / 3 % 3 - 1, key[3] + side % 3 - 1 });
      block.around[side] = found == numbers.end() ? -1 : found->second;
    }
    blocks.push_back(block);
  }
  return blocks;
}

} // namespace

CellIndex::CellIndex(const HexCells& cells, const Progress& progress)
{
  if (cells.count() > std::numeric_limits<std::int32_t>::max())
  {
    throw Error(text("A grid of ", grouped(cells.count()), " cells has too many to number."));
  }
  const std::map<BlockKey, int> numbers = numberBlocks(cells, progress.part(0, 0.3));
  // The other masks of a grid are counted in.
  requireMemory(numbers.size() * rowsInBlock * 40 + cells.count() * 4,
    text("An index of I, J and K that spread over ", grouped(numbers.size()), " blocks"));
  blocks_ = linkBlocks(numbers);
  const auto slotOf = [&](const CellPlace& place)
  {
    const int block = numbers.at(keyOf(place));
    return Slot{ block, place.index - blocks_[block].origin };
  };

  active_.assign(blocks_.size() * rowsInBlock, 0);
  forEachRun(
    cells,
    [&](std::size_t /*chunk*/, std::uint32_t /*cell*/, const CellPlace& place, int count)
    {
      const Slot first = slotOf(place);
      const std::uint32_t bits = ~0U >> (blockSide - count) << first.at.x;
      const std::uint32_t twice =
        __atomic_fetch_or(&active_[first.row()], bits, __ATOMIC_RELAXED) & bits;
      if (twice != 0)
      {
        throw Error(text("Two cells have I, J, K = ",
          place.index.x + __builtin_ctz(twice) - first.at.x, ", ", place.index.y, ", ",
          place.index.z, ". Cells of different grids need a cell array Grid to tell them apart."));
      }
    },
    progress.part(0.3, 0.6));

  firsts_.resize(active_.size());
  std::uint32_t total = 0;
  for (std::size_t row = 0; row < active_.size(); ++row)
  {
    firsts_[row] = total;
    total += __builtin_popcount(active_[row]);
  }
  cells_.resize(total);
  forEachRun(
    cells,
    [&](std::size_t /*chunk*/, std::uint32_t cell, const CellPlace& place, int count)
    {
      std::uint32_t* first = &cells_[rank(slotOf(place))];
      std::iota(first, first + count, cell);
    },
    progress.part(0.6, 1));
}

std::uint32_t CellIndex::shifted(const CellMask& mask, std::size_t row, int axis, int step) const
{
  const Slot start = startOfRow(row);
  const Slot other =
    slot(start.block, start.at + step * (axis == 0 ? blockSide : 1) * unitStep(axis));
  const std::uint32_t bits = other.block < 0 ? 0 : mask[other.row()];
  if (axis != 0)
  {
    return bits;
  }
  return step > 0 ? mask[row] >> 1 | bits << (blockSide - 1)
                  : mask[row] << 1 | bits >> (blockSide - 1);
}

} // namespace outcrop::reservoir
