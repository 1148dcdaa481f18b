#pragma once

#include "Filters/Common/MeshBlocks.h"

class vtkSelection;

namespace outcrop
{

/// What a selection of ids, as a view makes it, holds of some blocks.
struct SelectedItems
{
  SelectedItems(const MeshBlocks& input, vtkSelection* selection);

  /// By their numbers through all blocks.
  std::vector<bool> points;
  std::vector<bool> cells;
};

/// The block that has this cell, or this point, of all blocks.
const MeshBlock& blockOfCell(const MeshBlocks& input, std::size_t cell);
const MeshBlock& blockOfPoint(const MeshBlocks& input, std::size_t point);

inline Vec3 positionOf(const MeshBlocks& input, std::size_t point)
{
  const MeshBlock& block = input.blocks.size() > 1 ? blockOfPoint(input, point) : input.blocks[0];
  std::array<double, 3> at{};
  block.data->GetPoint(static_cast<vtkIdType>(point - block.firstPoint), at.data());
  return { at[0], at[1], at[2] };
}

} // namespace outcrop
