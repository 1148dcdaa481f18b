#include "Representations/Sections/Extremes.h"

#include "Core/Common/Text.h"
#include "Filters/Common/Ranks.h"
#include "Filters/Common/SelectedItems.h"
#include "Filters/Sections/SectionCut.h"

#include <iomanip>
#include <numeric>

namespace outcrop::sections
{
namespace
{

SectionCut cutOfPart(const Section& section, const SectionPart& part, const LocatedMesh* mesh)
{
  SectionCut cut;
  if (part.strokes && !part.faces)
  {
    cut.add(*part.strokes);
  }
  if (mesh && mesh->locator.pieces().size() > 0)
  {
    const std::vector<Polygon> polygons =
      limitedPolygons(sampledPolygons(part, mesh->locator.pieces().bounds), section.limits);
    for (const PieceCuts& cuts : cutPieces(polygons, mesh->locator))
    {
      cut.add(cuts, *mesh);
    }
  }
  return cut;
}

double numberIn(const float* tuple, int width)
{
  return width == 1 || tuple[0] < missingValue / 10
    ? tuple[0]
    : std::sqrt(std::inner_product(tuple, tuple + width, tuple, 0.0));
}

} // namespace

Extremes Extremes::on(const Section& section, const LocatedMesh* mesh, const MeshBlocks& drawn,
  const Coloring& coloring)
{
  Extremes found;
  const int width = coloring.valueWidth();
  const auto read = [&](const Buffer<std::uint32_t>* items) { return coloring.values(items); };
  for (const SectionPart& part : section.parts)
  {
    const auto* posed = std::get_if<PosedSurface>(&part.shape);
    if (coloring.kind() == Coloring::Kind::Solid ||
      (posed && !posed->surface->cutCoordinates.empty()))
    {
      continue;
    }
    const SectionCut cut = cutOfPart(section, part, mesh);
    const bool isOnPoints = coloring.isOnPoints();
    const Buffer<float> values = isOnPoints ? cut.points.valuesFrom(read, width) : read(&cut.cells);
    const auto consider = [&](std::size_t item, std::size_t first, std::size_t end)
    {
      const double value =
        coloring.valueOf(static_cast<float>(numberIn(&values[item * width], width)));
      for (Place* place : { &found.least, &found.most })
      {
        if (std::isfinite(value) &&
          !(place == &found.least ? value >= place->value : value <= place->value))
        {
          *place = { value, part.shift };
          for (std::size_t point = first; point < end; ++point)
          {
            place->point += cut.points.sum(point, [&](auto id) { return positionOf(drawn, id); }) /
              static_cast<double>(end - first);
          }
        }
      }
    };
    for (std::size_t item = 0; item < cut.cells.size(); ++item)
    {
      const bool isShown = !section.limits.cells || (*section.limits.cells)[cut.cells[item]] != 0;
      for (std::size_t point = cut.starts[item]; point < cut.starts[item + 1] && isShown; ++point)
      {
        isOnPoints ? consider(point, point, point + 1)
                   : consider(item, cut.starts[item], cut.starts[item + 1]);
      }
    }
  }
  return found;
}

Extremes Extremes::overRanks() const
{
  const auto bestOf = [](const Place& own, double sign)
  {
    const double value =
      sign * mostOverAllRanks(std::isnan(own.value) ? -HUGE_VAL : sign * own.value);
    // Of several places with that value, the last along x.
    const double x = mostOverAllRanks(own.value == value ? own.point.x : -HUGE_VAL);
    const Box box =
      overAllRanks(own.value == value && own.point.x == x ? Box{ own.point, own.point } : Box());
    return box.empty() ? Place() : Place{ value, box.low };
  };
  return { bestOf(least, -1), bestOf(most, 1) };
}

std::vector<Mark> Extremes::marks(double size) const
{
  std::vector<Mark> all;
  for (const Place* place : { &most, &least })
  {
    if (std::isnan(place->value))
    {
      continue;
    }
    Mark mark{ { place->point },
      text(place == &most ? "Max " : "Min ", std::setprecision(5), place->value),
      place == &most ? Mark::Side::Above : Mark::Side::Below };
    for (int axis = 0; axis < 3; ++axis)
    {
      Vec3 arm{ 0, 0, 0 };
      arm[axis] = size;
      mark.points.insert(
        mark.points.end(), { place->point + arm, place->point - arm, place->point });
    }
    all.push_back(mark);
  }
  return all;
}

} // namespace outcrop::sections
