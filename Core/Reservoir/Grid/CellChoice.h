#pragma once

#include "Core/Reservoir/Grid/ReservoirModel.h"

#include <memory>
#include <tuple>

namespace outcrop::reservoir
{

/// Which cells of a model to show, and where.
struct AssemblyOptions
{
  bool applyMapAxes = true;
  /// They negate a coordinate, after the map axes.
  bool flipX = false;
  bool flipY = false;
  bool depthPositive = false;
  bool includeInactiveCells = false;
  bool useLocalGrids = true;
  /// The pieces are slabs along J, with about as many active cells in each.
  int piece = 0;
  int pieces = 1;
  /// Rows of the neighbouring slabs.
  int ghostRows = 0;

  auto fields() const
  {
    return std::tie(applyMapAxes, flipX, flipY, depthPositive, includeInactiveCells, useLocalGrids,
      piece, pieces, ghostRows);
  }
};

/// The cells of one grid that a piece has.
struct GridPart
{
  std::size_t grid;
  /// It may belong to the model.
  std::shared_ptr<const ActiveCells> cells;
  /// Cells in other rows along J are ghosts.
  std::size_t firstRow;
  std::size_t endRow;
  /// Where they are in the mesh of all parts, and which way up.
  std::size_t firstCell = 0;
  bool isTurned = false;
};

/// In order of grid, the global one always first. A local grid goes whole to the piece that has the
/// first of its hosts.
std::vector<GridPart> chooseCells(const ReservoirModel& model, const AssemblyOptions& options);

} // namespace outcrop::reservoir
