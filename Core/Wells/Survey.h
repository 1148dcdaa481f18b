#pragma once

#include "Core/Wells/Well.h"

namespace outcrop::wells
{

/// Angles are in degrees: from straight down, and clockwise from the y axis, which is north.
struct SurveyStation
{
  double measuredDepth;
  double inclination;
  double azimuth;
};

/// The path from `head` by the method of minimum curvature: a circular arc joins each two stations,
/// with a point at least every two degrees. The head is at measured depth 0, where the well is
/// vertical unless a station says otherwise. Depths must not fall.
Well wellFromSurvey(Vec3 head, std::vector<SurveyStation> stations);

} // namespace outcrop::wells
