#include "Core/Reservoir/Analysis/ReservoirMap.h"

#include "Core/Common/Error.h"
#include "Core/Common/Parallel.h"
#include "Core/Common/Text.h"

#include <cmath>

namespace outcrop::reservoir
{
namespace
{

/// Parts of the cells that are tallied side by side, each on a map of its own.
constexpr std::size_t mapParts = 4;

std::array<Vec3, 8> cornerPoints(const HexCells& cells, std::size_t cell)
{
  const std::array<std::uint32_t, 8> ids = cells.corners(cell);
  std::array<Vec3, 8> corners{};
  std::transform(
    ids.begin(), ids.end(), corners.begin(), [&](std::uint32_t id) { return cells.point(id); });
  return corners;
}

/// Halfway between a cell's corners on one pillar, at z = 0.
Vec3 middleOfPillar(const std::array<Vec3, 8>& corners, int pillar)
{
  const Vec3 sum = corners[pillar] + corners[pillar + 4];
  return { sum.x / 2, sum.y / 2, 0 };
}

/// Calls visit(cell, place) for the cells that are not hidden.
template <typename Visit>
void forEachHexahedron(
  const HexCells& cells, std::size_t begin, std::size_t end, const Visit& visit)
{
  std::array<CellPlace, 256> places{};
  for (std::size_t first = begin; first < end; first += places.size())
  {
    const std::size_t count = std::min(places.size(), end - first);
    cells.places(first, first + count, places.data());
    for (std::size_t index = 0; index < count; ++index)
    {
      if (places[index].grid >= 0)
      {
        visit(first + index, places[index]);
      }
    }
  }
}

/// The part of the unit square that lies below an edge; negative if that runs to the left.
double areaBelow(Vec3 from, Vec3 to)
{
  const double start = std::clamp(from.x, 0.0, 1.0);
  const double end = std::clamp(to.x, 0.0, 1.0);
  if (start == end)
  {
    return 0;
  }
  const double slope = (to.y - from.y) / (to.x - from.x);
  const double first = from.y + slope * (start - from.x);
  const double last = from.y + slope * (end - from.x);
  const auto integral = [](double y) { return y < 0 ? 0 : (y < 1 ? y * y / 2 : y - 0.5); };
  return (end - start) *
    (std::abs(last - first) < 1e-6 ? std::clamp((first + last) / 2, 0.0, 1.0)
                                   : (integral(last) - integral(first)) / (last - first));
}

/// Calls visit(i, j, area) for each unit square that a quadrilateral overlaps.
template <typename Visit>
void forEachOverlap(const std::array<Vec3, 4>& outline, const Visit& visit)
{
  Box box;
  std::for_each(outline.begin(), outline.end(), [&](Vec3 corner) { box.add(corner); });
  const Vec3i low = box.low.as<int>();
  const Vec3i high = box.high.as<int>();
  for (int j = low.y; j <= high.y; ++j)
  {
    for (int i = low.x; i <= high.x; ++i)
    {
      const Vec3 origin = Vec3i{ i, j, 0 }.as<double>();
      double area = 0;
      for (std::size_t edge = 0; edge < 4; ++edge)
      {
        area += areaBelow(outline[edge] - origin, outline[(edge + 1) % 4] - origin);
      }
      if (std::abs(area) > 1e-9)
      {
        visit(i, j, std::abs(area));
      }
    }
  }
}

} // namespace

MapExtent mapExtentOf(const HexCells& cells, const Progress& progress)
{
  std::vector<MapExtent> parts(chunkCount(cells.count()));
  const auto measure = [&](std::size_t chunk, std::size_t begin, std::size_t end)
  {
    MapExtent own;
    forEachHexahedron(cells, begin, end,
      [&](std::size_t cell, const CellPlace& place)
      {
        own.places.add(
          Vector3<std::int64_t>{ place.index.x, place.index.y, place.grid }.as<double>());
        for (const Vec3 corner : cornerPoints(cells, cell))
        {
          if (!std::isfinite(corner.x + corner.y + corner.z))
          {
            throw Error(text("Cell ", cell, " has a corner that is not finite."));
          }
          own.corners.add(corner);
        }
      });
    parts[chunk] = own;
  };
  parallelChunks(cells.count(), measure, progress);
  MapExtent all;
  for (const MapExtent& part : parts)
  {
    all.places.add(part.places);
    all.corners.add(part.corners);
  }
  return all;
}

ReservoirMap::ReservoirMap(const MapExtent& extent, double spacing, MapRule rule)
  : extent_(extent)
  , spacing_(spacing)
  , rule_(rule)
  , origin_(extent.places.low)
{
  Vec3 tiles = extent.places.size();
  if (spacing > 0)
  {
    // At multiples of the spacing, so that the maps of other cells fit this one.
    origin_ = Vec3{ std::floor(extent.corners.low.x / spacing),
      std::floor(extent.corners.low.y / spacing), 0 } *
      spacing;
    tiles = (extent.corners.high - origin_) / spacing;
  }
  const double row = std::floor(tiles.x) + 3;
  const double nodes = row * (std::floor(tiles.y) + 3);
  if (!(nodes < 1e9))
  {
    throw Error(
      text("The map would have ", nodes, " tiles. Choose a raster with a wider spacing."));
  }
  requireMemory(
    static_cast<std::uint64_t>(nodes) * ((mapParts + 1) * sizeof(Tally) + 2 * sizeof(MapTile)),
    "The map");
  nodesInRow_ = static_cast<std::size_t>(row);
  tallies_.resize(static_cast<std::size_t>(nodes));
}

void ReservoirMap::addShare(double value, double weight, double share, Tally& tally) const
{
  tally.cells += 1;
  if (!std::isnan(value) || rule_ == MapRule::SumPerArea)
  {
    const double part = rule_ == MapRule::Mean ? share * weight : share;
    tally.sum += part * value;
    tally.weight += part;
    tally.least = std::min(tally.least, value);
    tally.most = std::max(tally.most, value);
  }
}

std::size_t ReservoirMap::nodeOfColumn(Vec3i place) const
{
  return static_cast<std::size_t>(place.y - static_cast<int>(origin_.y)) * nodesInRow_ +
    static_cast<std::size_t>(place.x - static_cast<int>(origin_.x));
}

void ReservoirMap::addToSquares(const std::array<Vec3, 8>& corners, double value, double weight,
  std::vector<Tally>& tallies) const
{
  const auto at = [&](int i, int j) -> Tally& { return tallies[j * nodesInRow_ + i]; };
  std::array outline{ middleOfPillar(corners, 0), middleOfPillar(corners, 1),
    middleOfPillar(corners, 3), middleOfPillar(corners, 2) };
  for (Vec3& corner : outline)
  {
    corner = (corner - origin_) / spacing_;
  }
  double whole = 0;
  forEachOverlap(outline, [&](int /*i*/, int /*j*/, double area) { whole += area; });
  forEachOverlap(
    outline, [&](int i, int j, double area) { addShare(value, weight, area / whole, at(i, j)); });
  if (whole == 0)
  {
    addShare(value, weight, 1, at(static_cast<int>(outline[0].x), static_cast<int>(outline[0].y)));
  }
}

template <typename Add>
void ReservoirMap::addEach(
  const HexCells& cells, const Buffer<float>& counted, const Progress& progress, const Add& add)
{
  std::vector<std::vector<Tally>> parts(mapParts);
  const auto addPart = [&](std::size_t part)
  {
    parts[part].resize(tallies_.size());
    forEachHexahedron(cells, cells.count() * part / mapParts, cells.count() * (part + 1) / mapParts,
      [&](std::size_t cell, const CellPlace& place)
      {
        if (!std::isnan(counted[cell]))
        {
          add(cell, place.index, parts[part]);
        }
      });
  };
  parallelTasks(mapParts, addPart, progress);
  for (const std::vector<Tally>& part : parts)
  {
    merge(part);
  }
}

void ReservoirMap::addPillars(
  const HexCells& cells, const Buffer<float>& counted, const Progress& progress)
{
  addEach(cells, counted, progress,
    [&](std::size_t cell, Vec3i place, std::vector<Tally>& tallies)
    {
      const std::array<Vec3, 8> corners = cornerPoints(cells, cell);
      for (int pillar = 0; pillar < 4; ++pillar)
      {
        tallies[nodeOfColumn(place + Vec3i{ pillar % 2, pillar / 2, 0 })].node +=
          middleOfPillar(corners, pillar) + Vec3{ 0, 0, 1 };
      }
    });
}

void ReservoirMap::add(const HexCells& cells, const Buffer<float>& values,
  const Buffer<float>& weights, const Progress& progress)
{
  const auto depthOf = [&](std::size_t cell)
  {
    const std::array<Vec3, 8> corners = cornerPoints(cells, cell);
    const auto depth = [&](int first) {
      return -(corners[first] + corners[first + 1] + corners[first + 2] + corners[first + 3]).z / 4;
    };
    return rule_ == MapRule::Top ? std::min(depth(0), depth(4)) : std::max(depth(0), depth(4));
  };
  addEach(cells, weights, progress,
    [&](std::size_t cell, Vec3i place, std::vector<Tally>& tallies)
    {
      const double value =
        rule_ == MapRule::Top || rule_ == MapRule::Base ? depthOf(cell) : values[cell];
      spacing_ > 0 ? addToSquares(cornerPoints(cells, cell), value, weights[cell], tallies)
                   : addShare(value, weights[cell], 1, tallies[nodeOfColumn(place)]);
    });
}

void ReservoirMap::merge(const std::vector<Tally>& others)
{
  std::transform(others.begin(), others.end(), tallies_.begin(), tallies_.begin(),
    [](const Tally& a, const Tally& b)
    {
      return Tally{ a.sum + b.sum, a.weight + b.weight, std::min(a.least, b.least),
        std::max(a.most, b.most), a.cells + b.cells, a.node + b.node };
    });
}

double ReservoirMap::valueOf(const Tally& tally, double area) const
{
  if (tally.weight == 0)
  {
    return NAN;
  }
  switch (rule_)
  {
    case MapRule::SumPerArea:
      return area > 0 ? tally.sum / area : NAN;
    case MapRule::Sum:
      return tally.sum;
    case MapRule::Mean:
      return tally.sum / tally.weight;
    case MapRule::Minimum:
    case MapRule::Top:
      return tally.least;
    default:
      return tally.most;
  }
}

std::vector<MapTile> ReservoirMap::tiles() const
{
  const auto placeOf = [&](std::size_t node) {
    return Vector3<std::size_t>{ node % nodesInRow_, node / nodesInRow_, 0 }.as<double>();
  };
  const auto pointOf = [&](std::size_t node)
  {
    Vec3 point = spacing_ > 0 ? origin_ + placeOf(node) * spacing_
                              : tallies_[node].node / tallies_[node].node.z;
    point.z = extent_.corners.high.z;
    return point;
  };
  std::vector<MapTile> all;
  for (std::size_t first = 0; first < tallies_.size(); ++first)
  {
    if (tallies_[first].cells == 0)
    {
      continue;
    }
    MapTile& tile = all.emplace_back();
    tile.nodes = { first, first + 1, first + nodesInRow_ + 1, first + nodesInRow_ };
    std::transform(tile.nodes.begin(), tile.nodes.end(), tile.corners.begin(), pointOf);
    const double area =
      cross(tile.corners[2] - tile.corners[0], tile.corners[3] - tile.corners[1]).z / 2;
    if (area < 0)
    {
      std::swap(tile.nodes[1], tile.nodes[3]);
      std::swap(tile.corners[1], tile.corners[3]);
    }
    const Vec3 place = placeOf(first) + (spacing_ > 0 ? Vec3{ 1, 1, 0 } : origin_);
    tile.i = static_cast<int>(place.x);
    tile.j = static_cast<int>(place.y);
    tile.value = valueOf(tallies_[first], std::abs(area));
  }
  return all;
}

} // namespace outcrop::reservoir
