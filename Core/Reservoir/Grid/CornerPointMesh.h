#pragma once

#include "Core/Common/Buffer.h"
#include "Core/Common/Progress.h"
#include "Core/Reservoir/Grid/CornerPointGeometry.h"

#include <array>
#include <cstdint>

namespace outcrop::reservoir
{

/// Hexahedra that share their points, laid out as VTK stores them.
struct CornerPointMesh
{
  /// x, y and z of each point.
  Buffer<double> coordinates;
  /// Eight point numbers for each active cell, in VTK's order. Corner 0 to 1 runs along I and 0 to
  /// 3 along J; 0 to 4 runs with K or against it, whichever makes the grid's volume positive.
  Buffer<std::int32_t> corners;
  /// Whether that is against K.
  bool isTurned = false;

  Vec3 point(std::size_t id) const
  {
    return { coordinates[3 * id], coordinates[3 * id + 1], coordinates[3 * id + 2] };
  }

  /// The sums of a cell's four edges from corner 0 towards 1, 3 and 4.
  std::array<Vec3, 3> edges(std::size_t cell) const;
};

/// Builds the active cells, with z as the depth times `zPerDepth`. Corners at one place on one
/// pillar become one point, so faults stay open and pinched-out layers close. The result does not
/// depend on the number of threads.
/// Throws Error if an active cell has no finite position; what only inactive cells use is ignored.
CornerPointMesh buildCornerPointMesh(const CornerPointGeometry& geometry, const ActiveCells& active,
  const Progress& progress, double zPerDepth = -1);

} // namespace outcrop::reservoir
