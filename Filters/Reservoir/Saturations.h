#pragma once

#include "Core/Common/Buffer.h"
#include "Filters/Common/MeshBlocks.h"

namespace outcrop::reservoir
{

/// Whether there is a cell array SGAS, SOIL or SWAT.
bool hasSaturations(const MeshBlocks& input);

/// The ternary colour of each of the cells, as four floats: red for SGAS, green for SOIL, blue for
/// SWAT, and an opacity of 1. Of these arrays, the first one missing among oil, water and gas is
/// what the others leave.
Buffer<float> ternaryColors(const MeshBlocks& input, const Buffer<std::uint32_t>& cells);

} // namespace outcrop::reservoir
