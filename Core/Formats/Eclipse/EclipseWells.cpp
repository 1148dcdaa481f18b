#include "Core/Formats/Eclipse/EclipseWells.h"

#include "Core/Common/Error.h"
#include "Core/Common/Text.h"

namespace outcrop::reservoir::eclipse
{
namespace
{

// Items from 0, of INTEHEAD,
constexpr std::size_t wellCountItem = 16;
constexpr std::size_t mostConnectionsItem = 17;
constexpr std::size_t wellWidthItem = 24;
constexpr std::size_t nameWidthItem = 27;
constexpr std::size_t connectionWidthItem = 32;
constexpr std::size_t realConnectionWidthItem = 33;
constexpr std::size_t mostSegmentsItem = 176;
constexpr std::size_t segmentWidthItem = 178;
constexpr std::size_t realSegmentWidthItem = 179;
// of a well in IWEL,
constexpr std::size_t connectionCountItem = 4;
constexpr std::size_t typeItem = 6;
constexpr std::size_t wellStatusItem = 10;
constexpr std::size_t segmentedNumberItem = 70;
// of a connection in ICON and SCON,
constexpr std::size_t cellItem = 1;
constexpr std::size_t connectionStatusItem = 5;
constexpr std::size_t segmentItem = 14;
constexpr std::size_t perforationItem = 20;
// and of a segment in ISEG and RSEG.
constexpr std::size_t outletItem = 1;
constexpr std::size_t branchItem = 3;
constexpr std::size_t segmentLengthItem = 0;
constexpr std::size_t nodeDepthItem = 6;

/// The segments of one well.
class WellSegments
{
public:
  /// Nothing is known of a well with the `number` 0, or if the step lacks a part.
  WellSegments(const Results& step, std::int32_t number)
    : step_(step)
  {
    const auto [reals, links, lengths] = step.segments;
    if (number < 1 || !links || !lengths || step.header->count <= realSegmentWidthItem)
    {
      return;
    }
    const auto header = step.file->load<std::int32_t>(*step.header, 0, realSegmentWidthItem + 1);
    const auto item = [&](std::size_t index)
    { return static_cast<std::size_t>(std::clamp(header[index], 0, 1 << 15)); };
    linkWidth_ = item(segmentWidthItem);
    lengthWidth_ = item(realSegmentWidthItem);
    connectionWidth_ = item(realConnectionWidthItem);
    count_ = linkWidth_ > branchItem && lengthWidth_ > nodeDepthItem ? item(mostSegmentsItem) : 0;
    const std::size_t first = (number - 1) * count_;
    links_ = step.file->load<std::int32_t>(*links, first * linkWidth_, count_ * linkWidth_);
    lengths_ = step.file->load<double>(*lengths, first * lengthWidth_, count_ * lengthWidth_);
  }

  /// `connection` counts through those of all wells.
  std::optional<SegmentPlace> placeOf(std::int32_t segment, std::size_t connection) const
  {
    if (!holds(segment))
    {
      return std::nullopt;
    }
    std::array<double, 2> ends{};
    if (step_.segments[0] && connectionWidth_ > perforationItem + 1)
    {
      step_.file->read(
        *step_.segments[0], connection * connectionWidth_ + perforationItem, 2, ends.data());
    }
    if (!(ends[0] > 0 || ends[1] > 0))
    {
      ends.fill(lengths_[(segment - 1) * lengthWidth_ + nodeDepthItem]);
    }
    // An inflow device is a branch of its own, of a few centimetres.
    for (std::size_t hops = 0; hops < count_ && holds(link(segment, outletItem)) &&
         lengths_[(segment - 1) * lengthWidth_ + segmentLengthItem] < 1;
         ++hops)
    {
      segment = link(segment, outletItem);
    }
    const auto [from, to] = std::minmax(ends[0], ends[1]);
    return std::isfinite(ends[0] + ends[1])
      ? std::optional(SegmentPlace{ from, to, link(segment, branchItem) })
      : std::nullopt;
  }

private:
  bool holds(std::int32_t segment) const
  {
    return segment > 0 && static_cast<std::size_t>(segment) <= count_;
  }

  std::int32_t link(std::int32_t segment, std::size_t item) const
  {
    return links_[(segment - 1) * linkWidth_ + item];
  }

  const Results& step_;
  std::size_t count_ = 0;
  std::size_t linkWidth_ = 0;
  std::size_t lengthWidth_ = 0;
  std::size_t connectionWidth_ = 0;
  Buffer<std::int32_t> links_;
  Buffer<double> lengths_;
};

std::vector<Connection> connectionsOf(
  const WellRecord& record, const ReservoirModel& model, std::size_t grid)
{
  const GridSize& size = model.activeIn(grid).size();
  const CornerPointGeometry geometry = model.geometry(grid);
  std::vector<Connection> connections;
  for (auto [index, isOpen, along] : record.connections)
  {
    index.z = (index.z - 1) % static_cast<int>(size.nk()) + 1;
    const std::array<Vec3, 8> corners = cellCorners(geometry, size, index - Vec3i{ 1, 1, 1 });
    if (std::all_of(corners.begin(), corners.end(), [](Vec3 corner) { return isFinite(corner); }))
    {
      connections.push_back({ corners, index, isOpen, static_cast<int>(grid), along });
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
    wells::Well& identity = records[well].identity;
    identity.name = file.word(*names, well * item(nameWidthItem));
    // 1 produces; 2, 3 and 4 inject oil, water and gas.
    identity.type = own[typeItem] > 1 ? wells::WellType::Injector : wells::WellType::Producer;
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
    const WellSegments segments(
      step, wellWidth > segmentedNumberItem && width > segmentItem ? own[segmentedNumberItem] : 0);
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
      records[well].connections.push_back({ index, link[connectionStatusItem] > 0,
        segments.placeOf(width > segmentItem ? link[segmentItem] : 0,
          well * item(mostConnectionsItem) + (link - values.data()) / width) });
    }
  }
  return records;
}

std::vector<wells::Well> wellPaths(
  const ReservoirModel& model, const std::vector<std::vector<WellRecord>>& grids)
{
  std::vector<wells::Well> paths;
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
      const std::vector<wells::Well> branches = branchesThrough(well.identity, connections,
        headHeight(model.geometry(first.grid), model.activeIn(first.grid), first),
        grids.size() > 1);
      paths.insert(paths.end(), branches.begin(), branches.end());
    }
  }
  return paths;
}

} // namespace outcrop::reservoir::eclipse
