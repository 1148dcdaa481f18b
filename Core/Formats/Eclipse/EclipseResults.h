#pragma once

#include "Core/Formats/Eclipse/EclipseRecords.h"
#include "Core/Reservoir/Grid/ReservoirModel.h"

#include <array>
#include <map>
#include <string>
#include <vector>

namespace outcrop::reservoir::eclipse
{

constexpr std::int32_t oilPhase = 1;
constexpr std::int32_t waterPhase = 2;
constexpr std::int32_t gasPhase = 4;

/// What an INIT file, or one step of a restart file, holds for one grid.
/// It refers to the file.
struct Results
{
  const RecordFile* file = nullptr;
  const Record* header = nullptr; ///< INTEHEAD.

  /// The grid as the simulator counts it: dual porosity doubles the layers.
  std::array<std::int32_t, 3> size{};
  std::int32_t activeCount = 0;

  /// A sum of the three above; 0 if the simulator does not say, as a compositional one does not.
  std::int32_t phases = 0;
  bool isCompositional = false;

  /// The time since the start, in the simulator's unit, and the date and hour in days.
  std::optional<double> clock;
  std::optional<double> moment;

  /// METRIC, FIELD, LAB or PVT-M; empty if the simulator does not say.
  std::string unitSystem;

  /// The numeric records, without those known to describe something other than cells.
  std::vector<const Record*> arrays;
  /// The offset of ENDSOL, after which arrays of any length are usual.
  std::uint64_t solutionEnd = UINT64_MAX;

  /// ZWEL, IWEL and ICON, where they are there.
  std::array<const Record*, 3> wells{};
  /// SCON, ISEG and RSEG, likewise.
  std::array<const Record*, 3> segments{};

  /// The first of the arrays with that name, or null.
  const Record* find(std::string_view name) const;
};

/// By the name of the grid, which is empty for the global one. That one is always there.
using GridResults = std::map<std::string, Results>;

struct RestartStep
{
  ReportStep report;
  GridResults results;
};

/// Throws Error unless the file is a whole INIT file.
GridResults indexInit(const RecordFile& file);

/// The complete steps of a run's restart files. One that is still being written gives a warning.
class Restart
{
public:
  /// A unified file, or with its `number` the file of one step.
  void add(const RecordFile& file, std::optional<int> number);

  /// In order of time, no two alike.
  const std::vector<RestartStep>& steps() const { return steps_; }
  std::vector<std::string> warnings() const;

private:
  std::vector<RestartStep> steps_;
  std::string stepBack_;
  std::string unfinished_;
};

} // namespace outcrop::reservoir::eclipse
