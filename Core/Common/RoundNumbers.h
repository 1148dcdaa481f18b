#pragma once

#include <cmath>
#include <limits>

namespace outcrop
{

/// The least of 2, 5 and 10 times a power of ten that is not below `wanted`.
inline double roundStep(double wanted)
{
  const double power = std::pow(10.0, std::floor(std::log10(wanted)));
  return power * (wanted > 5 * power ? 10 : (wanted > 2 * power ? 5 : 2));
}

/// Whether an int holds it exactly.
inline bool isWholeNumber(double value)
{
  return std::abs(value) <= std::numeric_limits<int>::max() && value == std::floor(value);
}

} // namespace outcrop
