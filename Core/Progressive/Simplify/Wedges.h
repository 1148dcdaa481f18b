#pragma once

#include "Core/Progressive/Simplify/Simplifier.h"

namespace outcrop::progressive
{

/// Where the levels of a simplified soup take their values from. A vertex that has moved takes
/// those of a point near its new place, so that values are never blended.
/// Without `sameValues` the points have no values. It is quick enough to call for each time
/// step.
ValueSources valueSources(const Simplified& simplified, const SameValues& sameValues);

} // namespace outcrop::progressive
