#pragma once

#include "Core/Common/Buffer.h"
#include "Core/Common/Progress.h"
#include "Core/Common/Vec3.h"
#include "Core/Reservoir/ActiveCells.h"
#include "Core/Reservoir/CornerPointMesh.h"
#include "Core/Reservoir/Date.h"
#include "Core/Wells/Well.h"

#include <algorithm>
#include <cstdint>
#include <optional>
#include <string>
#include <variant>
#include <vector>

namespace outcrop
{

/// One value for each active cell, in the type that the source has.
using CellValues = std::variant<Buffer<std::int32_t>, Buffer<float>, Buffer<double>>;

struct CellArrayInfo
{
  std::string name;
  bool variesInTime = false;
};

struct ReportStep
{
  int number = 0;  ///< The simulator's own; they need not be consecutive.
  double days = 0; ///< Since the start of the simulation.
  Date date;
};

/// What a model offers. It is known without loading anything large.
struct ReservoirContents
{
  std::vector<CellArrayInfo> arrays;
  std::vector<ReportStep> steps;     ///< In order of time, no two alike; may be empty.
  std::string lengthUnit;            ///< "METRES", "FEET", "CM", or empty if unknown.
  std::vector<std::string> warnings; ///< What the source holds that the model leaves out.
};

/// A reservoir grid with its properties and results, from files or generated. Geometry and values
/// are made on demand and belong to the caller, who decides what is worth keeping.
class ReservoirModel
{
public:
  virtual ~ReservoirModel() = default;

  virtual const ReservoirContents& contents() const = 0;
  virtual const ActiveCells& activeCells() const = 0;
  virtual CornerPointMesh buildMesh(const Progress& progress) const = 0;

  /// The array called `name` at an index into the steps, which static arrays ignore.
  /// Nothing if the model has no such array at that step.
  virtual std::optional<CellValues> cellValues(
    const std::string& name, std::size_t step, const Progress& progress) const = 0;

  virtual std::vector<Well> wells(std::size_t /*step*/) const { return {}; }
};

/// The index of the step in force at a time: the last one not after it, or else 0.
inline std::size_t stepAt(const std::vector<ReportStep>& steps, double days)
{
  // A time that went through text, as in a state file, must still find its step.
  const double limit = days + 1e-9 * std::abs(days);
  const auto after = std::partition_point(
    steps.begin(), steps.end(), [limit](const ReportStep& step) { return step.days <= limit; });
  return after == steps.begin() ? 0 : static_cast<std::size_t>(after - steps.begin()) - 1;
}

} // namespace outcrop
