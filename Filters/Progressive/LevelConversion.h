#pragma once

#include "Core/Progressive/Simplify/Levels.h"
#include "Filters/Common/MeshBlocks.h"

#include <vtkPolyData.h>

class vtkInformation;

namespace outcrop::progressive
{

/// The mesh, with the arrays of the block whose points and cells it names.
vtkSmartPointer<vtkPolyData> toPolyData(
  const LevelMesh& mesh, const MeshBlock& block, bool isSinglePrecision);

/// A copy that shares the block's arrays, or null if it is no polydata.
vtkSmartPointer<vtkPolyData> copyIfPolyData(const MeshBlock& block);

/// For a filter that makes a surface of each block: gives its output the input's kind of tree, or
/// makes it polydata.
void createSurfaceOutput(vtkDataObject* input, vtkInformation& output);

/// Puts a surface in the place of each of the input's blocks. Field data is passed on.
void setSurfaces(vtkDataObject& input, const MeshBlocks& blocks,
  const std::vector<vtkSmartPointer<vtkPolyData>>& surfaces, vtkDataObject& output);

} // namespace outcrop::progressive
