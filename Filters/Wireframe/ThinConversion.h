#pragma once

#include "Core/Wireframe/Strokes.h"
#include "Filters/Common/MeshBlocks.h"

namespace outcrop::wireframe
{

/// The vertices and lines of all blocks, and if it `takesFaces` their 2D cells, less ghost and
/// hidden ones. Throws an Error for a malformed cell.
ThinMesh toThinMesh(const MeshBlocks& input, bool takesFaces);

std::vector<Vec3> positionsIn(const MeshBlocks& input, const AddedPoints& points);

} // namespace outcrop::wireframe
