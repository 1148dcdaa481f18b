#include "Core/Progressive/Simplify/Welding.h"

#include "Core/Common/Error.h"
#include "Core/Common/Grouping.h"
#include "Core/Common/Text.h"

#include <tuple>

namespace outcrop::progressive
{
namespace
{

/// Ten bits, with two zeros after each.
std::uint32_t spread(std::uint32_t bits)
{
  bits = (bits | bits << 16) & 0x030000FFU;
  bits = (bits | bits << 8) & 0x0300F00FU;
  bits = (bits | bits << 4) & 0x030C30C3U;
  return (bits | bits << 2) & 0x09249249U;
}

Buffer<std::uint8_t> usedPoints(const TriangleSoup& soup)
{
  Buffer<std::uint8_t> isUsed(soup.points.size(), 0);
  for (const TriangleIds& triangle : soup.triangles)
  {
    for (const std::uint32_t point : triangle)
    {
      if (point >= isUsed.size())
      {
        throw Error(
          text("A cell has point ", point, ", but there are only ", grouped(isUsed.size()), "."));
      }
      isUsed[point] = 1;
    }
  }
  return isUsed;
}

} // namespace

Sites weldPoints(const TriangleSoup& soup, const Progress& progress)
{
  const Buffer<Vec3>& points = soup.points;
  Sites sites;
  Buffer<std::uint8_t> isUsed = usedPoints(soup);
  for (std::size_t point = 0; point < points.size(); ++point)
  {
    isUsed[point] = isUsed[point] && isFinite(points[point]);
    if (isUsed[point])
    {
      sites.bounds.add(points[point]);
    }
  }
  const double side = sites.bounds.empty() ? 0 : largest(sites.bounds.size());
  if (!(side < 1e30) || (side > 0 && side < 1e-30))
  {
    throw Error(text("It is ", side, " across. Scale it to between 1e-30 and 1e30."));
  }

  Buffer<std::uint32_t> keys(points.size());
  const double scale = side > 0 ? 1023 / side : 0;
  parallelFor(points.size(),
    [&](std::size_t point)
    {
      if (isUsed[point])
      {
        const auto cell = ((points[point] - sites.bounds.low) * scale).as<std::uint32_t>();
        keys[point] = spread(cell.x) | spread(cell.y) << 1 | spread(cell.z) << 2;
      }
    });
  const int shift = points.size() < 1 << 14 ? 24 : 15;
  Groups groups = groupItems(
    points.size(), std::size_t{ 1 } << (30 - shift),
    [&](std::size_t point, const auto& add)
    {
      if (isUsed[point])
      {
        add(keys[point] >> shift);
      }
    },
    progress.part(0, 0.4));

  Buffer<std::uint8_t> isRepeat(groups.items.size());
  constexpr std::size_t groupsInTask = 64;
  parallelTasks((groups.starts.size() - 1) / groupsInTask,
    [&](std::size_t task)
    {
      std::vector<std::uint64_t> order;
      for (std::size_t group = task * groupsInTask; group < (task + 1) * groupsInTask; ++group)
      {
        const std::size_t start = groups.starts[group];
        order.resize(groups.size(group));
        for (std::size_t item = 0; item < order.size(); ++item)
        {
          const std::uint32_t point = groups.items[start + item];
          order[item] = std::uint64_t{ keys[point] } << 32 | point;
        }
        const auto at = [&](std::uint64_t entry) { return points[entry & UINT32_MAX]; };
        std::sort(order.begin(), order.end(),
          [&](std::uint64_t a, std::uint64_t b)
          {
            return (a ^ b) >> 32 != 0 ? a < b
                                      : std::make_tuple(at(a).x, at(a).y, at(a).z, a) <
                std::make_tuple(at(b).x, at(b).y, at(b).z, b);
          });
        for (std::size_t item = 0; item < order.size(); ++item)
        {
          groups.items[start + item] = static_cast<std::uint32_t>(order[item]);
          isRepeat[start + item] = item > 0 && (order[item] ^ order[item - 1]) >> 32 == 0 &&
            at(order[item]) == at(order[item - 1]);
        }
      }
    },
    progress.part(0.4, 1));

  sites.ofPoint = std::move(keys);
  std::fill(sites.ofPoint.begin(), sites.ofPoint.end(), noIndex);
  sites.points.reserve(groups.items.size());
  for (std::size_t item = 0; item < groups.items.size(); ++item)
  {
    if (!isRepeat[item])
    {
      sites.points.push_back(groups.items[item]);
    }
    sites.ofPoint[groups.items[item]] = static_cast<std::uint32_t>(sites.points.size() - 1);
  }
  sites.hasRepeats = sites.points.size() < groups.items.size();
  return sites;
}

} // namespace outcrop::progressive
