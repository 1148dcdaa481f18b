#include "Core/Sections/Shapes/ScreenBands.h"

#include "Core/Sections/Shapes/SectionSurface.h"

namespace outcrop::sections
{
namespace
{

/// llvmpipe shades blocks of 4 x 4 pixels, and twice those that a diagonal crosses. Lower bands
/// follow the mesh more closely, but have more of their blocks on diagonals.
constexpr int slotWidth = 4;
constexpr int slotHeight = 12;

class Slots
{
public:
  explicit Slots(const LatticeView& view)
    : view_(view)
    , columns_((view.width + slotWidth - 1) / slotWidth)
    , rows_((view.height + slotHeight - 1) / slotHeight)
    , changes_(static_cast<std::size_t>(columns_ + 1) * rows_)
  {
  }

  /// Marks the slots on which any of a cube can be seen.
  void addCube(Vec3 centre, double halfSide)
  {
    const auto reach = [&](Vec3 slope) { return halfSide * dot(absolute(slope), Vec3{ 1, 1, 1 }); };
    const double w = view_.w(centre);
    const double nearest = w - reach(view_.w.slope);
    if (nearest <= 0)
    {
      if (2 * w > nearest) // It reaches from behind the eye to before it.
      {
        add({ 0, columns_ }, { 0, rows_ });
      }
      return;
    }
    const auto range = [&](const Affine& axis, int slotSize, int count)
    {
      const double pixel = axis(centre) / w;
      const double radius = reach(axis.slope - pixel * view_.w.slope) / nearest;
      const auto slot = [&](double at)
      { return static_cast<int>(std::clamp<double>(at, 0, count)); };
      return Range{ slot((pixel - radius) / slotSize), slot((pixel + radius) / slotSize + 1) };
    };
    add(range(view_.x, slotWidth, columns_), range(view_.y, slotHeight, rows_));
  }

  /// Calls visit(left, right, bottom, top), in pixels, for each run of marked slots in a row.
  template <typename Visit>
  void visitRuns(const Visit& visit) const
  {
    for (int row = 0; row < rows_; ++row)
    {
      int cubes = 0;
      int start = 0;
      for (int column = 0; column <= columns_; ++column)
      {
        const int before = std::exchange(cubes, cubes + changes_[row * (columns_ + 1) + column]);
        start = before == 0 ? column : start;
        if (before > 0 && cubes == 0)
        {
          visit(start * slotWidth, column * slotWidth, row * slotHeight, (row + 1) * slotHeight);
        }
      }
    }
  }

private:
  struct Range
  {
    int begin;
    int end;
  };

  void add(Range columns, Range rows)
  {
    for (int row = rows.begin; row < rows.end; ++row)
    {
      ++changes_[row * (columns_ + 1) + columns.begin];
      --changes_[row * (columns_ + 1) + columns.end];
    }
  }

  const LatticeView& view_;
  int columns_;
  int rows_;
  /// How many more cubes cover a slot than the one to its left.
  std::vector<int> changes_;
};

} // namespace

Polygon clipToPixels(
  Polygon polygon, const LatticeView& view, int left, int right, int bottom, int top)
{
  for (const Affine& inside : { view.y.minus(bottom, view.w), view.x.minus(left, view.w) })
  {
    polygon = clipPolygon(polygon, -inside.slope, inside.constant);
  }
  for (const Affine& outside : { view.y.minus(top, view.w), view.x.minus(right, view.w) })
  {
    polygon = clipPolygon(polygon, outside.slope, -outside.constant);
  }
  return polygon;
}

std::vector<Polygon> occupiedParts(const Polygon& polygon, Vec3 normal, double height,
  const Occupancy& occupancy, const LatticeView& view)
{
  if (!occupancy.isSparse())
  {
    return { polygon };
  }
  Slots slots(view);
  occupancy.visitPlane(normal, height, boundsOf(polygon),
    [&](Vec3 centre) { slots.addCube(centre, 0.501 * Occupancy::voxelSize); });
  std::vector<Polygon> parts;
  slots.visitRuns([&](int left, int right, int bottom, int top)
    { parts.push_back(clipToPixels(polygon, view, left, right, bottom, top)); });
  return parts;
}

} // namespace outcrop::sections
