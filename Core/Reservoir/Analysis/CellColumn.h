#pragma once

#include <cstddef>
#include <cstdint>
#include <variant>

namespace outcrop::reservoir
{

/// A value for each cell, read in place.
using CellColumn = std::variant<const float*, const double*, const std::int32_t*>;

inline double valueAt(const CellColumn& column, std::size_t cell)
{
  return std::visit([cell](const auto* all) { return static_cast<double>(all[cell]); }, column);
}

} // namespace outcrop::reservoir
