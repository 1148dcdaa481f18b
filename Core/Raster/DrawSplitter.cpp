#include "Core/Raster/DrawSplitter.h"

#include <utility>

namespace outcrop
{
namespace
{

double pixelsIn(const PixelRect& pixels)
{
  return pixels.empty() ? 0 : 1.0 * (pixels.right - pixels.left) * (pixels.top - pixels.bottom);
}

} // namespace

DrawSplitter::DrawSplitter(std::vector<Vec3f> points, std::vector<std::uint32_t> triangles)
  : points_(std::move(points))
  , triangles_(std::move(triangles))
{
  const std::size_t count = (triangles_.empty() ? points_.size() : triangles_.size()) / 3;
  groups_.resize((count + groupSize - 1) / groupSize);
  for (std::size_t triangle = 0; triangle < count; ++triangle)
  {
    if (const Boxf box = boundsOf(triangle); !box.empty())
    {
      Group& group = groups_[triangle / groupSize];
      group.bounds.add(box.low);
      group.bounds.add(box.high);
      group.area += dot(box.size().as<double>(), box.size().as<double>());
    }
  }
}

/// Empty if a corner is not finite: that one is not drawn.
Boxf DrawSplitter::boundsOf(std::size_t triangle) const
{
  Boxf box;
  for (std::size_t corner = 3 * triangle; corner < 3 * triangle + 3; ++corner)
  {
    const Vec3f point = points_[triangles_.empty() ? corner : triangles_[corner]];
    if (!std::isfinite(point.x + point.y + point.z))
    {
      return {};
    }
    box.add(point);
  }
  return box;
}

double DrawSplitter::fragmentsOf(const Group& group, const Camera& view)
{
  if (group.bounds.empty())
  {
    return 0;
  }
  const double stacked = groupSize * pixelsIn(view.footprintOf(group.bounds).pixels);
  const double leastW = view.w.lowestIn(group.bounds);
  const double scale = view.pixelsPerUnit() * view.cornerStretch / leastW;
  // A triangle of d pixels across covers at most (d + 1)^2, which is less than 2 d^2 + 2.
  return leastW > 0 ? std::min(stacked, 2 * (group.area * scale * scale + groupSize)) : stacked;
}

std::vector<ShortDraw> DrawSplitter::split(
  std::size_t first, std::size_t count, const Camera& view, double mostFragments) const
{
  const PixelRect window{ 0, 0, view.width, view.height };
  std::vector<ShortDraw> draws;
  bool isOpen = false;
  const auto append = [&](std::size_t from, std::size_t to, double fragments)
  {
    if (!isOpen || draws.back().fragments + fragments > mostFragments)
    {
      draws.push_back({ from, 0, window, 0 });
    }
    draws.back().count += to - from;
    draws.back().fragments += fragments;
    isOpen = true;
  };
  const auto appendAlone = [&](std::size_t triangle)
  {
    const Boxf box = boundsOf(triangle);
    const PixelRect covered = box.empty() ? PixelRect{} : view.footprintOf(box).pixels;
    if (pixelsIn(covered) <= mostFragments)
    {
      append(triangle, triangle + 1, pixelsIn(covered));
      return;
    }
    // The margin is for the GPU's own rounding.
    const PixelRect all = common(covered.grown(1), window);
    const int rows = std::max(static_cast<int>(mostFragments / (all.right - all.left)), 1);
    for (int row = all.bottom; row < all.top; row += rows)
    {
      const PixelRect band{ all.left, row, all.right, std::min(row + rows, all.top) };
      draws.push_back({ triangle, 1, band, pixelsIn(band) });
    }
    isOpen = false;
  };

  for (std::size_t from = first; from < first + count;)
  {
    const std::size_t to = std::min(first + count, (from / groupSize + 1) * groupSize);
    const double fragments = fragmentsOf(groups_[from / groupSize], view);
    if (fragments <= mostFragments / 4)
    {
      append(std::exchange(from, to), to, fragments);
    }
    for (; from < to; ++from)
    {
      appendAlone(from);
    }
  }
  return draws;
}

} // namespace outcrop
