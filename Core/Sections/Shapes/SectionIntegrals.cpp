#include "Core/Sections/Shapes/SectionIntegrals.h"

namespace outcrop::sections
{
namespace
{

/// Three points of a triangle, at (1 - 2 a, a, a) in each order, and the weight of each.
struct Orbit
{
  double a;
  double weight;
};

/// Of Dunavant (1985). The polygons of curved cells are small enough for degree 2.
const std::vector<Orbit>& ruleFor(bool isCurved)
{
  static const std::vector<Orbit> second{ { 1.0 / 6, 1.0 / 3 } };
  static const std::vector<Orbit> fourth{ { 0.445948490915965, 0.223381589678011 },
    { 0.091576213509771, 0.109951743655322 } };
  return isCurved ? second : fourth;
}

Vec3 times(const std::array<Vec3, 3>& rows, Vec3 vector)
{
  return { dot(rows[0], vector), dot(rows[1], vector), dot(rows[2], vector) };
}

} // namespace

void SectionShare::add(const SectionShare& other, double weight)
{
  area += other.area * weight;
  across += other.across * weight;
  for (int axis = 0; axis < 3; ++axis)
  {
    levers[axis] += other.levers[axis] * weight;
  }
}

Vec3 SectionShare::forceOf(const std::array<Vec3, 3>& stress) const
{
  return times(stress, across);
}

Vec3 SectionShare::momentOf(const std::array<Vec3, 3>& stress) const
{
  return cross(Vec3{ 1, 0, 0 }, times(stress, levers[0])) +
    cross(Vec3{ 0, 1, 0 }, times(stress, levers[1])) +
    cross(Vec3{ 0, 0, 1 }, times(stress, levers[2]));
}

void SectionIntegrals::add(const PieceCuts& cuts, const std::vector<Vec3>& measured,
  const PieceSet& pieces, const Locate& locate)
{
  const bool isCurved = !pieces.shapes.empty();
  Location location{};
  // For the weights of one piece, which always come in the same order.
  std::vector<SectionShare> own;
  SectionShare whole;
  const auto addPoint = [&](std::array<std::size_t, 3> corners, const Orbit& orbit, Vec3 normal)
  {
    const auto mixed = [&](const auto& read) {
      return read(corners[0]) * (1 - 2 * orbit.a) + (read(corners[1]) + read(corners[2])) * orbit.a;
    };
    const std::uint32_t piece = cuts.places[corners[0]].piece;
    Vec3 natural = mixed([&](std::size_t at) { return cuts.places[at].at.as<double>(); });
    if (!isCurved)
    {
      const Vec3 point = mixed([&](std::size_t at) { return cuts.points[at]; });
      natural = pieces.coordinatesIn(piece, pieces.lattice.fromModel(point)).value_or(natural);
    }
    locate({ piece, natural.as<float>(), 0 }, location);
    const Vec3 position = mixed([&](std::size_t at) { return measured[at]; });
    const Vec3 across = normal * orbit.weight;
    const SectionShare share{ length(across), across,
      { across * position.x, across * position.y, across * position.z } };
    own.resize(location.weights.size());
    for (std::size_t term = 0; term < own.size(); ++term)
    {
      own[term].add(share, location.weights[term].weight);
    }
    whole.add(share, 1);
    firstMoment += position * share.area;
  };
  for (std::size_t polygon = 0; polygon < cuts.size(); ++polygon)
  {
    const std::size_t first = cuts.starts[polygon];
    const std::size_t end = cuts.starts[polygon + 1];
    for (std::size_t last = first + 2; last < end; ++last)
    {
      const Vec3 normal =
        cross(measured[last - 1] - measured[first], measured[last] - measured[first]) / 2;
      for (const Orbit& orbit : ruleFor(isCurved))
      {
        addPoint({ first, last - 1, last }, orbit, normal);
        addPoint({ last - 1, last, first }, orbit, normal);
        addPoint({ last, first, last - 1 }, orbit, normal);
      }
    }
    if (end == cuts.places.size() || cuts.places[end].piece != cuts.places[first].piece)
    {
      for (std::size_t term = 0; term < own.size(); ++term)
      {
        points[location.weights[term].point].add(own[term], 1);
      }
      cells[location.cell].add(whole, 1);
      area += std::exchange(whole, {}).area;
      own.clear();
    }
  }
}

} // namespace outcrop::sections
