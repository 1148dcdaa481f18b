#pragma once

#include "Core/Geometry/Polygon.h"
#include "Core/Wireframe/Strokes.h"

namespace outcrop::sections
{

/// Where flat convex polygons cut shells, as lines, and beams, as dots. A beam that lies in one is
/// kept whole.
wireframe::Strokes cutThinMesh(const wireframe::ThinMesh& mesh, const std::vector<Vec3>& positions,
  const std::vector<Polygon>& polygons);

} // namespace outcrop::sections
