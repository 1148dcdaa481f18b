#include "Core/Reservoir/Analysis/RealisationReader.h"

#include "Core/Common/Error.h"
#include "Core/Common/Text.h"
#include "Core/Files/TextFile.h"
#include "Core/Reservoir/Analysis/MatchedStream.h"

#include <cmath>
#include <filesystem>

namespace outcrop::reservoir
{

RealisationReader::RealisationReader(
  Buffer<CellKey> cells, std::vector<std::string> gridNames, std::string date, double days)
  : cells_(std::move(cells))
  , gridNames_(std::move(gridNames))
  , date_(std::move(date))
  , days_(days)
{
}

std::size_t RealisationReader::stepIn(
  const ReservoirContents& contents, const std::string& array) const
{
  const auto info = std::find_if(contents.arrays.begin(), contents.arrays.end(),
    [&](const CellArrayInfo& offered) { return offered.name == array; });
  if (info == contents.arrays.end())
  {
    throw Error("It has no array " + quote(array) + ".");
  }
  const auto distance = [&](const ReportStep& step)
  { return isoText(step.date) == date_ ? std::abs(step.days - days_) : INFINITY; };
  const auto nearest = std::min_element(contents.steps.begin(), contents.steps.end(),
    [&](const ReportStep& a, const ReportStep& b) { return distance(a) < distance(b); });
  if (info->variesInTime && (nearest == contents.steps.end() || std::isinf(distance(*nearest))))
  {
    throw Error(date_.empty() ? "Its " + array + " changes, but the input has no date."
                              : "It has no step on " + date_ + ".");
  }
  return nearest - contents.steps.begin();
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

CellStream RealisationReader::open(
  const ReservoirModel& run, const std::string& array, const Progress& progress)
{
  const std::size_t step = stepIn(run.contents(), array);
  const GridCells& global = cellsIn(0, run.activeCells().size());
  // Each holds a file open.
  constexpr int mostStreams = 250;
  if (CellStream stream = run.stream(array, step);
      stream && global.isWhole && ++streams_ <= mostStreams)
  {
    return global.wanted.flags() == run.activeCells().flags()
      ? stream
      : matchedStream(stream, run.activeCells(), global.wanted, scratch());
  }
  const Buffer<float> values = read(run, array, step, progress);
  const std::uint64_t start = scratch().append(values.data(), values.size() * sizeof(float)).offset;
  return [&file = scratch(), start](std::size_t first, std::size_t count, float* some) {
    file.read({ start + first * sizeof(float), count * sizeof(float) }, some);
  };
}

ScratchFile& RealisationReader::scratch()
{
  const std::lock_guard lock(mutex_);
  return scratch_ ? *scratch_
                  : scratch_.emplace(std::filesystem::temp_directory_path() / "ensemble");
}

Buffer<float> RealisationReader::read(
  const ReservoirModel& run, const std::string& array, std::size_t step, const Progress& progress)
{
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
      throw Error("It has no " + array + " on " + date_ + ".");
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
