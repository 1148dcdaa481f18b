#include "Core/Sections/Shapes/ScreenBands.h"

#include "Core/Geometry/Frustum.h"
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
  explicit Slots(const Camera& view)
    : view_(view)
    , pixelX_(view.pixelX())
    , pixelY_(view.pixelY())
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
    add(range(pixelX_, slotWidth, columns_), range(pixelY_, slotHeight, rows_));
  }

  /// Calls visit(pixels) for each run of marked slots in a row.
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
          visit(PixelRect{
            start * slotWidth, row * slotHeight, column * slotWidth, (row + 1) * slotHeight });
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

  const Camera& view_;
  Affine pixelX_;
  Affine pixelY_;
  int columns_;
  int rows_;
  /// How many more cubes cover a slot than the one to its left.
  std::vector<int> changes_;
};

} // namespace

Polygon clipToPixels(Polygon polygon, const Camera& view, const PixelRect& pixels)
{
  for (const Affine& inside : Frustum(view, Frustum::Ends::None, pixels))
  {
    polygon = clipPolygon(polygon, -inside.slope, inside.constant);
  }
  return polygon;
}

std::vector<Polygon> occupiedParts(const Polygon& polygon, Vec3 normal, double height,
  const Occupancy& occupancy, const Camera& view)
{
  if (!occupancy.isSparse())
  {
    return { polygon };
  }
  Slots slots(view);
  occupancy.visitPlane(normal, height, boundsOf(polygon),
    [&](Vec3 centre) { slots.addCube(centre, 0.501 * Occupancy::voxelSize); });
  std::vector<Polygon> parts;
  slots.visitRuns(
    [&](const PixelRect& pixels) { parts.push_back(clipToPixels(polygon, view, pixels)); });
  return parts;
}

} // namespace outcrop::sections
