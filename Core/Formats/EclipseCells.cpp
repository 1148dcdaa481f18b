#include "Core/Formats/EclipseCells.h"

#include "Core/Common/Error.h"
#include "Core/Common/Text.h"

#include <functional>
#include <limits>

namespace outcrop::eclipse
{
namespace
{

std::size_t countOf(const std::vector<ActiveCells>& parts)
{
  return parts.front().count() + (parts.size() > 1 ? parts.back().count() : 0);
}

} // namespace

CellLayout::CellLayout(
  const GridFile& grid, const std::optional<Results>& init, const Progress& progress)
  : gridPath_(grid.path())
  , parts_(grid.readActiveCells(progress.part(0, 0.5)))
{
  if (activeValues() == 0)
  {
    throw Error(gridPath_ + ": ACTNUM makes every cell inactive, so there is nothing to show.");
  }
  if (init)
  {
    requireSameSize(*init);
    followPoreVolumes(*init, progress.part(0.5, 1));
    requireMatch(*init);
  }
  if (parts_.size() > 1)
  {
    Buffer<std::uint8_t> flags(grid.size().cells());
    std::transform(parts_[0].flags().begin(), parts_[0].flags().end(), parts_[1].flags().begin(),
      flags.begin(), std::bit_or<>());
    either_.emplace(grid.size(), std::move(flags));
  }
}

std::size_t CellLayout::activeValues() const
{
  return countOf(parts_);
}

void CellLayout::followPoreVolumes(const Results& init, const Progress& progress)
{
  const Record* record = init.find("PORV");
  const auto simulated = static_cast<std::size_t>(init.activeCount);
  if (!record || record->count != allValues() || simulated == allValues() || simulated == 0)
  {
    return;
  }
  const GridSize size = active().size();
  std::vector<ActiveCells> porous;
  bool withinActive = true;
  for (std::size_t part = 0; part < parts_.size(); ++part)
  {
    const Buffer<float> volumes =
      init.file->load<float>(*record, part * size.cells(), size.cells(), progress);
    Buffer<std::uint8_t> flags(size.cells());
    std::transform(
      volumes.begin(), volumes.end(), flags.begin(), [](float volume) { return volume > 0; });
    withinActive = withinActive &&
      std::equal(flags.begin(), flags.end(), parts_[part].flags().begin(), std::less_equal<>());
    porous.emplace_back(size, std::move(flags));
  }
  // Otherwise pore volume is not what made cells active: thermal runs keep solid rock.
  if (countOf(porous) == simulated)
  {
    if (!withinActive)
    {
      refuse(init.file->place(*record), " gives pore volume to cells that are inactive in ");
    }
    parts_ = std::move(porous);
  }
}

void CellLayout::requireSameSize(const Results& results) const
{
  const GridSize& size = active().size();
  const auto [ni, nj, nk] = results.size;
  if (static_cast<std::size_t>(ni) != size.ni() || static_cast<std::size_t>(nj) != size.nj() ||
    static_cast<std::size_t>(nk) != size.nk() * parts_.size())
  {
    refuse(results.file->place(*results.header),
      text(" is for a grid of ", ni, " x ", nj, " x ", nk, ", not the ", size.text(),
        parts_.size() > 1 ? " with dual porosity" : "", " of "));
  }
}

void CellLayout::requireMatch(const Results& results) const
{
  requireSameSize(results);
  const std::string ours = text(", not the ", grouped(activeValues()), " active cells of ");
  if (static_cast<std::size_t>(results.activeCount) != activeValues())
  {
    refuse(results.file->place(*results.header),
      text(" is for ", grouped(results.activeCount), " cells", ours));
  }
  // Any other array that does not fit is taken to be about something else.
  for (const char* name : { "PORV", "PORO", "PERMX", "PRESSURE", "SWAT", "SGAS", "SOIL" })
  {
    if (const Record* record = results.find(name); record && !fits(*record))
    {
      refuse(
        results.file->place(*record), text(" is for ", grouped(record->count), " cells", ours));
    }
  }
}

void CellLayout::refuse(const std::string& place, const std::string& cause) const
{
  throw Error(place + cause + gridPath_ +
    ". Is it from another run? Move it away to open the grid without it.");
}

bool CellLayout::fits(const Record& record) const
{
  return record.count == activeValues() || record.count == allValues();
}

template <typename T>
Buffer<T> CellLayout::readAs(
  const RecordFile& file, const Record& record, std::size_t part, const Progress& progress) const
{
  const ActiveCells& own = parts_.at(part);
  const GridSize& size = own.size();
  const auto position = [&size](std::size_t i, std::size_t j, std::size_t k)
  { return (k * size.nj() + j) * size.ni() + i; };

  Buffer<T> everyCell;
  if (record.count == activeValues())
  {
    Buffer<T> values = file.load<T>(record, part * parts_.front().count(), own.count(), progress);
    if (own.count() == active().count())
    {
      return values;
    }
    everyCell.resize(size.cells());
    forEachGridRow(size, {},
      [&](std::size_t j, std::size_t k)
      {
        own.forEachInRow(j, k,
          [&](std::size_t i, std::size_t cell) { everyCell[position(i, j, k)] = values[cell]; });
      });
  }
  else
  {
    everyCell = file.load<T>(record, part * size.cells(), size.cells(), progress);
  }
  return active().tabulate({},
    [&](std::size_t i, std::size_t j, std::size_t k, std::size_t /*cell*/)
    {
      const std::size_t at = position(i, j, k);
      return own.flags()[at] != 0 ? everyCell[at] : std::numeric_limits<T>::quiet_NaN();
    });
}

CellValues CellLayout::read(
  const RecordFile& file, const Record& record, std::size_t part, const Progress& progress) const
{
  if (record.holdsIntegers())
  {
    return readAs<std::int32_t>(file, record, part, progress);
  }
  if (record.type == RecordType::Double)
  {
    return readAs<double>(file, record, part, progress);
  }
  return readAs<float>(file, record, part, progress);
}

} // namespace outcrop::eclipse
