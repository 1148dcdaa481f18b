#pragma once

#include "Core/Formats/EclipseResults.h"

namespace outcrop::eclipse
{

/// A well as a step of a restart file has it, in one grid.
struct WellRecord
{
  struct Link
  {
    /// From 1. With dual porosity, the fractures have layers of their own, after the matrix.
    Vec3i index;
    bool isOpen;
  };

  /// Without a path.
  Well identity;
  std::vector<Link> connections;
};

/// From ZWEL, IWEL and ICON. Nothing if the step lacks them; an Error if they are damaged.
std::vector<WellRecord> readWells(const Results& step);

} // namespace outcrop::eclipse
