#pragma once

#include "Core/Common/Progress.h"
#include "Core/Reservoir/Grid/Date.h"

#include <string>
#include <vector>

namespace outcrop::reservoir::eclipse
{

/// What an RFT file holds, with a row for each connection of each well at each time.
struct WellTests
{
  struct Column
  {
    std::string name;
    bool isWhole;
    /// NaN where a test lacks it.
    std::vector<double> values;
  };

  std::vector<std::string> wells;
  std::vector<Date> dates;
  /// TIME, I, J and K, and then the others under their keywords, such as DEPTH and CONORAT.
  std::vector<Column> columns;
  std::vector<std::string> warnings;
};

/// Binary or formatted. Throws an Error that names the place.
WellTests readWellTests(const std::string& path, const Progress& progress);

} // namespace outcrop::reservoir::eclipse
