#pragma once

#include <algorithm>
#include <array>
#include <cmath>
#include <vector>

namespace outcrop::raster
{

/// Tells a fragment the isoline that is nearest to its value, in one fetch however many there are.
struct IsolineTable
{
  static constexpr int size = 4096;

  /// `levels` rise, and there is at least one.
  explicit IsolineTable(const std::vector<double>& levels)
    : first(levels.front())
    , entriesPerUnit(levels.size() > 1 ? size / (levels.back() - first) : 1)
  {
    std::size_t line = 0;
    for (int entry = 0; entry < size; ++entry)
    {
      const double middle = first + (entry + 0.5) / entriesPerUnit;
      while (line + 1 < levels.size() && levels[line + 1] - middle < middle - levels[line])
      {
        ++line;
      }
      const double below = line > 0 ? levels[line] - levels[line - 1] : 0;
      const double above = line + 1 < levels.size() ? levels[line + 1] - levels[line] : 0;
      entries.push_back({ static_cast<float>(levels[line]),
        static_cast<float>(below * above > 0 ? std::max(below, above) : 1e9) });
    }
  }

  double first;
  double entriesPerUnit;
  /// The level, and the room that it has beside it.
  std::vector<std::array<float, 2>> entries;
};

} // namespace outcrop::raster
