#pragma once

#include "Core/Geometry/Affine.h"
#include "Core/Wireframe/WireMesh.h"

namespace outcrop::wireframe
{

/// A camera, in the coordinates of the vertices' offsets.
struct WireView
{
  /// OpenGL's clip coordinates.
  Affine x, y, z, w;
  /// In parallel projection, the direction towards it.
  Vec3 eye;
  bool isParallel;
  /// Nothing shows through the mesh.
  bool isOpaque;
};

struct VisibleClusters
{
  /// Clusters of which either side may be seen, the nearest first.
  std::vector<const WireCluster*> twoSided;
  /// Those of which only triangles that face the eye can be, likewise.
  std::vector<const WireCluster*> oneSided;
};

/// Leaves out what is off the screen, and the far side of closed shells unless the view can see
/// into them.
VisibleClusters visibleClusters(const WireMesh& mesh, const WireView& view);

} // namespace outcrop::wireframe
