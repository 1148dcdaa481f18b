#include "Core/Sections/Shapes/Refinement.h"

#include "Core/Common/Error.h"
#include "Core/Common/Text.h"

namespace outcrop::sections
{
namespace
{

/// Along the first side, and across it.
std::array<double, 2> divisions(
  const std::vector<Vec3>& points, const SimpleCell& cell, double spacing)
{
  const auto parts = [&](int from, int to)
  {
    const double size = length(points[cell.corners[to]] - points[cell.corners[from]]);
    return std::isfinite(size) ? std::max(1.0, std::ceil(size / spacing - 1e-9)) : 1;
  };
  if (cell.count == 4)
  {
    return { std::max(parts(0, 1), parts(3, 2)), std::max(parts(0, 3), parts(1, 2)) };
  }
  if (cell.count == 3)
  {
    const double most = std::max({ parts(0, 1), parts(1, 2), parts(2, 0) });
    return { most, most };
  }
  return { cell.count == 2 ? parts(0, 1) : 0, 0 };
}

void divide(const SimpleCell& cell, std::uint32_t along, std::uint32_t across, Refinement& result)
{
  const bool isTriangle = cell.count == 3;
  std::uint32_t below = 0;
  for (std::uint32_t row = 0; row <= across; ++row)
  {
    const auto start = static_cast<std::uint32_t>(result.points.size());
    const std::uint32_t last = isTriangle ? along - row : along;
    for (std::uint32_t column = 0; column <= last; ++column)
    {
      const double u = column / std::max<double>(along, 1);
      const double v = row / std::max<double>(across, 1);
      const std::array weights = isTriangle
        ? std::array{ 1 - u - v, u, v, 0.0 }
        : std::array{ (1 - u) * (1 - v), u * (1 - v), u * v, (1 - u) * v };
      for (std::uint32_t corner = 0; corner < cell.count; ++corner)
      {
        result.points.weights.push_back({ cell.corners[corner], weights[corner] });
      }
      result.points.starts.push_back(result.points.weights.size());

      const std::uint32_t here = start + column;
      const std::uint32_t under = below + column;
      if (cell.count == 1 || (cell.count == 2 && column > 0))
      {
        result.cells.push_back({ { here + 1 - cell.count, here }, cell.count, cell.parent });
      }
      if (row > 0 && column > 0)
      {
        result.cells.push_back({ isTriangle ? std::array{ under, here, here - 1, 0U }
                                            : std::array{ under - 1, under, here, here - 1 },
          cell.count, cell.parent });
      }
      if (row > 0 && isTriangle)
      {
        result.cells.push_back({ { under, under + 1, here }, 3, cell.parent });
      }
    }
    below = start;
  }
}

} // namespace

Refinement refine(const std::vector<Vec3>& points, const std::vector<SimpleCell>& cells,
  double spacing, const Progress& progress)
{
  double count = 0;
  for (const SimpleCell& cell : cells)
  {
    const auto [along, across] = divisions(points, cell, spacing);
    count += (along + 1) * (across + 1);
  }
  const std::string what = text("A spacing of ", spacing, " gives about ", count, " points");
  if (count > 2e9)
  {
    throw Error(what + ", which is too many. Choose a larger one.");
  }
  // With room for the points, the cells and some arrays that are made of them.
  requireMemory(static_cast<std::uint64_t>(count * 256), what + ", and the section");

  Refinement result;
  for (std::size_t index = 0; index < cells.size(); ++index)
  {
    if (index % 256 == 0)
    {
      progress.report(static_cast<double>(result.points.size()) / count);
    }
    const auto [along, across] = divisions(points, cells[index], spacing);
    divide(
      cells[index], static_cast<std::uint32_t>(along), static_cast<std::uint32_t>(across), result);
  }
  return result;
}

} // namespace outcrop::sections
