#pragma once

#include "Core/Common/Buffer.h"
#include "Core/Common/Progress.h"
#include "Core/Geometry/Box.h"
#include "Core/Reservoir/Analysis/CellColumn.h"
#include "Core/Reservoir/Grid/CornerPointGeometry.h"
#include "Core/Reservoir/Skin/HexCells.h"

#include <optional>

namespace outcrop::reservoir
{

struct ExportedArray
{
  std::string name;
  /// For each of the hexahedra.
  CellColumn values;

  bool isWhole() const { return std::holds_alternative<const std::int32_t*>(values); }
};

/// Hexahedra with I, J and K as a corner-point grid, in which all other cells are inactive.
class ExportedGrid
{
public:
  /// The grid starts at 1, 1, 1 and has at least the `whole` size. Without one it is the box round
  /// the cells. Cells whose flag in `isInactive` is set lend only their shape; it may be empty.
  /// Throws an Error for cells of several grids, or without straight pillars.
  ExportedGrid(const HexCells& cells, const Buffer<std::uint8_t>& isInactive,
    std::optional<Vec3i> whole, const Progress& progress);

  const GridSize& size() const { return size_; }
  /// The I, J and K that its first cell had.
  Vec3i first() const { return box_.low; }
  /// For each position in file order, the number of its hexahedron; -1 if it is inactive.
  const Buffer<std::int32_t>& cells() const { return cells_; }
  /// COORD and ZCORN.
  const std::vector<Pillar>& pillars() const { return pillars_; }
  const Buffer<float>& depths() const { return depths_; }
  /// A round x and y near the grid, from which single precision is enough.
  Vec3 origin() const;

  /// The index into the depths. Bits 0, 1 and 2 of `corner` choose the high side along I, J and K.
  std::size_t cornerOf(Vec3i cell, int corner) const;

  std::vector<ExportedArray> arrays;
  /// As ReservoirContents has them.
  std::string lengthUnit;
  std::string unitSystem;

private:
  void placeCells(const HexCells& cells, const Progress& progress);
  void takeShapes(const HexCells& cells, const Progress& progress);
  void fillPillars(const std::vector<bool>& isKnown);
  void fillDepths();

  Box3<int> box_;
  GridSize size_;
  Buffer<std::int32_t> cells_;
  std::vector<Pillar> pillars_;
  Buffer<float> depths_;
};

} // namespace outcrop::reservoir
