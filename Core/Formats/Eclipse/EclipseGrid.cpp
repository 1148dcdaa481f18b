#include "Core/Formats/Eclipse/EclipseGrid.h"

#include "Core/Common/Error.h"
#include "Core/Common/Text.h"
#include "Core/Reservoir/Grid/RadialGrids.h"

namespace outcrop::reservoir::eclipse
{

GridSize gridSizeIn(const RecordFile& file, const Record& record, std::size_t firstItem)
{
  const Buffer<std::int32_t> size = file.load<std::int32_t>(record, firstItem, 3);
  return sizeOf({ size[0], size[1], size[2] }, [&] { return file.place(record); });
}

MapKeywords mapKeywordsIn(const RecordFile& file)
{
  const auto word = [&](std::string_view name, std::size_t index)
  {
    const Record* record = file.find(name);
    return record ? upperCase(file.word(*record, index)) : std::string();
  };
  MapKeywords keywords{ word("GRIDUNIT", 0), word("GRIDUNIT", 1) == "MAP", word("MAPUNITS", 0), {},
    {} };
  if (const Record* axes = file.find("MAPAXES"))
  {
    file.read(*axes, 0, 6, keywords.points.emplace().data());
    keywords.place = file.place(*axes);
  }
  return keywords;
}

GridFile::GridFile(const std::string& path, const Progress& progress)
  : file_(path, progress.part(0, 0.5))
{
  file_.requireWhole();
  const Record& first = file_.records().front();
  const bool isExtensible = first.name == "FILEHEAD" || file_.find("GRIDHEAD");
  if (!isExtensible && first.name != "DIMENS" && !file_.find("COORDS"))
  {
    throw Error(file_.place(first) +
      " starts the file, and there is no GRIDHEAD. This is another kind of Eclipse file; open the "
      "EGRID of the case.");
  }
  std::vector<StoredGrid> stored =
    isExtensible ? extensibleGrids(file_) : listedGrids(file_, progress.part(0.5, 1));
  map_ = mapKeywordsIn(file_);

  StoredGrid& global = grids_.emplace_back(std::move(stored.front()));
  if (global.isRadial)
  {
    global.readGeometry = [turned = aroundOrigin(global.readGeometry(), global.size, warnings_)]
    { return turned; };
  }
  for (std::size_t number = 1; number < stored.size(); ++number)
  {
    adoptLocal(std::move(stored[number]), number);
  }
}

void GridFile::adoptLocal(StoredGrid local, std::size_t number)
{
  const auto leaveOut = [&](const std::string& cause)
  {
    warnings_.push_back(text(file_.place(*local.header), " starts the local grid refinement ",
      local.name, ", which ", cause, ". Its host cells are shown instead."));
  };
  const bool isInGlobal = local.parentName.empty() || upperCase(local.parentName) == "GLOBAL";
  const auto parent = std::find_if(grids_.begin(), grids_.end(),
    [&](const StoredGrid& grid) { return isInGlobal || grid.name == local.parentName; });
  if (parent == grids_.end())
  {
    return leaveOut("lies in " + local.parentName + ", a grid that is not shown");
  }
  if (std::none_of(local.hosts.begin(), local.hosts.end(), [](int host) { return host > 0; }))
  {
    return leaveOut("does not say which cells it replaces");
  }
  if (local.isRadial && hasWideSectors(local.readGeometry(), local.size))
  {
    return leaveOut("is radial with sectors of half a turn or more, as no hexahedron can be");
  }
  const auto cells = static_cast<std::int32_t>(parent->size.cells());
  for (std::int32_t& host : local.hosts)
  {
    // With dual porosity, the fractures are numbered after the matrix.
    if (host > 2 * cells)
    {
      throw Error(text(file_.place(*local.header), " starts a local grid with the host cell ",
        grouped(host), ", but its parent has ", grouped(cells), " cells. The file is damaged."));
    }
    host = host > 0 ? (host - 1) % cells : -1;
  }
  locals_.push_back(
    { local.name, static_cast<std::size_t>(parent - grids_.begin()), std::move(local.hosts) });
  grids_.push_back(std::move(local));
  numbers_.push_back(number);
}

std::vector<ActiveCells> GridFile::readActiveCells(std::size_t grid, const Progress& progress) const
{
  return grids_.at(grid).readActiveCells(progress);
}

CornerPointGeometry GridFile::readGeometry(std::size_t grid) const
{
  const StoredGrid& stored = grids_.at(grid);
  if (grid == 0 || !stored.isRadial)
  {
    return stored.readGeometry();
  }
  const LocalGrid& local = locals_[grid - 1];
  return withinHosts(stored.readGeometry(), stored.size, local, readGeometry(local.parent),
    grids_[local.parent].size);
}

std::vector<CellLink> GridFile::readLinks() const
{
  std::vector<CellLink> links;
  // The grids that the last header names, by their numbers in the file.
  Buffer<std::int32_t> owners(2, 0);
  const std::vector<Record>& records = file_.records();
  for (std::size_t index = 0; index + 1 < records.size(); ++index)
  {
    const Record& record = records[index];
    if (record.name == "NNCHEAD" || record.name == "NNCHEADA")
    {
      owners = file_.load<std::int32_t>(record, 0, 2);
      owners[0] = owners[record.name == "NNCHEAD" ? 1 : 0];
    }
    const std::string pair = record.name + ' ' + records[index + 1].name;
    if (pair != "NNC1 NNC2" && pair != "NNCL NNCG" && pair != "NNA1 NNA2")
    {
      continue;
    }
    std::array<std::size_t, 2> grids{};
    for (std::size_t end = 0; end < 2; ++end)
    {
      const std::size_t number = end == 1 && record.name == "NNCL" ? 0 : owners[end];
      grids[end] = std::find(numbers_.begin(), numbers_.end(), number) - numbers_.begin();
    }
    if (std::max(grids[0], grids[1]) >= grids_.size())
    {
      continue;
    }
    const Buffer<std::int32_t> from = file_.load<std::int32_t>(record, 0, record.count);
    const Buffer<std::int32_t> to = file_.load<std::int32_t>(records[index + 1], 0, record.count);
    for (std::size_t link = 0; link < record.count; ++link)
    {
      if (from[link] > 0 && to[link] > 0)
      {
        links.push_back({ grids,
          { (from[link] - 1) % grids_[grids[0]].size.cells(),
            (to[link] - 1) % grids_[grids[1]].size.cells() } });
      }
    }
  }
  return links;
}

} // namespace outcrop::reservoir::eclipse
