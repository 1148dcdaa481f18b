#include "Core/Formats/EclipseWells.h"

#include "Core/Common/Error.h"
#include "Core/Common/Text.h"
#include "Core/Wells/SimulationWells.h"

namespace outcrop::eclipse
{
namespace
{

// Items from 0, of INTEHEAD,
constexpr std::size_t wellCountItem = 16;
constexpr std::size_t mostConnectionsItem = 17;
constexpr std::size_t wellWidthItem = 24;
constexpr std::size_t nameWidthItem = 27;
constexpr std::size_t connectionWidthItem = 32;
// of a well in IWEL,
constexpr std::size_t connectionCountItem = 4;
constexpr std::size_t typeItem = 6;
constexpr std::size_t wellStatusItem = 10;
// and of a connection in ICON.
constexpr std::size_t cellItem = 1;
constexpr std::size_t connectionStatusItem = 5;

std::vector<Connection> connectionsOf(
  const WellRecord& record, const ReservoirModel& model, std::size_t grid)
{
  const GridSize& size = model.activeIn(grid).size();
  const CornerPointGeometry geometry = model.geometry(grid);
  std::vector<Connection> connections;
  for (auto [index, isOpen] : record.connections)
  {
    index.z = (index.z - 1) % static_cast<int>(size.nk()) + 1;
    const std::array<Vec3, 8> corners = cellCorners(geometry, size, index - Vec3i{ 1, 1, 1 });
    if (std::all_of(corners.begin(), corners.end(), [](Vec3 corner) { return isFinite(corner); }))
    {
      connections.push_back({ corners, index, isOpen, static_cast<int>(grid) });
    }
  }
  return connections;
}

void replaceHosts(std::vector<Connection>& connections, const std::vector<Connection>& finer,
  const LocalGrid& local, const GridSize& parentSize)
{
  const auto isHost = [&](const Connection& connection)
  {
    return static_cast<std::size_t>(connection.grid) == local.parent &&
      std::count(local.hosts.begin(), local.hosts.end(),
        parentSize.indexOf(connection.index - Vec3i{ 1, 1, 1 })) > 0;
  };
  const auto first =
    std::find_if(connections.begin(), connections.end(), isHost) - connections.begin();
  connections.erase(
    std::remove_if(connections.begin(), connections.end(), isHost), connections.end());
  connections.insert(connections.begin() + first, finer.begin(), finer.end());
}

} // namespace

std::vector<WellRecord> readWells(const Results& step)
{
  const auto [names, wells, connections] = step.wells;
  if (!names || !wells || !connections)
  {
    return {};
  }
  const RecordFile& file = *step.file;
  const Buffer<std::int32_t> header =
    file.load<std::int32_t>(*step.header, 0, connectionWidthItem + 1);
  const auto item = [&](std::size_t index)
  { return static_cast<std::size_t>(std::max(0, header[index])); };
  const std::size_t count = item(wellCountItem);
  const std::size_t wellWidth = item(wellWidthItem);
  const std::size_t width = item(connectionWidthItem);
  if (count > 0 && (wellWidth <= wellStatusItem || width <= connectionStatusItem))
  {
    throw Error(file.place(*step.header) + " leaves no room for its wells. The file is damaged.");
  }
  const Buffer<std::int32_t> items = file.load<std::int32_t>(*wells, 0, count * wellWidth);

  std::vector<WellRecord> records(count);
  for (std::size_t well = 0; well < count; ++well)
  {
    const std::int32_t* own = &items[well * wellWidth];
    Well& identity = records[well].identity;
    identity.name = file.word(*names, well * item(nameWidthItem));
    // 1 produces; 2, 3 and 4 inject oil, water and gas.
    identity.type = own[typeItem] > 1 ? WellType::Injector : WellType::Producer;
    identity.isOpen = own[wellStatusItem] > 0;

    const auto links = static_cast<std::size_t>(std::max(0, own[connectionCountItem]));
    if (links > item(mostConnectionsItem))
    {
      throw Error(text(file.place(*wells), " gives ", identity.name, " ", links,
        " connections, but the header allows ", item(mostConnectionsItem),
        ". The file is damaged."));
    }
    const Buffer<std::int32_t> values = file.load<std::int32_t>(
      *connections, well * item(mostConnectionsItem) * width, links * width);
    for (const std::int32_t* link = values.data(); link < values.data() + values.size();
         link += width)
    {
      const Vec3i index{ link[cellItem], link[cellItem + 1], link[cellItem + 2] };
      if (index == Vec3i{ 0, 0, 0 })
      {
        continue;
      }
      if (smallest(index) < 1 || index.x > step.size[0] || index.y > step.size[1] ||
        index.z > step.size[2])
      {
        throw Error(
          text(file.place(*connections), " connects ", identity.name, " to the cell (", index.x,
            ", ", index.y, ", ", index.z, "), which is outside the grid. The file is damaged."));
      }
      records[well].connections.push_back({ index, link[connectionStatusItem] > 0 });
    }
  }
  return records;
}

std::vector<Well> wellPaths(
  const ReservoirModel& model, const std::vector<std::vector<WellRecord>>& grids)
{
  std::vector<Well> paths;
  for (const WellRecord& well : grids.empty() ? std::vector<WellRecord>() : grids.front())
  {
    std::vector<Connection> connections = connectionsOf(well, model, 0);
    for (std::size_t grid = 1; grid < grids.size(); ++grid)
    {
      const LocalGrid& local = model.localGrids()[grid - 1];
      for (const WellRecord& finer : grids[grid])
      {
        if (finer.identity.name == well.identity.name && !finer.connections.empty())
        {
          replaceHosts(connections, connectionsOf(finer, model, grid), local,
            model.activeIn(local.parent).size());
        }
      }
    }
    if (!connections.empty())
    {
      const Connection& first = connections.front();
      const std::vector<Well> branches = branchesThrough(well.identity, connections,
        headHeight(model.geometry(first.grid), model.activeIn(first.grid), first),
        grids.size() > 1);
      paths.insert(paths.end(), branches.begin(), branches.end());
    }
  }
  return paths;
}

} // namespace outcrop::eclipse
