#include "Filters/Sections/MeshConversion.h"

#include "Core/Common/Parallel.h"
#include "Filters/Common/CellReader.h"
#include "Filters/Sections/CellSplitter.h"

namespace outcrop::sections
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

std::size_t faceNumbersOf(const MeshBlock& block)
{
  auto* grid = vtkUnstructuredGrid::SafeDownCast(block.data);
  return grid ? PolyhedronReader::sizeOf(*grid) : 0;
}

/// Whether it may have cells that keep a face with four corners whole.
bool hasQuadrilaterals(const MeshBlock& block)
{
  const CellReader reader(*block.data);
  for (vtkIdType cell = 0, count = block.data->GetNumberOfCells(); cell < count; ++cell)
  {
    // The types before the tetrahedron's have fewer dimensions.
    const int type = reader.type(cell);
    if (type > VTK_TETRA && type != VTK_POLYHEDRON && type != VTK_PENTAGONAL_PRISM &&
      type != VTK_HEXAGONAL_PRISM)
    {
      return true;
    }
  }
  return false;
}

std::vector<Span> spansOf(const MeshBlocks& input, int attribute)
{
  std::vector<Span> spans;
  for (const MeshBlock& block : input.blocks)
  {
    const vtkIdType count = block.data->GetNumberOfElements(attribute);
    const vtkIdType step = chunkSize / (faceNumbersOf(block) > 0 ? 32 : 1);
    for (vtkIdType begin = 0; begin < count; begin += step)
    {
      spans.push_back({ &block, begin, std::min(count, begin + step) });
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

void splitCells(const Span& span, const Buffer<Vec3>& points, bool meetsQuadrilaterals,
  const SectionPlanes* only, MeshPart& part)
{
  part.firstAdded = static_cast<PointId>(points.size());
  part.pieces.reserve(only ? 0 : span.end - span.begin);
  CellReader reader(*span.block->data);
  CellSplitter splitter(*span.block, points, meetsQuadrilaterals, part);
  std::vector<PointId> nodes;
  for (vtkIdType cell = span.begin; cell < span.end; ++cell)
  {
    if (reader.isUnseen(cell))
    {
      continue;
    }
    const auto [ids, count] = reader.points(cell);
    nodes.resize(count);
    for (vtkIdType node = 0; node < count; ++node)
    {
      nodes[node] = splitter.pointId(cell, ids[node]);
    }
    // The other types have fewer dimensions, or may bulge beyond their nodes.
    const int type = reader.type(cell);
    if (only && (type == VTK_POLYHEDRON || (type >= VTK_TETRA && type <= VTK_HEXAGONAL_PRISM)))
    {
      Box box;
      bool isWhole = true;
      for (const PointId node : nodes)
      {
        box.add(points[node]);
        isWhole = isWhole && isFinite(points[node]);
      }
      if (isWhole && !box.empty() && !only->meet(box.grown(box.size() / 100)))
      {
        part.leftOut.add(box);
        continue;
      }
    }
    splitter.add(cell, type, nodes);
  }
}

} // namespace

bool hasManyPolyhedra(const MeshBlocks& input)
{
  // A polyhedron has about one piece for every two numbers in its list of faces.
  std::size_t pieces = 0;
  for (const MeshBlock& block : input.blocks)
  {
    pieces += faceNumbersOf(block) / 2;
  }
  return pieces > 0 && pieces + input.cellCount > 1'200'000;
}

VolumeMesh toVolumeMesh(
  const MeshBlocks& input, const SectionPlanes* only, const Progress& progress)
{
  requireRoomForMesh(input.pointCount, input.cellCount);
  for (const MeshBlock& block : input.blocks)
  {
    const CellReader first(*block.data);
  }

  Buffer<Vec3> points(input.pointCount);
  const std::vector<Span> pointSpans = spansOf(input, vtkDataObject::POINT);
  parallelTasks(
    pointSpans.size(), [&](std::size_t index) { copyPoints(pointSpans[index], points); },
    progress.part(0, 0.1));

  const std::vector<Span> cellSpans = spansOf(input, vtkDataObject::CELL);
  const bool meetsQuadrilaterals =
    std::any_of(input.blocks.begin(), input.blocks.end(), hasQuadrilaterals);
  std::vector<MeshPart> parts(cellSpans.size());
  parallelTasks(
    cellSpans.size(),
    [&](std::size_t index)
    {
      // Neighbours in `parts` share a cache line, which threads must not write to at every cell.
      MeshPart part;
      splitCells(cellSpans[index], points, meetsQuadrilaterals, only, part);
      parts[index] = std::move(part);
    },
    progress.part(0.1, 0.8));
  return joinParts(std::move(points), std::move(parts));
}

} // namespace outcrop::sections
