#pragma once

#include "Representations/Overlay/Canvas.h"

namespace outcrop
{

///@{
/// For a map that is seen from above. `point` is on it.
void paintScaleBar(Canvas& canvas, const Matrix& worldFromMap, Vec3 point, const std::string& unit,
  const TextStyle& style);
void paintNorth(Canvas& canvas, const Matrix& worldFromMap, Vec3 point, const TextStyle& style);
///@}

} // namespace outcrop
