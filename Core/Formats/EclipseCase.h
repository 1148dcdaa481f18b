#pragma once

#include "Core/Reservoir/ReservoirModel.h"

#include <memory>
#include <string>

namespace outcrop
{

/// A binary EGRID file with the INIT and UNRST files beside it, if there are any. Opening indexes
/// them and finds the active cells; geometry and values are read when they are asked for. The files
/// stay open as long as the model lives. Throws Error if one is damaged or of another grid.
std::unique_ptr<ReservoirModel> openEclipseCase(
  const std::string& gridPath, const Progress& progress);

} // namespace outcrop
