#pragma once

#include "Representations/Overlay/Canvas.h"

namespace outcrop::reservoir
{

/// In the upper left corner, below the date.
void paintTernaryLegend(Canvas& canvas, Vec3 textColor);

/// In the upper left corner, as "1 Jul 2000".
void paintDate(Canvas& canvas, const std::string& isoDate, Vec3 color);

} // namespace outcrop::reservoir
