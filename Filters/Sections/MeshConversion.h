#pragma once

#include "Core/Common/Progress.h"
#include "Core/Sections/Shapes/SectionPlanes.h"
#include "Filters/Common/MeshBlocks.h"

namespace outcrop::sections
{

/// The 3D cells of the blocks, less ghost and hidden ones. Throws an Error for a malformed cell.
/// With `only`, cells that are well clear of those planes may be left out.
VolumeMesh toVolumeMesh(
  const MeshBlocks& input, const SectionPlanes* only, const Progress& progress);

/// Whether polyhedra make the pieces so many that a first picture should not wait for them all.
bool hasManyPolyhedra(const MeshBlocks& input);

} // namespace outcrop::sections
