#include "Core/Reservoir/Grid/CornerPointGeometry.h"

#include <vector>

namespace outcrop::reservoir
{

std::function<Pillar(std::size_t)> pillarsIn(std::shared_ptr<const Buffer<double>> ends)
{
  return [ends = std::move(ends)](std::size_t index)
  {
    const double* own = ends->data() + 6 * index;
    return Pillar{ { own[0], own[1], own[2] }, { own[3], own[4], own[5] } };
  };
}

std::array<Vec3, 8> cellCorners(
  const CornerPointGeometry& geometry, const GridSize& size, Vec3i cell)
{
  std::array<Vec3, 8> corners{};
  if (geometry.corner)
  {
    for (int corner = 0; corner < 8; ++corner)
    {
      corners[corner] = geometry.corner(size.indexOf(cell), corner) * Vec3{ 1, 1, -1 };
    }
    return corners;
  }
  const auto [i, j, k] = cell.as<std::size_t>();
  Buffer<float> depths(4 * size.ni());
  for (std::size_t corner = 0; corner < 8; ++corner)
  {
    if (corner % 4 == 0)
    {
      geometry.depths(2 * k + corner / 4, 2 * j, 2, depths.data());
    }
    const std::size_t row = corner / 2 % 2;
    const double depth = depths[2 * (row * size.ni() + i) + corner % 2];
    const Pillar pillar = geometry.pillar((j + row) * (size.ni() + 1) + i + corner % 2);
    const Vec3 slope = pillar.slope();
    corners[corner] = isFinite(slope) ? pillar.top + slope * (depth - pillar.top.z) : pillar.top;
    corners[corner].z = 0 - depth;
  }
  return corners;
}

CornerPointGeometry onMap(CornerPointGeometry geometry, const MapAxes& axes)
{
  if (geometry.corner)
  {
    geometry.corner = [own = geometry.corner, axes](std::size_t cell, int corner)
    { return axes.toMap(own(cell, corner)); };
  }
  else
  {
    geometry.pillar = [own = geometry.pillar, axes](std::size_t index)
    {
      const Pillar pillar = own(index);
      return Pillar{ axes.toMap(pillar.top), axes.toMap(pillar.bottom) };
    };
  }
  return geometry;
}

ActiveCells cellsWithShape(const CornerPointGeometry& geometry, const GridSize& size)
{
  const std::size_t ni = size.ni();
  Buffer<std::uint8_t> isUpright(geometry.corner ? 0 : size.pillars());
  parallelFor(isUpright.size(),
    [&](std::size_t index)
    {
      const Pillar pillar = geometry.pillar(index);
      isUpright[index] = isFinite(pillar.top) && isFinite(pillar.slope());
    });
  Buffer<std::uint8_t> flags(size.cells(), 1);
  forEachGridRow(size, {},
    [&](std::size_t j, std::size_t k)
    {
      const std::size_t first = (k * size.nj() + j) * ni;
      Buffer<float> depths(4 * ni);
      for (int corner = 0; corner < 8; ++corner)
      {
        if (!geometry.corner && corner % 4 == 0)
        {
          geometry.depths(2 * k + corner / 4, 2 * j, 2, depths.data());
        }
        const std::size_t row = corner / 2 % 2;
        for (std::size_t i = 0; i < ni; ++i)
        {
          const bool isThere = geometry.corner
            ? isFinite(geometry.corner(first + i, corner))
            : isUpright[(j + row) * (ni + 1) + i + corner % 2] != 0 &&
              std::isfinite(depths[2 * (row * ni + i) + corner % 2]);
          flags[first + i] &= isThere ? 1 : 0;
        }
      }
    });
  return { size, std::move(flags) };
}

} // namespace outcrop::reservoir
