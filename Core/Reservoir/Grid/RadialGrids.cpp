#include "Core/Reservoir/Grid/RadialGrids.h"

#include "Core/Geometry/Angles.h"
#include "Core/Geometry/Box.h"
#include "Core/Reservoir/Grid/CellVolumes.h"

#include <memory>

namespace outcrop::reservoir
{
namespace
{

using CornerList = Buffer<std::array<Vec3, 8>>;

/// With z as minus the depth.
CornerList listCorners(const CornerPointGeometry& geometry, const GridSize& size)
{
  requireMemory(size.cells() * sizeof(CornerList::value_type), geometry.source + ": a radial grid");
  CornerList cells(size.cells());
  parallelFor(cells.size(),
    [&](std::size_t cell) { cells[cell] = cellCorners(geometry, size, size.cellAt(cell)); });
  return cells;
}

CornerPointGeometry geometryOfList(
  const CornerPointGeometry& polar, const GridSize& size, CornerList cells)
{
  CornerPointGeometry geometry;
  geometry.source = polar.source;
  geometry.volumes = std::make_shared<Buffer<float>>(cellVolumes(polar, size, true));
  geometry.corner = [list = std::make_shared<CornerList>(std::move(cells))](
                      std::size_t cell, int corner) {
    return (*list)[cell][corner] * Vec3{ 1, 1, -1 };
  };
  return geometry;
}

double widestSector(const CornerList& cells)
{
  double widest = 0;
  for (const auto& corners : cells)
  {
    widest = std::max(widest, std::abs(corners[2].y - corners[0].y));
  }
  return widest;
}

constexpr double wideSector = 179;

/// The point of a cell at two natural coordinates and a height.
Vec3 pointAtHeight(const std::array<Vec3, 8>& corners, double u, double v, double z)
{
  const auto onFace = [&](const Vec3* p)
  { return (p[0] * (1 - u) + p[1] * u) * (1 - v) + (p[2] * (1 - u) + p[3] * u) * v; };
  const Vec3 top = onFace(corners.data());
  const Vec3 down = onFace(corners.data() + 4) - top;
  const Vec3 point = top + down * (down.z != 0 ? std::clamp((z - top.z) / down.z, 0.0, 1.0) : 0);
  // Rounded, so that two hosts give the same point on the face between them.
  const auto rounded = [](double value) { return std::round(value * 65536) / 65536; };
  return { rounded(point.x), rounded(point.y), z };
}

} // namespace

bool hasWideSectors(const CornerPointGeometry& polar, const GridSize& size)
{
  return widestSector(listCorners(polar, size)) > wideSector;
}

CornerPointGeometry aroundOrigin(
  const CornerPointGeometry& polar, const GridSize& size, std::vector<std::string>& warnings)
{
  CornerList cells = listCorners(polar, size);
  const double widest = widestSector(cells);
  const double scale = widest > wideSector ? 90 / widest : 1;
  if (scale != 1)
  {
    warnings.push_back(polar.source +
      ": the radial grid has sectors of half a turn or more, which no hexahedron can show. All "
      "are narrowed until the widest is a quarter turn.");
  }
  for (auto& corners : cells)
  {
    for (Vec3& corner : corners)
    {
      const double angle = radians(corner.y * scale);
      corner = { corner.x * std::cos(angle), corner.x * std::sin(angle), corner.z };
    }
  }
  return geometryOfList(polar, size, std::move(cells));
}

CornerPointGeometry withinHosts(const CornerPointGeometry& polar, const GridSize& size,
  const LocalGrid& local, const CornerPointGeometry& parent, const GridSize& parentSize)
{
  Box3<int> block;
  for (const std::int32_t host : local.hosts)
  {
    if (host >= 0)
    {
      block.add(parentSize.cellAt(host));
    }
  }
  const Vec3 columns = (block.size() + Vec3i{ 1, 1, 1 }).as<double>();
  const std::array<Vec3, 8> first = cellCorners(parent, parentSize, block.low);
  const std::array<Vec3, 8> last = cellCorners(parent, parentSize, block.high);
  const auto halfWidth = [&](int axis)
  {
    const int far = 1 << axis;
    return (length(first[far] - first[0]) + length(last[far] - last[0])) * columns[axis] / 4;
  };
  // In a single column, the four sectors face its four sides.
  const bool isSingle = columns.x == 1 && columns.y == 1;

  CornerList cells = listCorners(polar, size);
  for (std::size_t cell = 0; cell < cells.size(); ++cell)
  {
    if (local.hosts[cell] < 0)
    {
      cells[cell].fill({ NAN, NAN, NAN });
      continue;
    }
    const Vec3i host = parentSize.cellAt(local.hosts[cell]);
    const std::array<Vec3, 8> hostCorners = cellCorners(parent, parentSize, host);
    for (int corner = 0; corner < 8; ++corner)
    {
      Vec3& point = cells[cell][corner];
      // Angles run from the I axis away from J.
      const double angle = radians(point.y - (isSingle ? 45 : 0));
      const Vec3 way{ std::cos(angle), -std::sin(angle), 0 };
      Vec3 offset = way * point.x / Vec3{ halfWidth(0), halfWidth(1), 1 };
      if (corner % 2 == 1 && cell % size.ni() == size.ni() - 1)
      {
        offset = way / largest(absolute(way));
      }
      offset = offset / std::max(1.0, largest(absolute(offset)));
      const Vec3 at = (offset + Vec3{ 1, 1, 0 }) / 2 * columns - (host - block.low).as<double>();
      point = pointAtHeight(hostCorners, at.x, at.y, point.z);
    }
  }
  return geometryOfList(polar, size, std::move(cells));
}

} // namespace outcrop::reservoir
