#include "Core/Reservoir/Grid/CellVolumes.h"

#include "Core/Geometry/Angles.h"

namespace outcrop::reservoir
{
namespace
{

/// `measure(corners)` for each cell.
template <typename Measure>
Buffer<float> measureCells(
  const CornerPointGeometry& geometry, const GridSize& size, const Measure& measure)
{
  const std::size_t ni = size.ni();
  std::vector<Pillar> lines(geometry.corner ? 0 : size.pillars());
  parallelFor(lines.size(),
    [&](std::size_t index)
    {
      // The second end is kept as the slope.
      const Pillar pillar = geometry.pillar(index);
      lines[index] = { pillar.top, isFinite(pillar.slope()) ? pillar.slope() : Vec3{ 0, 0, 0 } };
    });
  Buffer<float> values(size.cells());
  forEachGridRow(size, {},
    [&](std::size_t j, std::size_t k)
    {
      Buffer<float> depths(geometry.corner ? 0 : 8 * ni);
      for (std::size_t side = 0; side < 2 && !geometry.corner; ++side)
      {
        geometry.depths(2 * k + side, 2 * j, 2, depths.data() + side * 4 * ni);
      }
      std::array<Vec3, 8> corners{};
      for (std::size_t i = 0, cell = (k * size.nj() + j) * ni; i < ni; ++i, ++cell)
      {
        for (std::size_t corner = 0; corner < 8; ++corner)
        {
          if (geometry.corner)
          {
            corners[corner] = geometry.corner(cell, static_cast<int>(corner));
            continue;
          }
          const double depth = depths[corner / 2 * 2 * ni + 2 * i + corner % 2];
          const Pillar& line = lines[(j + corner / 2 % 2) * (ni + 1) + i + corner % 2];
          corners[corner] = line.top + line.bottom * (depth - line.top.z);
          corners[corner].z = depth;
        }
        values[cell] = static_cast<float>(measure(corners));
      }
    });
  return values;
}

bool isCollapsed(const std::array<Vec3, 8>& at)
{
  return at[0].z == at[4].z && at[1].z == at[5].z && at[2].z == at[6].z && at[3].z == at[7].z;
}

/// The integral of the trilinear map's Jacobian, as three triple products of diagonals.
double trilinearVolume(const std::array<Vec3, 8>& at)
{
  return std::abs(dot(at[7] - at[1] + at[6] - at[0], cross(at[7] - at[2], at[3] - at[0])) +
           dot(at[6] - at[0], cross(at[7] - at[2] + at[5] - at[0], at[7] - at[4])) +
           dot(at[7] - at[1], cross(at[5] - at[0], at[7] - at[4] + at[3] - at[0]))) /
    12;
}

} // namespace

double hexahedronVolume(const std::array<Vec3, 8>& corners)
{
  std::array<Vec3, 8> near{};
  for (std::size_t corner = 0; corner < 8; ++corner)
  {
    near[corner] = corners[corner ^ (corner >> 1 & 1)] - corners[0];
  }
  return trilinearVolume(near);
}

Buffer<float> cellVolumes(const CornerPointGeometry& geometry, const GridSize& size, bool isRadial)
{
  return measureCells(geometry, size,
    [isRadial](const std::array<Vec3, 8>& at)
    {
      const double stretch = isRadial ? radians(1) * (at[0].x + at[1].x) / 2 : 1;
      return isCollapsed(at) ? 0 : stretch * trilinearVolume(at);
    });
}

Buffer<float> cellsWithThickness(const CornerPointGeometry& geometry, const GridSize& size)
{
  if (geometry.corner)
  {
    return measureCells(
      geometry, size, [](const std::array<Vec3, 8>& at) { return isCollapsed(at) ? 0 : 1; });
  }
  Buffer<float> values(size.cells());
  const std::size_t ni = size.ni();
  forEachGridRow(size, {},
    [&](std::size_t j, std::size_t k)
    {
      // One row of corners settles it for most cells, so the second is read only if need be.
      float* own = values.data() + (k * size.nj() + j) * ni;
      std::fill_n(own, ni, 0.0F);
      Buffer<float> depths(4 * ni);
      for (std::size_t row = 2 * j; row < 2 * j + 2 && std::count(own, own + ni, 0.0F) > 0; ++row)
      {
        geometry.depths(2 * k, row, 1, depths.data());
        geometry.depths(2 * k + 1, row, 1, depths.data() + 2 * ni);
        for (std::size_t column = 0; column < 2 * ni; ++column)
        {
          own[column / 2] = depths[column] != depths[2 * ni + column] ? 1 : own[column / 2];
        }
      }
    });
  return values;
}

} // namespace outcrop::reservoir
