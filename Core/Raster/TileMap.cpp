#include "Core/Raster/TileMap.h"

namespace outcrop::raster
{

TileMap::TileMap(const Camera& view, const PixelRect& tile, Vec3 origin, double unit)
{
  const auto scaled = [&](const Affine& row, double factor, double shift)
  {
    const Affine sum = Affine{}.minus(-factor, row).minus(-shift, view.w);
    return Affine{ sum.slope * unit, sum(origin) };
  };
  const std::array<Affine, 4> rows{ scaled(
                                      view.x, view.width / 2.0, view.width / 2.0 - 0.5 - tile.left),
    scaled(view.y, view.height / 2.0, view.height / 2.0 - 0.5 - tile.bottom),
    scaled(view.z, -0.5, 0.5), scaled(view.w, 1, 0) };
  for (int lane = 0; lane < 4; ++lane)
  {
    for (int axis = 0; axis < 3; ++axis)
    {
      axes[axis][lane] = static_cast<float>(rows[lane].slope[axis]);
    }
    start[lane] = static_cast<float>(rows[lane].constant);
  }
  const Vec3 x = rows[0].slope;
  const Vec3 y = rows[1].slope;
  const Vec3 nearness = rows[2].slope;
  const Vec3 w = rows[3].slope;
  const double volume = dot(cross(x, y), nearness);
  const double away = volume > 0 ? -1 : 1;
  const auto narrow = [](Vec3 wide)
  {
    const Vec3f three = wide.as<float>();
    return Four{ three.x, three.y, three.z, 0 };
  };
  sights = { narrow(away * cross(y, w)), narrow(away * cross(w, x)), narrow(away * cross(x, y)) };
  across = { narrow(cross(y, nearness) / volume), narrow(cross(nearness, x) / volume) };
  nearnessAlong = static_cast<float>(away * volume);
  wAlong = static_cast<float>(away * dot(cross(x, y), w));
}

std::vector<PixelRect> tilesOf(const PixelRect& area)
{
  const int width = area.right - area.left;
  const int height = area.top - area.bottom;
  const int columns = (width + tileWidth - 1) / tileWidth;
  const int rows = std::max((height + tileHeight - 1) / tileHeight, std::min(height / 32, 2));
  std::vector<PixelRect> tiles;
  for (int row = 0; row < rows; ++row)
  {
    for (int column = 0; column < columns; ++column)
    {
      tiles.push_back({ area.left + width * column / columns, area.bottom + height * row / rows,
        area.left + width * (column + 1) / columns, area.bottom + height * (row + 1) / rows });
    }
  }
  return tiles;
}

} // namespace outcrop::raster
