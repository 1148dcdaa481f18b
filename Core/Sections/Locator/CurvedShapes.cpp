#include "Core/Sections/Locator/CurvedShapes.h"

#include <numeric>

namespace outcrop::sections
{
namespace
{

Vec3 inFrame(const PieceFrame& frame, Vec3 point)
{
  const Vec3 offset = point - frame.origin.as<double>();
  const double start = frame.isTetrahedron ? 0 : 0.5;
  return { dot(frame.rows[0].as<double>(), offset) + start,
    dot(frame.rows[1].as<double>(), offset) + start,
    dot(frame.rows[2].as<double>(), offset) + start };
}

/// The shares of three columns that make up a vector; 0 if they lie in a plane.
Vec3 sharesOf(const std::array<Vec3, 3>& columns, Vec3 vector)
{
  const auto& [a, b, c] = columns;
  const double volume = dot(a, cross(b, c));
  return Vec3{ dot(vector, cross(b, c)), dot(vector, cross(c, a)), dot(vector, cross(a, b)) } *
    (volume / (volume * volume + 1e-100));
}

/// Just short of the faces of a cube, since at a collapsed one there is no way back.
Vec3 keptInCell(Vec3 at, bool isTetrahedron, double margin)
{
  at = max(at, Vec3{ 1, 1, 1 } * margin);
  return isTetrahedron ? at / std::max(1.0, (at.x + at.y + at.z) / (1 - margin))
                       : min(at, Vec3{ 1, 1, 1 } * (1 - margin));
}

} // namespace

CurvedShapes::CurvedShapes(const VolumeMesh& mesh, const Buffer<std::uint32_t>& order,
  const Buffer<PackedFrame>& frames, const Lattice& lattice, const Progress& progress)
{
  for (const std::uint32_t piece : order)
  {
    elements_.add(mesh.elements, piece);
  }
  terms_ = curved::Terms(elements_);
  requireMemory(order.size() * terms_.size() * sizeof(Coefficient), "The shapes of the cells");
  coefficients_.resize(order.size() * terms_.size());
  const auto fill = [&](std::size_t piece)
  {
    const PieceFrame frame = frames[piece].unpack();
    const std::size_t first = elements_.starts[piece];
    thread_local std::vector<Vec3> nodes;
    thread_local std::vector<std::pair<Vec3, double>> sums;
    nodes.resize(elements_.bases[piece]->nodeCount());
    for (std::size_t node = 0; node < nodes.size(); ++node)
    {
      nodes[node] = inFrame(frame, lattice.fromModel(mesh.points[elements_.nodes[first + node]]));
    }
    sums.assign(terms_.size(), {});
    terms_.forShares(elements_, piece,
      [&](std::size_t term, std::size_t node, double weight)
      {
        sums[term].first += nodes[node - first] * weight;
        sums[term].second += weight;
      });
    for (std::size_t term = 0; term < sums.size(); ++term)
    {
      coefficients_[piece * sums.size() + term] = { sums[term].first.as<float>(),
        static_cast<float>(sums[term].second) };
    }
  };
  curved::forElements(order.size(), terms_.size(), fill, progress);
  findBends();
}

void CurvedShapes::findBends()
{
  const std::vector<Vec3i>& quadratic = curved::Terms::quadratic();
  std::vector<double> reaches;
  for (const Vec3i powers : terms_.monomials())
  {
    quadraticPlaces_.push_back(
      std::find(quadratic.begin(), quadratic.end(), powers) - quadratic.begin());
    reaches.push_back(std::pow(0.6, powers.x + powers.y + powers.z));
  }
  // For all terms, and for those beyond the first 10, 20 and 27: the most that they move a point.
  std::array<double, 4> most{};
  for (std::size_t piece = 0; piece < elements_.size(); ++piece)
  {
    std::array<double, 4> own{};
    for (std::size_t term = 0; term < reaches.size(); ++term)
    {
      const std::size_t place = quadraticPlaces_[term];
      own[place < quadratic.size() ? place / 10 : 3] +=
        reaches[term] * largest(absolute(bendOf(piece, term)));
    }
    std::partial_sum(own.rbegin(), own.rend(), own.rbegin());
    std::transform(own.begin(), own.end(), most.begin(), most.begin(),
      [](double a, double b) { return std::max(a, b); });
  }
  areBent_ = most[0] > 3e-4 || terms_.areRational();
  const std::size_t blocks =
    std::find_if(most.begin() + 1, most.end(), [](double moved) { return moved < 5e-5; }) -
    most.begin();
  quadraticCount_ =
    blocks > 3 || terms_.areRational() ? 0 : curved::Terms::quadraticCountFor(10 * blocks - 1);
}

Vec3 CurvedShapes::bendOf(std::size_t piece, std::size_t term) const
{
  const Vec3 straight = quadraticPlaces_[term] == 0
    ? curved::Basis::centreOf(elements_.bases[piece]->isTetrahedron())
    : quadraticPlaces_[term] < 4 ? terms_.monomials()[term].as<double>()
                                 : Vec3{ 0, 0, 0 };
  return coefficients_[piece * terms_.size() + term].position.as<double>() - straight;
}

Vec3 CurvedShapes::pointAt(std::size_t piece, const PieceFrame& frame, Vec3 at) const
{
  const curved::Powers powers(
    at - curved::Basis::centreOf(frame.isTetrahedron), std::max(2, largest(terms_.degrees())));
  Vec3 sum{ 0, 0, 0 };
  double weight = 0;
  const Coefficient* coefficient = &coefficients_[piece * terms_.size()];
  for (const Vec3i monomial : terms_.monomials())
  {
    sum += coefficient->position.as<double>() * powers(monomial);
    weight += coefficient++->weight * powers(monomial);
  }
  const auto column = [&](int axis) {
    return Vec3{ frame.rows[0][axis], frame.rows[1][axis], frame.rows[2][axis] };
  };
  const Vec3 origin = frame.origin.as<double>();
  return origin +
    sharesOf({ column(0), column(1), column(2) }, sum / weight - inFrame(frame, origin));
}

CurvedShapes::Place CurvedShapes::placeOf(
  std::size_t piece, const PieceFrame& frame, Vec3 point) const
{
  const Vec3 target = inFrame(frame, point);
  Place place{ keptInCell(target, frame.isTetrahedron, 0.02), 1 };
  for (int left = 24; left > 0; --left)
  {
    const curved::Powers powers(place.at - curved::Basis::centreOf(frame.isTetrahedron),
      std::max(2, largest(terms_.degrees())));
    Vec3 miss{ 0, 0, 0 };
    std::array<Vec3, 3> slopes{};
    const Coefficient* coefficient = &coefficients_[piece * terms_.size()];
    for (const Vec3i monomial : terms_.monomials())
    {
      const Vec3 own = coefficient->position.as<double>() - target * coefficient->weight;
      const Vec3 gradient = powers.gradient(monomial);
      miss += own * powers(monomial);
      for (int axis = 0; axis < 3; ++axis)
      {
        slopes[axis] += own * gradient[axis];
      }
      ++coefficient;
    }
    const Vec3 step =
      keptInCell(place.at - sharesOf(slopes, miss), frame.isTetrahedron, 1e-8) - place.at;
    place.at += step;
    if (largest(absolute(step)) < 1e-5 || largest(absolute(miss)) < 1e-7)
    {
      place.miss =
        largest(absolute(miss + slopes[0] * step.x + slopes[1] * step.y + slopes[2] * step.z));
      break;
    }
    place.miss = largest(absolute(miss));
  }
  return place;
}

Buffer<std::int32_t> CurvedShapes::packedBends() const
{
  const std::size_t blocks = (quadraticCount_ + 9) / 10;
  Buffer<std::int32_t> words(elements_.size() * blocks * 16);
  const auto pack = [&](std::size_t piece)
  {
    std::array<Vec3, 30> bends{};
    double most = 1e-6;
    for (std::size_t term = 0; term < terms_.size(); ++term)
    {
      if (const std::size_t place = quadraticPlaces_[term]; place < quadraticCount_)
      {
        bends[place] = bendOf(piece, term);
        most = std::max(most, largest(absolute(bends[place])));
      }
    }
    const int exponent = std::ilogb(1.001 * most) - 30;
    const double perUnit = std::ldexp(1.0, -exponent - 16);
    // The shader does not mask the low half off, so the high one allows for it.
    const auto pair = [&](double high, double low)
    {
      const std::uint32_t bits = static_cast<std::uint32_t>(std::llrint(low * perUnit)) & 0xffffU;
      return static_cast<std::int32_t>(
        static_cast<std::uint32_t>(std::llrint(high * perUnit - bits / 65536.0)) << 16 | bits);
    };
    for (std::size_t texel = 0; texel < 4 * blocks; ++texel)
    {
      const Vec3* ten = &bends[texel / 4 * 10];
      const auto own = static_cast<int>(texel % 4);
      std::int32_t* four = &words[(piece * 4 * blocks + texel) * 4];
      for (int axis = 0; axis < 3; ++axis)
      {
        four[axis] = pair(ten[texel % 4 * 2][axis], ten[texel % 4 * 2 + 1][axis]);
      }
      four[3] = own < 3 ? pair(ten[8][own], ten[9][own]) : exponent;
    }
  };
  curved::forElements(elements_.size(), 4, pack);
  return words;
}

} // namespace outcrop::sections
