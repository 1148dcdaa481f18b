#pragma once

#include "Core/Files/ScratchFile.h"
#include "Core/Reservoir/Grid/ReservoirModel.h"

namespace outcrop::reservoir
{

/// Gives the values of the `wanted` cells from a stream of those of the `stored` ones, with NaN
/// where that has none. Which stretches the two share is kept in `scratch`, which must outlive the
/// result.
CellStream matchedStream(
  CellStream source, const ActiveCells& stored, const ActiveCells& wanted, ScratchFile& scratch);

} // namespace outcrop::reservoir
