#pragma once

#include "Core/Geometry/Vec3.h"
#include "Core/Reservoir/Grid/ActiveCells.h"
#include "Core/Reservoir/Grid/MapAxes.h"

#include <array>
#include <functional>
#include <memory>
#include <string>

namespace outcrop::reservoir
{

/// A straight line on which cell corners lie: x and y, and z the depth, positive down.
struct Pillar
{
  Vec3 top;
  Vec3 bottom;

  /// Per unit of depth. By convention, a pillar given as a single point is vertical.
  Vec3 slope() const { return bottom == top ? bottom - top : (bottom - top) / (bottom.z - top.z); }
};

/// The shape of a grid. It is asked for piece by piece, from many threads at once, so that the
/// corner depths (32 bytes a cell, active or not) are never all in memory.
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

  /// In place of those two, for a grid without pillars: x, y and depth of one corner of the cell at
  /// a position in file order. Bits 0, 1 and 2 of `corner` choose the high side along I, J and K.
  std::function<Vec3(std::size_t cell, int corner)> corner;

  /// Of every cell in file order, for a grid whose cells have sides that its corners do not show.
  std::shared_ptr<const Buffer<float>> volumes;
};

/// For CornerPointGeometry, from the values of COORD.
std::function<Pillar(std::size_t)> pillarsIn(std::shared_ptr<const Buffer<double>> ends);

/// The corners of one cell, active or not, with I fastest and then J; z is minus the depth. The
/// index counts from 0.
std::array<Vec3, 8> cellCorners(
  const CornerPointGeometry& geometry, const GridSize& size, Vec3i cell);

CornerPointGeometry onMap(CornerPointGeometry geometry, const MapAxes& axes);

/// The cells whose corners all have a position. Files may hold anything for inactive cells.
ActiveCells cellsWithShape(const CornerPointGeometry& geometry, const GridSize& size);

} // namespace outcrop::reservoir
