#pragma once

#include <cmath>

namespace outcrop
{

/// The least of 2, 5 and 10 times a power of ten that is not below `wanted`.
inline double roundStep(double wanted)
{
  const double power = std::pow(10.0, std::floor(std::log10(wanted)));
  return power * (wanted > 5 * power ? 10 : (wanted > 2 * power ? 5 : 2));
}

} // namespace outcrop
