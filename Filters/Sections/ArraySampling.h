#pragma once

#include "Filters/Common/ArrayValues.h"
#include "Filters/Sections/LocatedMesh.h"

namespace outcrop::sections
{

/// Stands for a piece or a cell where a sample is outside the mesh.
constexpr std::uint32_t outside = UINT32_MAX;

/// The arrays of cells or of points that any block has, but for VTK's ghost flags.
std::vector<ArrayChoice> arraysOf(const MeshBlocks& mesh, int association);

/// Samples keep the type of their array. Outside the mesh, and in a block that lacks the array,
/// they are NaN, or 0 for integers. For an array of points, `cells` are points.
vtkSmartPointer<vtkAbstractArray> sampleCells(
  const MeshBlocks& mesh, const ArrayChoice& choice, const Buffer<CellId>& cells);

/// Null for an array of text.
vtkSmartPointer<vtkAbstractArray> samplePoints(const MeshBlocks& mesh, const ArrayChoice& choice,
  const LocatedMesh& located, const Buffer<PiecePoint>& places);

/// The same at points that each lie within one block.
vtkSmartPointer<vtkAbstractArray> samplePoints(
  const MeshBlocks& mesh, const ArrayChoice& choice, const AddedPoints& points);

/// CellId, which is -1 outside. In composite data it counts within the block that BlockId names.
std::vector<vtkSmartPointer<vtkAbstractArray>> cellIdArrays(
  const MeshBlocks& mesh, const Buffer<CellId>& cells);

} // namespace outcrop::sections
