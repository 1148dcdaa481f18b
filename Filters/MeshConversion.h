#pragma once

#include "Core/Common/Progress.h"
#include "Core/Sections/VolumeMesh.h"
#include "Filters/MeshBlocks.h"

namespace outcrop
{

/// The 3D cells of the blocks, less ghost and hidden ones. Throws an Error for a malformed cell.
VolumeMesh toVolumeMesh(const MeshBlocks& input, const Progress& progress);

} // namespace outcrop
