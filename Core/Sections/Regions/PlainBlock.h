#pragma once

#include "Core/Sections/Regions/RegularGrid.h"

#include <cstdint>
#include <variant>

namespace outcrop::sections
{

/// One block of a mesh, read in place from the arrays that hold it. The sweeps over all cells are
/// bound by memory, so they can afford neither a copy nor a call for each cell.
struct PlainBlock
{
  /// What the points of a cell tell of its extent.
  enum class Reach : std::uint8_t
  {
    /// It has fewer than three dimensions, and is in no section.
    Flat,
    /// It lies between its points.
    Within,
    /// It is curved, and may reach a little beyond them.
    Curved,
    /// The middles of its faces have no point, and may bulge beyond those round them.
    Bulging
  };

  /// Cell c has the points from ids[starts[c]] up to ids[starts[c + 1]].
  template <typename Id>
  struct Lists
  {
    const Id* starts;
    const Id* ids;
    std::size_t idCount;
  };

  /// Three numbers for each point. A regular grid has none.
  std::variant<const float*, const double*> points;
  /// A structured grid has only its counts of cells, and is numbered as a regular one is.
  std::variant<Lists<std::int32_t>, Lists<std::int64_t>, Vec3i, RegularGrid> cells;
  std::size_t pointCount = 0;
  std::size_t cellCount = 0;
  /// Its first cell's number among all blocks.
  std::size_t firstCell = 0;

  /// For each cell, an index into `reaches`; null if all are Within.
  const std::uint8_t* types = nullptr;
  const Reach* reaches = nullptr;

  /// Flags for each cell and each point, or null. A cell is left out if it has any of `unseenCell`,
  /// or a point with any of `unseenPoint`.
  const std::uint8_t* cellFlags = nullptr;
  const std::uint8_t* pointFlags = nullptr;
  std::uint8_t unseenCell = 0;
  std::uint8_t unseenPoint = 0;
};

} // namespace outcrop::sections
