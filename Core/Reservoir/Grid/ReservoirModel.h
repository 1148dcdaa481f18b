#pragma once

#include "Core/Common/Buffer.h"
#include "Core/Common/Progress.h"
#include "Core/Files/FileWatch.h"
#include "Core/Geometry/Vec3.h"
#include "Core/Reservoir/Grid/ActiveCells.h"
#include "Core/Reservoir/Grid/CornerPointMesh.h"
#include "Core/Reservoir/Grid/Date.h"
#include "Core/Reservoir/Grid/FluidTables.h"
#include "Core/Wells/Well.h"

#include <algorithm>
#include <cstdint>
#include <map>
#include <optional>
#include <string>
#include <variant>
#include <vector>

namespace outcrop::reservoir
{

/// One value for each of some cells, in the type that the source has.
using CellValues = std::variant<Buffer<std::int32_t>, Buffer<float>, Buffer<double>>;

/// Writes `count` values from the cell `first`, on any thread. It outlasts its model.
using CellStream = std::function<void(std::size_t first, std::size_t count, float* values)>;

/// Opens the stream of a step, or gives an empty one. It outlasts its model, and holds no file
/// open.
using StreamSource = std::function<CellStream(std::size_t step)>;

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

/// For an array of codes, such as facies: "1=Channel" and so on.
using CodeNames = std::map<std::string, std::vector<std::string>>;

/// What a model offers. It is known without loading anything large.
struct ReservoirContents
{
  std::vector<CellArrayInfo> arrays;
  std::vector<ReportStep> steps;     ///< In order of time, no two alike; may be empty.
  std::string lengthUnit;            ///< "METRES", "FEET", "CM", or empty if unknown.
  std::vector<std::string> warnings; ///< What the source holds that the model leaves out.
  std::string unitSystem;            ///< "METRIC", "FIELD", "LAB", "PVT-M", or empty.
  MapAxes mapAxes;
  CodeNames codeNames{};
};

/// A refinement of some cells of another grid. Grid 0 is the global one.
struct LocalGrid
{
  std::string name;
  /// Lower than its own number.
  std::size_t parent = 0;
  /// For each of its cells, the position in file order of the parent's cell, or -1.
  Buffer<std::int32_t> hosts;
};

/// One record of FAULTS: a face of each cell from `low` to `high` of the global grid, from 0.
struct FaultRecord
{
  std::string name;
  Vec3i low;
  Vec3i high;
  int axis;
  bool isHighSide;
};

/// A non-neighbour connection, between two positions in file order.
struct CellLink
{
  std::array<std::size_t, 2> grids;
  std::array<std::size_t, 2> cells;
};

/// A reservoir's grids with their properties and results, from files or generated. Geometry and
/// values are made on demand and belong to the caller, who decides what is worth keeping. Positions
/// are in the grid's own coordinates, before its map axes.
class ReservoirModel
{
public:
  virtual ~ReservoirModel() = default;

  virtual const ReservoirContents& contents() const = 0;

  /// Grid 1 is the first of these.
  virtual const std::vector<LocalGrid>& localGrids() const;
  virtual const ActiveCells& activeIn(std::size_t grid) const = 0;
  /// It refers to the model.
  virtual CornerPointGeometry geometry(std::size_t grid) const = 0;

  /// The array called `name` at an index into the steps, which static arrays ignore, for any cells
  /// of a grid. Nothing if that grid has no such array at that step.
  virtual std::optional<CellValues> values(const std::string& name, std::size_t step,
    std::size_t grid, const ActiveCells& wanted, const Progress& progress) const = 0;

  /// Through the cells of the local grids, or else through their hosts.
  virtual std::vector<wells::Well> wellsAt(std::size_t step, bool inLocalGrids) const;
  virtual std::vector<FaultRecord> namedFaults(
    std::vector<std::string>& warnings, const Progress& progress) const;
  virtual std::vector<CellLink> links() const;
  virtual FluidTables fluidTables() const { return {}; }

  /// Whether streams() can give any.
  virtual bool hasStreams() const { return false; }
  /// For the global grid's active cells. Empty if the values do not lie in the files in that order.
  virtual StreamSource streams(const std::string& /*name*/) const { return {}; }
  /// Of the files that streams() depends on.
  virtual std::vector<FileWatch> watches() const { return {}; }

  /// Throws an Error if a file that is still read from has changed. Returns warnings for others.
  virtual std::vector<std::string> checkFiles() const { return {}; }

  ///@{
  /// The active cells of the global grid, on the map.
  const ActiveCells& activeCells() const { return activeIn(0); }
  CornerPointMesh buildMesh(const Progress& progress) const;
  std::optional<CellValues> cellValues(
    const std::string& name, std::size_t step, const Progress& progress) const;
  ///@}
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

} // namespace outcrop::reservoir
