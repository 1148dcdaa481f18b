#include "Filters/Common/SelectedItems.h"

#include <vtkDataArray.h>
#include <vtkInformation.h>
#include <vtkSelection.h>
#include <vtkSelectionNode.h>

#include <algorithm>

namespace outcrop
{
namespace
{

template <typename Number>
const MeshBlock& lastBlockUpTo(const MeshBlocks& input, Number number, Number MeshBlock::*key)
{
  return *std::prev(std::upper_bound(input.blocks.begin() + 1, input.blocks.end(), number,
    [&](Number sought, const MeshBlock& block) { return sought < block.*key; }));
}

} // namespace

SelectedItems::SelectedItems(const MeshBlocks& input, vtkSelection* selection)
  : points(input.pointCount)
  , cells(input.cellCount)
{
  const unsigned int nodes = selection && !input.blocks.empty() ? selection->GetNumberOfNodes() : 0;
  for (unsigned int number = 0; number < nodes; ++number)
  {
    vtkSelectionNode& node = *selection->GetNode(number);
    auto* ids = vtkDataArray::SafeDownCast(node.GetSelectionList());
    const auto index =
      static_cast<unsigned int>(node.GetProperties()->Get(vtkSelectionNode::COMPOSITE_INDEX()));
    const MeshBlock& block = lastBlockUpTo(input, index, &MeshBlock::flatIndex);
    if (!ids || node.GetContentType() != vtkSelectionNode::INDICES || block.flatIndex != index)
    {
      continue;
    }
    const bool arePoints = node.GetFieldType() == vtkSelectionNode::POINT;
    const vtkIdType count =
      arePoints ? block.data->GetNumberOfPoints() : block.data->GetNumberOfCells();
    for (vtkIdType place = 0; place < ids->GetNumberOfTuples(); ++place)
    {
      if (const auto id = static_cast<vtkIdType>(ids->GetTuple1(place)); id >= 0 && id < count)
      {
        (arePoints ? points[block.firstPoint + id] : cells[block.firstCell + id]) = true;
      }
    }
  }
}

const MeshBlock& blockOfCell(const MeshBlocks& input, std::size_t cell)
{
  return lastBlockUpTo(input, cell, &MeshBlock::firstCell);
}

const MeshBlock& blockOfPoint(const MeshBlocks& input, std::size_t point)
{
  return lastBlockUpTo(input, point, &MeshBlock::firstPoint);
}

} // namespace outcrop
