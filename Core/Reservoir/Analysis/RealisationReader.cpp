#include "Core/Reservoir/Analysis/RealisationReader.h"

#include "Core/Common/Error.h"
#include "Core/Common/Text.h"

#include <cmath>
#include <filesystem>

namespace outcrop::reservoir
{
namespace
{

std::string scratchNeighbour()
{
  return std::filesystem::temp_directory_path() / "ensemble";
}

} // namespace

RealisationReader::RealisationReader(Buffer<CellKey> cells, std::vector<std::string> gridNames)
  : cells_(std::move(cells))
  , gridNames_(std::move(gridNames))
{
}

const RealisationReader::GridCells& RealisationReader::cellsIn(
  std::int32_t grid, const GridSize& size)
{
  const std::lock_guard lock(mutex_);
  if (const auto known = grids_.find(grid); known != grids_.end())
  {
    const GridSize& usual = known->second.wanted.size();
    if (usual.text() != size.text())
    {
      throw Error("Its grid has " + size.text() + " cells, and the others' " + usual.text() + ".");
    }
    return known->second;
  }
  constexpr std::uint32_t elsewhere = UINT32_MAX;
  Buffer<Place> places(cells_.size());
  parallelFor(places.size(),
    [&](std::size_t cell)
    {
      const auto [own, k, j, i] = cells_[cell];
      if (own == grid && (std::min({ i, j, k }) < 1 || !size.holds({ i - 1, j - 1, k - 1 })))
      {
        throw Error(text("Its grid of ", size.text(), " has no cell ", i, ", ", j, ", ", k, "."));
      }
      places[cell] = {
        own == grid ? static_cast<std::uint32_t>(size.indexOf({ i - 1, j - 1, k - 1 })) : elsewhere,
        static_cast<std::uint32_t>(cell)
      };
    });
  const auto firstNotRising = [&]
  {
    return std::adjacent_find(places.begin(), places.end(),
      [](const Place& a, const Place& b) { return a.position >= b.position; });
  };
  const bool isWhole =
    firstNotRising() == places.end() && (places.empty() || places.back().position != elsewhere);
  if (!isWhole)
  {
    places.erase(std::remove_if(places.begin(), places.end(),
                   [](const Place& place) { return place.position == elsewhere; }),
      places.end());
    if (firstNotRising() != places.end())
    {
      std::sort(places.begin(), places.end(),
        [](const Place& a, const Place& b) { return a.position < b.position; });
    }
    if (const auto twice = firstNotRising(); twice != places.end())
    {
      const auto [own, k, j, i] = cells_[twice->cell];
      throw Error(text("The input has the cell ", i, ", ", j, ", ", k, " twice."));
    }
  }
  Buffer<std::uint8_t> flags(size.cells(), 0);
  parallelFor(places.size(), [&](std::size_t index) { flags[places[index].position] = 1; });
  return grids_.emplace(grid, GridCells{ { size, std::move(flags) }, std::move(places), isWhole })
    .first->second;
}

std::optional<RunIndex> RealisationReader::index(
  const ReservoirModel& run, const std::vector<std::string>& arrays, const Moment& moment)
{
  for (const std::string& array : arrays)
  {
    // A run that is left out must not set the size of the others.
    stepOn(run.contents(), array, moment);
  }
  const GridCells& global = cellsIn(0, run.activeCells().size());
  if (!global.isWhole || !run.hasStreams())
  {
    return std::nullopt;
  }
  return RunIndex(run, arrays,
    global.wanted.flags() == run.activeCells().flags()
      ? StreamMatch([](const CellStream& stream) { return stream; })
      : matchOf(run.activeCells(), global.wanted, matches()));
}

CellStream RealisationReader::copy(const ReservoirModel& run, const std::string& array,
  const Moment& moment, const Progress& progress)
{
  const Buffer<float> values = read(run, array, moment, progress);
  const std::shared_ptr<ScratchFile> file = copies();
  const std::uint64_t start = file->append(values.data(), values.size() * sizeof(float)).offset;
  return [file, start](std::size_t first, std::size_t count, float* some) {
    file->read({ start + first * sizeof(float), count * sizeof(float) }, some);
  };
}

ScratchFile& RealisationReader::matches()
{
  const std::lock_guard lock(mutex_);
  return matches_ ? *matches_ : matches_.emplace(scratchNeighbour());
}

std::shared_ptr<ScratchFile> RealisationReader::copies()
{
  const std::lock_guard lock(mutex_);
  std::shared_ptr<ScratchFile> file = copies_.lock();
  if (!file)
  {
    copies_ = file = std::make_shared<ScratchFile>(scratchNeighbour());
  }
  return file;
}

Buffer<float> RealisationReader::read(const ReservoirModel& run, const std::string& array,
  const Moment& moment, const Progress& progress)
{
  const std::size_t step = stepOn(run.contents(), array, moment);
  Buffer<float> result(cells_.size(), NAN);
  for (std::size_t grid = 0; grid <= run.localGrids().size(); ++grid)
  {
    const auto named = grid == 0
      ? gridNames_.begin()
      : std::find(gridNames_.begin(), gridNames_.end(), run.localGrids()[grid - 1].name);
    if (grid > 0 && named == gridNames_.end())
    {
      continue;
    }
    const ActiveCells& active = run.activeIn(grid);
    const GridCells& own =
      cellsIn(static_cast<std::int32_t>(named - gridNames_.begin()), active.size());
    // A run's own cells are read as they lie in the file.
    const ActiveCells& wanted = own.wanted.flags() == active.flags() ? active : own.wanted;
    const std::optional<CellValues> values = run.values(array, step, grid, wanted, progress);
    if (!values && grid == 0)
    {
      throw Error("It has no " + array + " on " + moment.date + ".");
    }
    const auto place = [&](const auto& read)
    {
      parallelFor(read.size(),
        [&](std::size_t index)
        {
          const auto [position, cell] = own.places[index];
          result[cell] = active.flags()[position] != 0 ? static_cast<float>(read[index]) : NAN;
        });
    };
    if (values)
    {
      std::visit(place, *values);
    }
  }
  return result;
}

} // namespace outcrop::reservoir
