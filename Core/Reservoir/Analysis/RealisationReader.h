#pragma once

#include "Core/Files/ScratchFile.h"
#include "Core/Reservoir/Analysis/CellMatch.h"
#include "Core/Reservoir/Grid/ReservoirModel.h"

#include <atomic>
#include <map>
#include <mutex>

namespace outcrop::reservoir
{

/// Reads the values of the same cells from many runs, on any number of threads.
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

  /// Whether any values were left in their files. Such runs take little memory to open.
  bool hasLeftValuesInFiles() const { return streams_ > 0; }

private:
  struct Place
  {
    std::uint32_t position; ///< In its grid's file order.
    std::uint32_t cell;     ///< Among all cells.
  };

  /// The cells that are in one grid.
  struct GridCells
  {
    ActiveCells wanted;
    /// In file order.
    Buffer<Place> places;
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
  /// Guards the making of the next two.
  std::mutex mutex_;
  std::map<std::int32_t, GridCells> grids_;
  std::optional<ScratchFile> scratch_;
  std::atomic<int> streams_ = 0;
};

} // namespace outcrop::reservoir
