#include "Core/Sections/Shapes/QuadSection.h"

#include "Core/Common/RoundNumbers.h"
#include "Core/Common/Text.h"

#include <iomanip>

namespace outcrop::sections
{

void QuadSection::addPoint(Vec3 drawn, Vec3 sampled, double distance)
{
  points.push_back(drawn);
  cutCoordinates.push_back(sampled);
  distances.push_back(distance);
}

void QuadSection::joinLast(std::size_t rows, std::size_t columns)
{
  const auto id = [&](std::size_t row, std::size_t column)
  { return static_cast<std::uint32_t>(points.size() - (rows - row) * columns + column); };
  for (std::size_t row = 1; row < rows; ++row)
  {
    for (std::size_t column = 1; column < columns; ++column)
    {
      quads.push_back(
        { id(row - 1, column - 1), id(row, column - 1), id(row, column), id(row - 1, column) });
    }
  }
}

void QuadSection::addAxis(Vec3 from, Vec3 to, double first, double last, Vec3 tick, Mark::Side side,
  const std::string& title)
{
  // The title comes first, as labels give way to earlier ones.
  marks.push_back({ { side == Mark::Side::Left ? from : to }, title, side });
  marks.push_back({ { from, to }, "" });
  const double span = std::abs(last - first);
  if (!(span > 1e-12 * std::abs(last)) || !std::isfinite(span))
  {
    return;
  }
  const double step = roundStep(span / 8);
  const double lowest = std::ceil(std::min(first, last) / step - 1e-9);
  for (int count = 0; (lowest + count) * step <= std::max(first, last) + 1e-9 * step; ++count)
  {
    const double value = (lowest + count) * step + 0.0;
    const Vec3 at = from + (to - from) * ((value - first) / (last - first));
    marks.push_back({ { at + tick, at }, text(std::setprecision(12), value), side });
  }
}

} // namespace outcrop::sections
