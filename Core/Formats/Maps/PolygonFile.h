#pragma once

#include "Core/Common/Progress.h"
#include "Core/Geometry/Vec3.h"

#include <string>
#include <vector>

namespace outcrop::maps
{

/// Lines or polygons as RMS writes them: x, y and depth on each line, and 999 three times between
/// two of them. Their z is minus the depth. Throws an Error that names the place.
std::vector<std::vector<Vec3>> readPolygons(const std::string& path, const Progress& progress);

} // namespace outcrop::maps
