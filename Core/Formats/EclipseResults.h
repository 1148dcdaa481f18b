#pragma once

#include "Core/Formats/EclipseRecords.h"
#include "Core/Reservoir/ReservoirModel.h"

#include <array>
#include <string>
#include <vector>

namespace outcrop::eclipse
{

/// What an INIT file, or one step of a restart file, holds for the global grid.
/// It refers to the file.
struct Results
{
  const RecordFile* file = nullptr;
  const Record* header = nullptr; ///< INTEHEAD.

  /// The grid as the simulator counts it: dual porosity doubles the layers.
  std::array<std::int32_t, 3> size{};
  std::int32_t activeCount = 0;

  /// A sum of 1 for oil, 2 for water and 4 for gas; 0 if the simulator does not say.
  std::int32_t phases = 0;

  /// The numeric records, without those known to describe something other than cells.
  std::vector<const Record*> arrays;

  /// ZWEL, IWEL and ICON, where they are there.
  std::array<const Record*, 3> wells{};

  /// The first of the arrays with that name, or null.
  const Record* find(std::string_view name) const;
};

struct RestartStep
{
  ReportStep report;
  Results results;
};

struct Restart
{
  std::vector<RestartStep> steps; ///< In order of time, no two alike.
  std::vector<std::string> warnings;
};

/// Throws Error unless the file is a whole INIT file.
Results indexInit(const RecordFile& file);

/// The complete steps of a unified restart file. One that is still being written gives a warning.
Restart indexRestart(const RecordFile& file);

} // namespace outcrop::eclipse
