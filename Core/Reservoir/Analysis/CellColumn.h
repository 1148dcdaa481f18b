#pragma once

#include <cstdint>
#include <variant>

namespace outcrop::reservoir
{

/// A value for each cell, read in place.
using CellColumn = std::variant<const float*, const double*, const std::int32_t*>;

} // namespace outcrop::reservoir
