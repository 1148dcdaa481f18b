#pragma once

#include "Core/Files/ScratchFile.h"
#include "Core/Reservoir/Grid/ReservoirModel.h"

namespace outcrop::reservoir
{

/// Turns a stream of the values of some cells into one of others.
using StreamMatch = std::function<CellStream(const CellStream&)>;

/// Gives the values of the `wanted` cells from those of the `stored` ones, with NaN where there are
/// none. Which stretches the two share is kept in `scratch`, which must outlive the streams.
StreamMatch matchOf(const ActiveCells& stored, const ActiveCells& wanted, ScratchFile& scratch);

} // namespace outcrop::reservoir
