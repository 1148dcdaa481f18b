#pragma once

#include "Core/Reservoir/Analysis/CellMatch.h"
#include "Core/Reservoir/Analysis/RunIndex.h"

#include <map>
#include <mutex>

namespace outcrop::reservoir
{

/// Reads the values of the same cells from many runs, on any number of threads.
class RealisationReader
{
public:
  /// The grids of the keys count in `gridNames`, where the global one is the first.
  RealisationReader(Buffer<CellKey> cells, std::vector<std::string> gridNames);

  ///@{
  /// Values are NaN where a cell is not active. These throw an Error if the run has not the array
  /// or the date, or if its grid is of another size than that of the first run that was read.

  /// To read from the run's own files; nothing if that cannot be done. It refers to this reader.
  std::optional<RunIndex> index(
    const ReservoirModel& run, const std::vector<std::string>& arrays, const Moment& moment);

  /// From a copy in a scratch file.
  CellStream copy(const ReservoirModel& run, const std::string& array, const Moment& moment,
    const Progress& progress);
  ///@}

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

  Buffer<float> read(const ReservoirModel& run, const std::string& array, const Moment& moment,
    const Progress& progress);
  const GridCells& cellsIn(std::int32_t grid, const GridSize& size);
  ScratchFile& matches();
  std::shared_ptr<ScratchFile> copies();

  Buffer<CellKey> cells_;
  std::vector<std::string> gridNames_;
  /// Guards the making of the rest.
  std::mutex mutex_;
  std::map<std::int32_t, GridCells> grids_;
  std::optional<ScratchFile> matches_;
  /// It ends with the last of its streams.
  std::weak_ptr<ScratchFile> copies_;
};

} // namespace outcrop::reservoir
