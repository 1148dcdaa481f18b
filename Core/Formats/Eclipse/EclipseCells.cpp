#include "Core/Formats/Eclipse/EclipseCells.h"

#include "Core/Common/Error.h"
#include "Core/Common/Text.h"
#include "Core/Reservoir/Grid/CellGather.h"

namespace outcrop::reservoir::eclipse
{
namespace
{

std::size_t countOf(const std::vector<ActiveCells>& parts)
{
  return parts.front().count() + (parts.size() > 1 ? parts.back().count() : 0);
}

/// Whether each flag of `some` is set in `all`. Without an early end, many are compared at once.
bool isWithin(const Buffer<std::uint8_t>& some, const Buffer<std::uint8_t>& all)
{
  std::uint8_t outside = 0;
  for (std::size_t cell = 0; cell < some.size(); ++cell)
  {
    outside |= some[cell] & ~all[cell];
  }
  return outside == 0;
}

} // namespace

CellLayout::CellLayout(std::string gridPath, std::vector<ActiveCells> parts, const Results* init,
  const Progress& progress)
  : gridPath_(std::move(gridPath))
  , parts_(std::move(parts))
{
  if (init)
  {
    requireSameSize(*init);
    followPoreVolumes(*init, progress);
    requireMatch(*init);
  }
  if (parts_.size() > 1)
  {
    either_ = cellsWhere(parts_[0].size(),
      [this](std::size_t cell) { return parts_[0].flags()[cell] + parts_[1].flags()[cell] > 0; });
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
    Buffer<std::uint8_t> flags =
      init.file->loadFlags(*record, part * size.cells(), size.cells(), std::nullopt, progress);
    withinActive = withinActive && isWithin(flags, parts_[part].flags());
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

CellValues CellLayout::read(const RecordFile& file, const Record& record, std::size_t part,
  const ActiveCells& wanted, const Progress& progress) const
{
  const bool isPacked = record.count == activeValues();
  const std::size_t start = part * (isPacked ? parts_.front().count() : wanted.size().cells());
  const StoredCells stored{ parts_.at(part), isPacked };
  const auto run = [&](std::size_t first, std::size_t count, auto* values)
  { file.read(record, start + first, count, values); };
  if (record.holdsIntegers())
  {
    return gatherCells<std::int32_t>(wanted, stored, run, progress);
  }
  if (record.type == RecordType::Double)
  {
    return gatherCells<double>(wanted, stored, run, progress);
  }
  return gatherCells<float>(wanted, stored, run, progress);
}

} // namespace outcrop::reservoir::eclipse
