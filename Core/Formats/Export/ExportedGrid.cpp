#include "Core/Formats/Export/ExportedGrid.h"

#include "Core/Common/Error.h"
#include "Core/Common/Text.h"

namespace outcrop::reservoir
{
namespace
{

/// Calls visit(cell, place) for those that are not left out, in order.
template <typename Visit>
void forEachPlace(const HexCells& cells, const Progress& progress, const Visit& visit)
{
  Buffer<CellPlace> places(chunkSize);
  for (std::size_t first = 0; first < cells.count(); first += chunkSize)
  {
    progress.report(static_cast<double>(first) / static_cast<double>(cells.count()));
    const std::size_t count = std::min(chunkSize, cells.count() - first);
    cells.places(first, first + count, places.data());
    for (std::size_t cell = 0; cell < count; ++cell)
    {
      if (places[cell].grid >= 0)
      {
        visit(static_cast<std::uint32_t>(first + cell), places[cell]);
      }
    }
  }
}

Box3<int> exportedBox(const HexCells& cells, std::optional<Vec3i> whole, const Progress& progress)
{
  Box3<int> box;
  std::optional<std::int64_t> grid;
  forEachPlace(cells, progress,
    [&](std::uint32_t /*cell*/, const CellPlace& place)
    {
      // The upper half is the number of the block.
      if (const std::int64_t own = place.grid & UINT32_MAX;
          std::exchange(grid, own).value_or(own) != own)
      {
        throw Error(
          "Its cells are of several grids, and a file holds one. Turn Use Local Grids off "
          "in the reader, or choose one with a condition such as Grid == 1.");
      }
      box.add(place.index);
    });
  if (box.empty() || smallest(box.low) < 0)
  {
    throw Error(box.empty() ? "It has no cells." : "A cell has a negative I, J or K.");
  }
  if (whole)
  {
    box.add(Vec3i{ 1, 1, 1 });
    box.add(*grid == 0 ? *whole : box.high);
  }
  return box;
}

GridSize sizeOfBox(const Box3<int>& box)
{
  const Vec3i counts = min(box.size(), Vec3i{ 1, 1, 1 } * (INT32_MAX - 1)) + Vec3i{ 1, 1, 1 };
  return { counts.x, counts.y, counts.z };
}

} // namespace

ExportedGrid::ExportedGrid(const HexCells& cells, const Buffer<std::uint8_t>& isInactive,
  std::optional<Vec3i> whole, const Progress& progress)
  : box_(exportedBox(cells, whole, progress.part(0, 0.1)))
  , size_(sizeOfBox(box_))
{
  requireMemory(size_.cells() * 48, "A grid of " + size_.text() + " cells");
  placeCells(cells, progress.part(0.1, 0.2));
  takeShapes(cells, progress.part(0.2, 1));
  fillDepths();
  parallelFor(isInactive.empty() ? 0 : cells_.size(),
    [&](std::size_t place)
    { cells_[place] = cells_[place] >= 0 && isInactive[cells_[place]] != 0 ? -1 : cells_[place]; });
}

std::size_t ExportedGrid::cornerOf(Vec3i cell, int corner) const
{
  const Vector3<std::size_t> at =
    (cell * 2 + Vec3i{ corner & 1, corner >> 1 & 1, corner >> 2 }).as<std::size_t>();
  return (at.z * 2 * size_.nj() + at.y) * 2 * size_.ni() + at.x;
}

Vec3 ExportedGrid::origin() const
{
  const Vec3 middle = pillars_[size_.nj() / 2 * (size_.ni() + 1) + size_.ni() / 2].top;
  return { std::trunc(middle.x / 1000) * 1000, std::trunc(middle.y / 1000) * 1000, 0 };
}

void ExportedGrid::placeCells(const HexCells& cells, const Progress& progress)
{
  cells_.assign(size_.cells(), -1);
  forEachPlace(cells, progress,
    [&](std::uint32_t cell, const CellPlace& place)
    {
      const auto number = static_cast<std::int32_t>(cell);
      if (std::exchange(cells_[size_.indexOf(place.index - box_.low)], number) >= 0)
      {
        throw Error(text(
          "It has the cell ", place.index.x, ", ", place.index.y, ", ", place.index.z, " twice."));
      }
    });
}

void ExportedGrid::takeShapes(const HexCells& cells, const Progress& progress)
{
  // Which way z goes within the cells, which way along K, and whether it is mostly above 0.
  double upwards = 0;
  double alongK = 0;
  double height = 0;
  const std::size_t layer = size_.ni() * size_.nj();
  for (std::size_t place = 0; place < cells_.size(); ++place)
  {
    if (cells_[place] >= 0)
    {
      const std::array<std::uint32_t, 8> ids = cells.corners(cells_[place]);
      const double z = cells.point(ids[0]).z;
      upwards += cells.point(ids[4]).z - z;
      height += z;
      const bool hasNext = place + layer < cells_.size() && cells_[place + layer] >= 0;
      alongK += hasNext ? cells.point(cells.corners(cells_[place + layer])[0]).z - z : 0;
    }
  }
  // The reader's Depth Positive makes z the depth.
  const Vec3 signs{ 1, 1, alongK > 0 && height > 0 ? 1.0 : -1.0 };
  const int turned = (upwards > 0) == (alongK > 0) ? 0 : 4;

  const auto forEachCorner = [&](const Progress& part, const auto& visit)
  {
    forEachPlace(cells, part,
      [&](std::uint32_t cell, const CellPlace& place)
      {
        const Vec3i at = place.index - box_.low;
        const std::array<std::uint32_t, 8> ids = cells.corners(cell);
        for (int corner = 0; corner < 8; ++corner)
        {
          visit(at, corner, (at.y + (corner >> 1 & 1)) * (size_.ni() + 1) + at.x + (corner & 1),
            cells.point(ids[corner ^ turned]) * signs);
        }
      });
  };
  depths_.assign(8 * size_.cells(), NAN);
  pillars_.resize(size_.pillars());
  std::vector<bool> isKnown(pillars_.size());
  forEachCorner(progress.part(0, 0.5),
    [&](Vec3i cell, int corner, std::size_t pillar, Vec3 point)
    {
      depths_[cornerOf(cell, corner)] = static_cast<float>(point.z);
      Pillar& own = pillars_[pillar];
      own.top = !isKnown[pillar] || point.z < own.top.z ? point : own.top;
      own.bottom = !isKnown[pillar] || point.z > own.bottom.z ? point : own.bottom;
      isKnown[pillar] = true;
    });
  forEachCorner(progress.part(0.5, 1),
    [&](Vec3i cell, int /*corner*/, std::size_t pillar, Vec3 point)
    {
      const Pillar& own = pillars_[pillar];
      const Pillar& next =
        pillars_[pillar + (pillar % (size_.ni() + 1) == static_cast<std::size_t>(cell.x) ? 1 : -1)];
      const double apart = length(own.top + own.slope() * (point.z - own.top.z) - point);
      if (!(apart <= 1e-3 * length(next.top - own.top) + 2e-7 * largest(absolute(point))))
      {
        cell += box_.low;
        throw Error(text("A corner of the cell ", cell.x, ", ", cell.y, ", ", cell.z, " is ", apart,
          " off the straight line through those above and below it, so it has no pillars."));
      }
    });
  fillPillars(isKnown);
}

void ExportedGrid::fillPillars(const std::vector<bool>& isKnown)
{
  const std::array<std::size_t, 2> strides{ 1, size_.ni() + 1 };
  const auto hasNext = [&](std::size_t pillar, int axis)
  { return axis == 0 ? pillar % strides[1] < size_.ni() : pillar / strides[1] < size_.nj(); };
  std::array<Vec3, 2> steps{};
  std::array<double, 2> counts{};
  std::vector<std::size_t> queue;
  for (std::size_t pillar = 0; pillar < pillars_.size(); ++pillar)
  {
    if (!isKnown[pillar])
    {
      continue;
    }
    queue.push_back(pillar);
    // Single precision would tilt a short pillar, and one without a length has no direction.
    Pillar& own = pillars_[pillar];
    const Vec3 slope = own.bottom.z > own.top.z ? own.slope() : Vec3{ 0, 0, 1 };
    own = { own.top + slope * (std::floor(own.top.z - 1) - own.top.z),
      own.top + slope * (std::ceil(own.bottom.z + 1) - own.top.z) };
    for (int axis = 0; axis < 2; ++axis)
    {
      if (hasNext(pillar, axis) && isKnown[pillar + strides[axis]])
      {
        steps[axis] += (pillars_[pillar + strides[axis]].top - own.top) * Vec3{ 1, 1, 0 };
        ++counts[axis];
      }
    }
  }
  // The others go on from the nearest, at the usual spacing.
  std::vector<bool> isPlaced = isKnown;
  for (std::size_t next = 0; next < queue.size(); ++next)
  {
    const std::size_t pillar = queue[next];
    for (int side = 0; side < 4; ++side)
    {
      const int axis = side / 2;
      const bool goesBack = side % 2 == 1;
      const std::size_t other = goesBack ? pillar - strides[axis] : pillar + strides[axis];
      if (other < pillars_.size() && hasNext(goesBack ? other : pillar, axis) && !isPlaced[other])
      {
        const Vec3 step = steps[axis] / (goesBack ? -counts[axis] : counts[axis]);
        pillars_[other] = { pillars_[pillar].top + step, pillars_[pillar].bottom + step };
        isPlaced[other] = true;
        queue.push_back(other);
      }
    }
  }
}

void ExportedGrid::fillDepths()
{
  // Inactive cells share the gap between active ones, so that a simulator sees no pinch-out there.
  const std::size_t surface = 4 * size_.ni() * size_.nj();
  const std::size_t surfaces = 2 * size_.nk();
  parallelFor(surface,
    [&](std::size_t corner)
    {
      const auto depth = [&](std::size_t index) -> float&
      { return depths_[index * surface + corner]; };
      const std::size_t pillar = (corner / (2 * size_.ni()) + 1) / 2 * (size_.ni() + 1) +
        (corner % (2 * size_.ni()) + 1) / 2;
      for (std::size_t first = 0, end = 0; first < surfaces; first = end + 2)
      {
        for (end = first; end < surfaces && std::isnan(depth(end)); end += 2)
        {
        }
        const float below =
          end < surfaces ? depth(end) : static_cast<float>(pillars_[pillar].top.z);
        const float top = first > 0 ? depth(first - 1) : below;
        const float bottom = end < surfaces ? below : top;
        for (std::size_t index = first; index < end; ++index)
        {
          const std::size_t done = (index - first + 1) / 2 * 2;
          depth(index) = done == end - first
            ? bottom
            : top + (bottom - top) * static_cast<float>(done) / static_cast<float>(end - first);
        }
      }
    });
}

} // namespace outcrop::reservoir
