#pragma once

#include <string>
#include <string_view>

namespace outcrop::reservoir
{

/// Of a keyword's array, its statistics or a map of it, in UTF-8. Empty if it has none, or if that
/// is unknown. The other two are as in ReservoirContents, and either may be empty.
std::string unitOf(
  std::string_view array, std::string_view unitSystem, std::string_view lengthUnit);

/// Whether it has one in any system.
bool hasUnit(std::string_view array);

} // namespace outcrop::reservoir
