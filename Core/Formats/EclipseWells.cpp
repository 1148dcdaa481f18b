#include "Core/Formats/EclipseWells.h"

#include "Core/Common/Error.h"
#include "Core/Common/Text.h"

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

} // namespace outcrop::eclipse
