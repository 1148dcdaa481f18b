#pragma once

#include "Core/Common/Progress.h"
#include "Core/Wireframe/WireMesh.h"
#include "Filters/Common/MeshBlocks.h"

namespace outcrop::wireframe
{

/// The 2D cells of all blocks and the outer faces of their 3D cells, less ghost and hidden ones.
/// Curved faces are split between their nodes, unless it `keepsCurves`.
FaceSet toFaceSet(const MeshBlocks& input, const Progress& progress, bool keepsCurves = false);

/// Those faces ready to draw, shared with any view of the same GeometryHash.
std::shared_ptr<const WireMesh> sharedWireMesh(
  const MeshBlocks& input, std::uint64_t geometry, const Progress& progress);

/// The point normals at these points of all blocks: zero in a block without them, and empty if all
/// blocks are.
Buffer<Vec3f> readNormals(const MeshBlocks& input, const Buffer<std::uint32_t>& points);
/// The same at the vertices of a mesh.
Buffer<Vec3f> readNormals(const MeshBlocks& input, const WireMesh& mesh);

} // namespace outcrop::wireframe
