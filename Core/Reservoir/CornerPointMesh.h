#pragma once

#include "Core/Common/Buffer.h"
#include "Core/Common/Progress.h"
#include "Core/Common/Vec3.h"
#include "Core/Reservoir/ActiveCells.h"

#include <array>
#include <cstdint>
#include <functional>
#include <string>

namespace outcrop
{

/// A straight line on which cell corners lie: x and y on the map, and z the depth, positive down.
struct Pillar
{
  Vec3 top;
  Vec3 bottom;
};

/// The shape of a corner-point grid. It is asked for piece by piece, from many threads at once, so
/// that the corner depths (32 bytes a cell, active or not) are never all in memory.
struct CornerPointGeometry
{
  /// Starts every message, such as the name of the file.
  std::string source;

  /// COORD: the pillar with index j * (ni + 1) + i.
  std::function<Pillar(std::size_t index)> pillar;

  /// ZCORN: writes `rows` rows of 2 * ni depths, from `firstRow` of the 2 * nj that a surface has.
  /// Surface 2 * k is the top of layer k and 2 * k + 1 its bottom.
  std::function<void(std::size_t surface, std::size_t firstRow, std::size_t rows, float* depths)>
    depths;
};

/// The corners of one cell, active or not, with I fastest and then J; z is minus the depth. The
/// index counts from 0.
std::array<Vec3, 8> cellCorners(
  const CornerPointGeometry& geometry, const GridSize& size, Vec3i cell);

/// Hexahedra that share their points, laid out as VTK stores them.
struct CornerPointMesh
{
  /// x, y and z of each point; z is minus the depth.
  Buffer<double> coordinates;
  /// Eight point numbers for each active cell, in VTK's order. Corner 0 to 1 runs along I and 0 to
  /// 3 along J; 0 to 4 runs with K or against it, whichever makes the grid's volume positive.
  Buffer<std::int32_t> corners;
};

/// Builds the active cells. Corners at one depth on one pillar become one point, so faults stay
/// open and pinched-out layers close. The result does not depend on the number of threads.
/// Throws Error if an active cell has no finite position; what only inactive cells use is ignored.
CornerPointMesh buildCornerPointMesh(
  const CornerPointGeometry& geometry, const ActiveCells& active, const Progress& progress);

} // namespace outcrop
