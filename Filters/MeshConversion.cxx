#include "Filters/MeshConversion.h"

#include "Core/Common/Parallel.h"
#include "Filters/CellSplitter.h"

#include <vtkCellArray.h>
#include <vtkDataSetAttributes.h>
#include <vtkIdList.h>
#include <vtkUnsignedCharArray.h>
#include <vtkUnstructuredGrid.h>

namespace outcrop
{
namespace
{

/// A range of a block's points or cells: the work of one task.
struct Span
{
  const MeshBlock* block;
  vtkIdType begin;
  vtkIdType end;
};

std::vector<Span> spansOf(const MeshBlocks& input, int attribute)
{
  std::vector<Span> spans;
  for (const MeshBlock& block : input.blocks)
  {
    const vtkIdType count = block.data->GetNumberOfElements(attribute);
    for (vtkIdType begin = 0; begin < count; begin += chunkSize)
    {
      spans.push_back({ &block, begin, std::min<vtkIdType>(count, begin + chunkSize) });
    }
  }
  return spans;
}

void copyPoints(const Span& span, Buffer<Vec3>& points)
{
  for (vtkIdType point = span.begin; point < span.end; ++point)
  {
    std::array<double, 3> at{};
    span.block->data->GetPoint(point, at.data());
    points[span.block->firstPoint + point] = { at[0], at[1], at[2] };
  }
}

/// Reads the cells of an unstructured grid from its arrays, and any other's through its methods.
class CellReader
{
public:
  explicit CellReader(vtkDataSet& data)
    : data_(data)
  {
    if (auto* grid = vtkUnstructuredGrid::SafeDownCast(&data))
    {
      cells_ = grid->GetCells();
      types_ = grid->GetCellTypesArray()->GetPointer(0);
    }
  }

  int type(vtkIdType cell) const { return types_ ? types_[cell] : data_.GetCellType(cell); }

  std::pair<const vtkIdType*, vtkIdType> points(vtkIdType cell)
  {
    if (cells_)
    {
      std::pair<const vtkIdType*, vtkIdType> list;
      cells_->GetCellAtId(cell, list.second, list.first, ids_);
      return list;
    }
    data_.GetCellPoints(cell, ids_);
    return { ids_->GetPointer(0), ids_->GetNumberOfIds() };
  }

private:
  vtkDataSet& data_;
  vtkCellArray* cells_ = nullptr;
  const unsigned char* types_ = nullptr;
  vtkNew<vtkIdList> ids_;
};

const unsigned char* ghostFlags(vtkDataSet& data, int attribute)
{
  auto* flags = vtkUnsignedCharArray::SafeDownCast(
    data.GetAttributes(attribute)->GetArray(vtkDataSetAttributes::GhostArrayName()));
  const bool isWhole = flags && flags->GetNumberOfValues() >= data.GetNumberOfElements(attribute);
  return isWhole ? flags->GetPointer(0) : nullptr;
}

void splitCells(const Span& span, const Buffer<Vec3>& points, MeshPart& part)
{
  using Flags = vtkDataSetAttributes;
  constexpr int unseen = Flags::DUPLICATECELL | Flags::HIDDENCELL | Flags::REFINEDCELL;
  vtkDataSet& data = *span.block->data;
  const unsigned char* cellFlags = ghostFlags(data, vtkDataObject::CELL);
  const unsigned char* pointFlags = ghostFlags(data, vtkDataObject::POINT);

  part.firstAdded = static_cast<PointId>(points.size());
  part.pieces.reserve(span.end - span.begin);
  CellReader reader(data);
  CellSplitter splitter(*span.block, points, part);
  std::vector<PointId> nodes;
  for (vtkIdType cell = span.begin; cell < span.end; ++cell)
  {
    if (cellFlags && (cellFlags[cell] & unseen) != 0)
    {
      continue;
    }
    const auto [ids, count] = reader.points(cell);
    nodes.resize(count);
    bool isHidden = false;
    for (vtkIdType node = 0; node < count; ++node)
    {
      nodes[node] = splitter.pointId(cell, ids[node]);
      isHidden = isHidden || (pointFlags && (pointFlags[ids[node]] & Flags::HIDDENPOINT) != 0);
    }
    if (!isHidden)
    {
      splitter.add(cell, reader.type(cell), nodes);
    }
  }
}

} // namespace

VolumeMesh toVolumeMesh(const MeshBlocks& input, const Progress& progress)
{
  requireRoomForMesh(input.pointCount, input.cellCount);
  for (const MeshBlock& block : input.blocks)
  {
    // A data set is safe to read from several threads once one of them has asked for a cell.
    CellReader reader(*block.data);
    reader.type(0);
    reader.points(0);
  }

  Buffer<Vec3> points(input.pointCount);
  const std::vector<Span> pointSpans = spansOf(input, vtkDataObject::POINT);
  parallelTasks(
    pointSpans.size(), [&](std::size_t index) { copyPoints(pointSpans[index], points); },
    progress.part(0, 0.1));

  const std::vector<Span> cellSpans = spansOf(input, vtkDataObject::CELL);
  std::vector<MeshPart> parts(cellSpans.size());
  parallelTasks(
    cellSpans.size(),
    [&](std::size_t index)
    {
      // Neighbours in `parts` share a cache line, which threads must not write to at every cell.
      MeshPart part;
      splitCells(cellSpans[index], points, part);
      parts[index] = std::move(part);
    },
    progress.part(0.1, 0.8));
  return joinParts(std::move(points), std::move(parts));
}

} // namespace outcrop
