#pragma once

#include "Core/Reservoir/Grid/ReservoirModel.h"

#include <memory>

namespace outcrop::reservoir
{

/// An invented oil field under ten years of water injection, sampled on a grid of any size. It is
/// the same on every run and with any number of threads. Throws Error if it cannot fit in memory.
std::unique_ptr<ReservoirModel> makeSampleReservoir(GridSize size, const Progress& progress);

} // namespace outcrop::reservoir
