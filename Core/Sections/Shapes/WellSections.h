#pragma once

// Sections along wells, after Franceschin (2013), section 5.2.

#include "Core/Sections/Shapes/Crossings.h"
#include "Core/Sections/Shapes/QuadSection.h"

namespace outcrop::sections
{

/// A well with the measured depths at which it first enters a mesh and last leaves it.
struct DrilledWell
{
  wells::Well well;
  double entry;
  double exit;
};

/// Tubes that sample the mesh on their centre lines. They are round once z is scaled by `zScale`.
QuadSection wellTubes(const std::vector<DrilledWell>& wells, double radius, double zScale);

/// Strips side by side along x in the plane y = 0, with z as minus the measured depth.
/// With `isAligned`, depths count from each well's entry. A width of 0 is chosen to suit.
QuadSection wellProfiles(const std::vector<DrilledWell>& wells, double width, bool isAligned);

struct WellRows
{
  DrilledWell drilled;
  std::vector<Crossing> cells;
};

/// A quadrilateral for each of the rising times, each well and each of its cells, in that order.
/// Time runs along x, and each step lasts until the next. A width of 0 is chosen to suit.
QuadSection wellHistories(
  const std::vector<WellRows>& wells, const std::vector<double>& times, double width);

/// `count` horizontal discs, evenly spread along each well. As a profile they face the plane y = 0
/// with north up, in a column for each well, and keep round once z is scaled by `zScale`.
QuadSection wellDiscs(
  const std::vector<DrilledWell>& wells, double radius, int count, bool isProfile, double zScale);

} // namespace outcrop::sections
