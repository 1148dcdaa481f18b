#pragma once

#include "Core/Common/Progress.h"
#include "Core/Sections/Locator/VolumeMesh.h"

namespace outcrop::sections
{

/// A vertex, a segment, a triangle or a quadrilateral.
struct SimpleCell
{
  std::array<std::uint32_t, 4> corners;
  std::uint32_t count;
  /// The cell of the input that it is a part of.
  std::uint32_t parent;
};

struct Refinement
{
  /// All points, each as a mix of the original ones.
  AddedPoints points;
  std::vector<SimpleCell> cells;
};

/// Divides each cell evenly until no side is longer than `spacing`. Each has points of its own.
/// Throws an Error if they would not fit in memory.
Refinement refine(const std::vector<Vec3>& points, const std::vector<SimpleCell>& cells,
  double spacing, const Progress& progress);

} // namespace outcrop::sections
