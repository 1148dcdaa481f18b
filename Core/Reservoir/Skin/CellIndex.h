#pragma once

#include "Core/Common/Buffer.h"
#include "Core/Common/Progress.h"
#include "Core/Reservoir/Skin/HexCells.h"

#include <vector>

namespace outcrop::reservoir
{

/// Cells are kept in blocks of this many along I, J and K, so that one word has a bit for each cell
/// of a row, and a grid that is mostly inactive takes little memory.
constexpr int blockSide = 32;
constexpr std::size_t rowsInBlock = std::size_t{ blockSide } * blockSide;

/// One bit for each place, by Slot::row().
using CellMask = Buffer<std::uint32_t>;

/// A place in a block.
struct Slot
{
  /// Negative outside all blocks.
  int block;
  Vec3i at;

  std::size_t row() const { return block * rowsInBlock + at.z * blockSide + at.y; }
  bool isIn(const CellMask& mask) const { return block >= 0 && (mask[row()] >> at.x & 1) != 0; }
};

struct CellBlock
{
  /// The I, J and K of its first place.
  Vec3i origin;
  /// Numbered from 0.
  int grid;
  /// The blocks around it and itself, with I fastest; -1 where there is none.
  std::array<int, 27> around;
  /// The lower half of CellPlace::grid, which is what the cells' array Grid says.
  int localGrid = 0;
};

/// Finds a cell by its I, J and K.
class CellIndex
{
public:
  static constexpr std::uint32_t noCell = ~0U;

  /// Throws an Error if two cells have the same place.
  CellIndex(const HexCells& cells, const Progress& progress);

  /// In order of grid, K, J and I.
  const std::vector<CellBlock>& blocks() const { return blocks_; }
  const CellMask& active() const { return active_; }

  /// `at` may lie up to a block's side outside the block.
  Slot slot(int block, Vec3i at) const
  {
    const auto side = [](int place) { return (place + blockSide) / blockSide; };
    constexpr int last = blockSide - 1;
    return { blocks_[block].around[side(at.x) + 3 * side(at.y) + 9 * side(at.z)],
      { at.x & last, at.y & last, at.z & last } };
  }

  std::uint32_t cellAt(Slot slot) const { return slot.isIn(active_) ? cells_[rank(slot)] : noCell; }

  /// The cells of a row, one for each of its active bits.
  const std::uint32_t* cellsOfRow(std::size_t row) const { return cells_.data() + firsts_[row]; }

  /// For each place of a row, the mask's bit one step forwards or backwards along an axis.
  std::uint32_t shifted(const CellMask& mask, std::size_t row, int axis, int step) const;

private:
  std::size_t rank(Slot slot) const
  {
    return firsts_[slot.row()] + __builtin_popcount(active_[slot.row()] & ((1U << slot.at.x) - 1));
  }

  std::vector<CellBlock> blocks_;
  CellMask active_;
  Buffer<std::uint32_t> firsts_;
  Buffer<std::uint32_t> cells_;
};

/// Calls visit(bit) for each bit that is set, from the lowest.
template <typename Visit>
void forEachBit(std::uint32_t bits, const Visit& visit)
{
  for (; bits != 0; bits &= bits - 1)
  {
    visit(__builtin_ctz(bits));
  }
}

/// The first place of a row of a mask.
inline Slot startOfRow(std::size_t row)
{
  const auto inBlock = static_cast<int>(row % rowsInBlock);
  return { static_cast<int>(row / rowsInBlock), { 0, inBlock % blockSide, inBlock / blockSide } };
}

inline Vec3i unitStep(int axis)
{
  return { axis == 0 ? 1 : 0, axis == 1 ? 1 : 0, axis == 2 ? 1 : 0 };
}

} // namespace outcrop::reservoir
