#pragma once

#include <cstddef>

namespace outcrop::reservoir
{

/// On all threads. It writes past the cache, which spares a quarter of the traffic to memory.
void subtractFloats(const float* values, const float* base, std::size_t count, float* differences);

} // namespace outcrop::reservoir
