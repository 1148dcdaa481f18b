#include "Filters/Wireframe/FaceConversion.h"

#include "Core/Common/Error.h"
#include "Core/Common/Parallel.h"
#include "Core/Common/Text.h"
#include "Core/Wireframe/CurvedFaces.h"
#include "Filters/Common/CellReader.h"
#include "Filters/Common/CurvedCells.h"
#include "Filters/Common/OuterFaceChecks.h"
#include "Filters/Common/PlainArrays.h"
#include "Filters/Common/SelectedItems.h"
#include "Filters/Common/SharedResult.h"

#include <vtkCellData.h>
#include <vtkDataSetSurfaceFilter.h>
#include <vtkGenericCell.h>
#include <vtkGeometryFilter.h>
#include <vtkIdTypeArray.h>
#include <vtkPointData.h>
#include <vtkPolyData.h>
#include <vtkUnstructuredGridGeometryFilter.h>

namespace outcrop::wireframe
{
namespace
{

/// A block's faces, as the cells of a data set.
struct OuterFaces
{
  vtkSmartPointer<vtkDataSet> data;
  /// The block's numbers for its points and cells; null if they are the same.
  vtkIdTypeArray* points = nullptr;
  vtkIdTypeArray* cells = nullptr;
};

bool hasCurvedCells(vtkDataSet& data)
{
  auto* grid = vtkUnstructuredGrid::SafeDownCast(&data);
  if (!grid)
  {
    return false;
  }
  const auto types = plainArray<unsigned char>(cellTypesOf(*grid));
  return !std::all_of(
    types->GetPointer(0), types->GetPointer(0) + grid->GetNumberOfCells(), CellTypes::IsLinear);
}

/// Makes hidden cells empty ones. Some of VTK's filters take them for ghosts, and leave out the
/// faces that their neighbours turn to them.
void emptyHiddenCells(vtkUnstructuredGrid& grid, vtkUnstructuredGrid& bare)
{
  vtkNew<vtkUnsignedCharArray> types;
  types->SetNumberOfValues(grid.GetNumberOfCells());
  CellReader cells(grid);
  for (vtkIdType cell = 0; cell < types->GetNumberOfValues(); ++cell)
  {
    const bool isRefined =
      cells.cellFlags() && (cells.cellFlags()[cell] & vtkDataSetAttributes::REFINEDCELL) != 0;
    types->SetValue(
      cell, cells.isUnseen(cell, true) && !isRefined ? VTK_EMPTY_CELL : cells.type(cell));
  }
  setCells(bare, types, grid.GetCells(), &grid);
}

/// Without the arrays, which the filters would copy.
vtkSmartPointer<vtkDataSet> structureOf(vtkDataSet& data)
{
  auto bare = vtk::TakeSmartPointer(data.NewInstance());
  bare->CopyStructure(&data);
  for (const int attribute : { vtkDataObject::POINT, vtkDataObject::CELL })
  {
    if (auto* ghosts =
          data.GetAttributes(attribute)->GetArray(vtkDataSetAttributes::GhostArrayName()))
    {
      bare->GetAttributes(attribute)->AddArray(ghosts);
    }
  }
  bare->GetCellData()->SetHigherOrderDegrees(data.GetCellData()->GetHigherOrderDegrees());
  bare->GetPointData()->SetRationalWeights(data.GetPointData()->GetRationalWeights());
  auto* grid = vtkUnstructuredGrid::SafeDownCast(&data);
  if (grid && (grid->GetCellGhostArray() || grid->GetPointGhostArray()))
  {
    emptyHiddenCells(*grid, *vtkUnstructuredGrid::SafeDownCast(bare));
  }
  return bare;
}

template <typename Filter>
OuterFaces runSurfaceFilter(Filter& filter, vtkDataSet& data)
{
  filter.SetInputData(structureOf(data));
  filter.PassThroughPointIdsOn();
  filter.PassThroughCellIdsOn();
  filter.Update();
  vtkDataSet* outer = vtkDataSet::SafeDownCast(filter.GetOutputDataObject(0));
  return { outer,
    vtkIdTypeArray::SafeDownCast(outer->GetPointData()->GetArray(filter.GetOriginalPointIdsName())),
    vtkIdTypeArray::SafeDownCast(outer->GetCellData()->GetArray(filter.GetOriginalCellIdsName())) };
}

OuterFaces outerFacesOf(vtkDataSet& data)
{
  if (vtkPolyData::SafeDownCast(&data))
  {
    return { &data };
  }
  checkBeforeFindingOuterFaces(data);
  if (hasCurvedCells(data))
  {
    // This one leaves curved faces whole, so their outlines are known.
    vtkNew<vtkUnstructuredGridGeometryFilter> filter;
    filter->MergingOff();
    filter->DuplicateGhostCellClippingOff();
    return runSurfaceFilter(*filter, data);
  }
  if (data.GetExtentType() == VTK_3D_EXTENT && data.HasAnyGhostCells())
  {
    // vtkGeometryFilter of VTK 9.2 overruns its memory on these.
    vtkNew<vtkDataSetSurfaceFilter> filter;
    return runSurfaceFilter(*filter, data);
  }
  vtkNew<vtkGeometryFilter> filter;
  return runSurfaceFilter(*filter, data);
}

void appendPoints(const MeshBlock& block, const OuterFaces& outer, FaceSet& set)
{
  const std::size_t first = set.points.size();
  const auto count = static_cast<std::size_t>(outer.data->GetNumberOfPoints());
  set.points.resize(first + count);
  set.sourcePoints.resize(first + count);
  parallelFor(count,
    [&](std::size_t index)
    {
      const auto point = static_cast<vtkIdType>(index);
      std::array<double, 3> at{};
      outer.data->GetPoint(point, at.data());
      set.points[first + index] = { at[0], at[1], at[2] };
      set.sourcePoints[first + index] = static_cast<std::uint32_t>(
        block.firstPoint + (outer.points ? outer.points->GetValue(point) : point));
    });
}

void appendFaces(const MeshBlock& block, const OuterFaces& outer, bool keepsCurves, FaceSet& set)
{
  const std::size_t firstPoint = set.points.size();
  const vtkIdType pointCount = outer.data->GetNumberOfPoints();
  CellReader cells(*block.data);
  CellReader faces(*outer.data);
  CurvedCells shapes(*outer.data);
  vtkNew<vtkGenericCell> curved;
  vtkNew<vtkIdList> pieces;
  vtkNew<vtkPoints> piecePoints;
  for (vtkIdType face = 0, faceCount = outer.data->GetNumberOfCells(); face < faceCount; ++face)
  {
    const vtkIdType cell = outer.cells ? outer.cells->GetValue(face) : face;
    if (cells.isUnseen(cell))
    {
      continue;
    }
    const auto add = [&](const vtkIdType* ids, vtkIdType count, bool isSplit)
    {
      if (count < 3)
      {
        return;
      }
      set.faces.push_back(
        { static_cast<std::uint32_t>(set.corners.size()), static_cast<std::uint32_t>(count),
          static_cast<std::uint32_t>(block.firstCell + cell), isSplit });
      for (const vtkIdType* id = ids; id < ids + count; ++id)
      {
        if (*id < 0 || *id >= pointCount)
        {
          throw Error(text("Cell ", cell, " has point ", *id, ", but there are only ",
            grouped(pointCount), " points."));
        }
        set.corners.push_back(static_cast<std::uint32_t>(firstPoint + *id));
      }
    };
    const int type = faces.type(face);
    const auto [ids, count] = faces.points(face);
    if (type == VTK_TRIANGLE || type == VTK_QUAD || type == VTK_POLYGON)
    {
      add(ids, count, false);
    }
    else if (type == VTK_PIXEL && count == 4)
    {
      add(std::array{ ids[0], ids[1], ids[3], ids[2] }.data(), 4, false);
    }
    else if (type == VTK_TRIANGLE_STRIP)
    {
      for (vtkIdType first = 0; first + 2 < count; ++first)
      {
        const vtkIdType odd = first % 2;
        add(std::array{ ids[first + odd], ids[first + 1 - odd], ids[first + 2] }.data(), 3, false);
      }
    }
    else if (keepsCurves && curvedDimension(type) == 2)
    {
      const curved::Basis& basis = shapes.requireBasis(face, type, count);
      // First all nodes, which checks them, and then the corners alone.
      add(ids, count, false);
      FaceSet::Face& own = set.faces.back();
      own.element = static_cast<std::uint32_t>(set.elements.size());
      set.elements.add(basis, set.cornersOf(own), shapes.rationalWeightsOf(face, type));
      own.count = isCurvedTriangle(type) ? 3 : 4;
    }
    else if (!keepsCurves && !CellTypes::IsLinear(type))
    {
      outer.data->GetCell(face, curved);
      if (curved->GetCellDimension() == 2 && curved->Triangulate(0, pieces, piecePoints))
      {
        add(pieces->GetPointer(0), pieces->GetNumberOfIds(), true);
      }
    }
  }
}

/// `pick` takes an item and a reader of the points' normals.
template <typename Pick>
Buffer<Vec3f> normalsBy(const MeshBlocks& input, std::size_t count, const Pick& pick)
{
  const auto normalsOf = [](const MeshBlock& block)
  {
    vtkDataArray* array = block.data->GetPointData()->GetNormals();
    return array && array->GetNumberOfTuples() >= block.data->GetNumberOfPoints() ? array : nullptr;
  };
  std::vector<vtkDataArray*> arrays(input.blocks.size());
  std::transform(input.blocks.begin(), input.blocks.end(), arrays.begin(), normalsOf);
  if (std::all_of(arrays.begin(), arrays.end(), std::logical_not<>()))
  {
    return {};
  }
  const auto read = [&](std::uint32_t point)
  {
    const MeshBlock& block = blockOfPoint(input, point);
    std::array<double, 3> normal{};
    if (vtkDataArray* array = arrays[&block - input.blocks.data()])
    {
      array->GetTuple(static_cast<vtkIdType>(point - block.firstPoint), normal.data());
    }
    return toVec3(normal.data());
  };
  Buffer<Vec3f> normals(count);
  parallelFor(normals.size(),
    [&](std::size_t item) { normals[item] = pick(item, read).template as<float>(); });
  return normals;
}

} // namespace

FaceSet toFaceSet(const MeshBlocks& input, const Progress& progress, bool keepsCurves)
{
  const auto requireCountable = [](std::size_t count, const char* what)
  {
    if (count >= UINT32_MAX)
    {
      throw Error(text("It has ", grouped(count), " ", what, ", but the limit is ",
        grouped(UINT32_MAX - 1), ". Show a part of it."));
    }
  };
  requireCountable(input.pointCount, "points");
  requireCountable(input.cellCount, "cells");
  FaceSet set;
  for (const MeshBlock& block : input.blocks)
  {
    progress.report(static_cast<double>(block.firstCell) / static_cast<double>(input.cellCount));
    const OuterFaces outer = outerFacesOf(*block.data);
    if (outer.data->GetNumberOfCells() > 0)
    {
      appendFaces(block, outer, keepsCurves, set);
      appendPoints(block, outer, set);
      requireCountable(set.corners.size(), "corners of faces");
    }
  }
  divideCurvedFaces(set);
  requireCountable(set.corners.size(), "corners of faces");
  return set;
}

std::shared_ptr<const WireMesh> sharedWireMesh(
  const MeshBlocks& input, std::uint64_t geometry, const Progress& progress)
{
  return sharedResult<WireMesh>(geometry,
    [&]
    { return makeWireMesh(toFaceSet(input, progress.part(0, 0.5), true), progress.part(0.5, 1)); });
}

Buffer<Vec3f> readNormals(const MeshBlocks& input, const Buffer<std::uint32_t>& points)
{
  return normalsBy(
    input, points.size(), [&](std::size_t item, const auto& read) { return read(points[item]); });
}

Buffer<Vec3f> readNormals(const MeshBlocks& input, const WireMesh& mesh)
{
  return normalsBy(input, mesh.points.size(),
    [&](std::size_t vertex, const auto& read) { return mesh.interpolated(vertex, read); });
}

} // namespace outcrop::wireframe
