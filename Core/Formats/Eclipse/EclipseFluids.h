#pragma once

#include "Core/Formats/Eclipse/EclipseRecords.h"
#include "Core/Reservoir/Grid/FluidTables.h"

namespace outcrop::reservoir::eclipse
{

/// What TAB of an INIT file holds. ECLIPSE 100 writes the rock and the fluids there, OPM Flow the
/// fluids alone, and others neither. A table that does not lie within TAB is left out.
FluidTables readFluidTables(const RecordFile& init);

} // namespace outcrop::reservoir::eclipse
