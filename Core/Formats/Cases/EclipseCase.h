#pragma once

#include "Core/Reservoir/Grid/ReservoirModel.h"

#include <memory>
#include <string>

namespace outcrop::reservoir
{

/// A simulator's grid, INIT and restart files, given any one of them. Opening indexes them and
/// finds the active cells; geometry and values are read when they are asked for. Throws Error if a
/// file is damaged or of another grid.
std::unique_ptr<ReservoirModel> openEclipseCase(
  const std::string& anyPath, const Progress& progress);

} // namespace outcrop::reservoir
