#pragma once

#include "Core/FarVoxels/Build/TriangleStore.h"
#include "Filters/FarVoxels/FarVoxelInput.h"

namespace outcrop::farvox
{

/// Has the first process call use(triangles, info) with the surfaces of all processes. It takes
/// their pieces one at a time, and keeps the triangles on the disk beside `neighbour`. Parts of the
/// same name become one. Every process must call it; only the first may get an exception.
void withAllPieces(vtkDataObject* own, const FarVoxelArrays& arrays, const std::string& neighbour,
  const std::function<void(const TriangleSource&, const ModelInfo&)>& use);

} // namespace outcrop::farvox
