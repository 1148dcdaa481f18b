#pragma once

#include "Core/Progressive/Simplify/StoredMesh.h"
#include "Filters/Common/MeshBlocks.h"

namespace outcrop::progressive
{

/// With the point and cell arrays of all blocks, one after the other, and BlockId if there are
/// several. The warning names the arrays that hold no numbers, and so are left out.
StoredMesh toStoredMesh(const MeshBlocks& input, ProgressiveMesh mesh, ValueSources sources);

/// Gives the data arrays that use the memory of these, which must outlive them.
void lendArrays(const std::vector<ValueArray>& arrays, vtkDataSet& data);

} // namespace outcrop::progressive
