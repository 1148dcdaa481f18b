#pragma once

#include "Core/Files/ScratchFile.h"
#include "Core/Reservoir/Analysis/CellMatch.h"
#include "Core/Reservoir/Grid/ReservoirModel.h"

#include <map>

namespace outcrop::reservoir
{

/// Reads the values of the same cells from one run after another.
class RealisationReader
{
public:
  /// The grids of the keys count in `gridNames`, where the global one is the first. `date` is as
  /// isoText() gives it, or empty. `days` decides among the steps of that date.
  RealisationReader(
    Buffer<CellKey> cells, std::vector<std::string> gridNames, std::string date, double days);

  /// NaN where a cell is not active. Throws an Error if the run has not the array or the date, or
  /// if its grid is of another size than that of the first run that was read.
  /// The values are left in the run's files if they lie there in order, and otherwise copied to a
  /// scratch file. The result refers to this reader.
  CellStream open(const ReservoirModel& run, const std::string& array, const Progress& progress);

private:
  /// The cells that are in one grid.
  struct GridCells
  {
    ActiveCells wanted;
    /// In file order: the position of each, and its number among all cells.
    Buffer<std::array<std::uint32_t, 2>> places;
    /// They are all the cells, in their own order.
    bool isWhole;
  };

  Buffer<float> read(const ReservoirModel& run, const std::string& array, std::size_t step,
    const Progress& progress);
  std::size_t stepIn(const ReservoirContents& contents, const std::string& array) const;
  const GridCells& cellsIn(std::int32_t grid, const GridSize& size);
  ScratchFile& scratch();

  Buffer<CellKey> cells_;
  std::vector<std::string> gridNames_;
  std::string date_;
  double days_;
  std::map<std::int32_t, GridCells> grids_;
  std::optional<ScratchFile> scratch_;
  /// Each holds a file open.
  int streamsLeft_ = 250;
};

} // namespace outcrop::reservoir
