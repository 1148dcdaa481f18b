#include "Core/Sections/Shapes/MaterialSection.h"

#include "Core/Sections/Shapes/PieceCuts.h"

namespace outcrop::sections
{

MaterialSection::MaterialSection(const std::vector<Polygon>& polygons, const CellLocator& locator,
  const Buffer<float>& displacements)
{
  Location location{};
  for (const PieceCuts& cuts : cutPieces(polygons, locator))
  {
    const auto shift = static_cast<std::uint32_t>(restingPoints_.size());
    restingPoints_.insert(restingPoints_.end(), cuts.points.begin(), cuts.points.end());
    for (const PiecePoint& place : cuts.places)
    {
      locator.locate(place, location);
      Vec3& sum = displacements_.emplace_back();
      for (const auto [point, weight] : location.weights)
      {
        const float* moved = &displacements[std::size_t{ point } * 4];
        sum += Vec3{ moved[0], moved[1], moved[2] } * weight;
      }
    }
    for (std::size_t polygon = 0; polygon < cuts.size(); ++polygon)
    {
      const auto first = static_cast<std::uint32_t>(shift + cuts.starts[polygon]);
      const auto end = static_cast<std::uint32_t>(shift + cuts.starts[polygon + 1]);
      for (std::uint32_t last = first + 2; last < end && isFinite(displacements_[first]); ++last)
      {
        triangles_.insert(triangles_.end(), { first, last - 1, last });
      }
    }
  }
  std::replace_if(
    displacements_.begin(), displacements_.end(), [](Vec3 by) { return !isFinite(by); }, Vec3{});
}

SectionSurface MaterialSection::deformed(double factor) const
{
  SectionSurface surface{ restingPoints_, restingPoints_, {}, triangles_ };
  for (std::size_t point = 0; point < restingPoints_.size(); ++point)
  {
    surface.points[point] += displacements_[point] * factor;
  }
  return surface;
}

} // namespace outcrop::sections
