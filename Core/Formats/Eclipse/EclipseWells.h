#pragma once

#include "Core/Formats/Eclipse/EclipseResults.h"
#include "Core/Reservoir/Grid/SimulationWells.h"

namespace outcrop::reservoir::eclipse
{

/// A well as a step of a restart file has it, in one grid.
struct WellRecord
{
  struct Link
  {
    /// From 1. With dual porosity, the fractures have layers of their own, after the matrix.
    Vec3i index;
    bool isOpen;
    std::optional<SegmentPlace> along;
  };

  /// Without a path.
  wells::Well identity;
  std::vector<Link> connections;
};

/// From ZWEL, IWEL and ICON, and any segments. Nothing if the step lacks them; an Error if they are
/// damaged.
std::vector<WellRecord> readWells(const Results& step);

/// The paths of the wells that each grid of a model records, the global grid first. Connections in
/// a local grid take the place of those to its hosts.
std::vector<wells::Well> wellPaths(
  const ReservoirModel& model, const std::vector<std::vector<WellRecord>>& grids);

} // namespace outcrop::reservoir::eclipse
