#pragma once

#include "Core/Common/Progress.h"
#include "Core/Reservoir/Skin/HexCells.h"

#include <vector>

namespace outcrop::reservoir
{

/// The side between each two columns whose uppermost neighbours are displaced by more than a tenth
/// of their thickness.
std::vector<std::array<Vec3, 2>> faultTraces(const HexCells& cells, const Progress& progress);

} // namespace outcrop::reservoir
