#pragma once

#include "Core/Geometry/Camera.h"
#include "Core/Wireframe/WireMesh.h"

namespace outcrop::wireframe
{

struct VisibleClusters
{
  /// Clusters of which either side may be seen, the nearest first.
  std::vector<const WireCluster*> twoSided;
  /// Those of which only triangles that face the eye can be, likewise.
  std::vector<const WireCluster*> oneSided;
};

/// Leaves out what is off the screen, and the far side of closed shells unless the view can see
/// into them. The camera is in the coordinates of the vertices' offsets. `isOpaque` says that
/// nothing shows through the mesh.
VisibleClusters visibleClusters(const WireMesh& mesh, const Camera& view, bool isOpaque);

} // namespace outcrop::wireframe
