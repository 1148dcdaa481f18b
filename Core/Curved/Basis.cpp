#include "Core/Curved/Basis.h"

#include "Core/Geometry/Angles.h"

namespace outcrop::curved
{
namespace
{

/// Interpolating at Chebyshev's points adds the least error, and keeps off a pyramid's apex.
double samplePoint(int index, int count)
{
  return 0.5 - 0.5 * std::cos(pi * (index + 0.5) / count);
}

/// Turns the values at the sample points into coefficients of the powers of x - centre.
void toCoefficients(double* values, std::size_t stride, int count, double centre)
{
  const auto at = [&](int index) -> double& { return values[index * stride]; };
  for (int level = 1; level < count; ++level)
  {
    for (int index = count - 1; index >= level; --index)
    {
      at(index) = (at(index) - at(index - 1)) /
        (samplePoint(index, count) - samplePoint(index - level, count));
    }
  }
  for (int level = count - 2; level >= 0; --level)
  {
    for (int index = level; index + 1 < count; ++index)
    {
      at(index) -= (samplePoint(level, count) - centre) * at(index + 1);
    }
  }
}

Vec3i placeInGrid(int index, Vec3i counts)
{
  return { index % counts.x, index / counts.x % counts.y, index / counts.x / counts.y };
}

int totalOf(Vec3i powers)
{
  return powers.x + powers.y + powers.z;
}

double fallingPower(int base, int power)
{
  double product = 1;
  for (int step = 0; step < power; ++step)
  {
    product *= base - step;
  }
  return product;
}

/// A Bernstein coefficient over a simplex, of a monomial that is measured from `centre`.
double blossomOf(Vec3i powers, double centre, Vec3i control, int degree)
{
  const Vec3i counts = min(powers, control) + Vec3i{ 1, 1, 1 };
  double sum = 0;
  for (int index = 0; index < counts.x * counts.y * counts.z; ++index)
  {
    const Vec3i own = placeInGrid(index, counts);
    double term = 1 / fallingPower(degree, totalOf(own));
    for (int axis = 0; axis < 3; ++axis)
    {
      term *= fallingPower(powers[axis], own[axis]) / fallingPower(own[axis], own[axis]) *
        std::pow(-centre, powers[axis] - own[axis]) * fallingPower(control[axis], own[axis]);
    }
    sum += term;
  }
  return sum;
}

} // namespace

Basis::Basis(bool isTetrahedron, Vec3i degrees, const ShapeFunctions& functions)
  : isTetrahedron_(isTetrahedron)
{
  const Vec3i counts =
    min(degrees, Vec3i{ highestDegree, highestDegree, highestDegree }) + Vec3i{ 1, 1, 1 };
  const int total = counts.x * counts.y * counts.z;
  std::vector<double> table;
  for (int index = 0; index < total; ++index)
  {
    const auto [i, j, k] = placeInGrid(index, counts);
    const std::vector<double> weights =
      functions({ samplePoint(i, counts.x), samplePoint(j, counts.y), samplePoint(k, counts.z) });
    nodeCount_ = weights.size();
    table.insert(table.end(), weights.begin(), weights.end());
  }
  std::size_t stride = nodeCount_;
  for (int axis = 0; axis < 3; stride *= counts[axis++])
  {
    for (std::size_t first = 0; first < table.size(); ++first)
    {
      if (first / stride % counts[axis] == 0)
      {
        toCoefficients(&table[first], stride, counts[axis], centreOf(isTetrahedron).x);
      }
    }
  }

  for (int index = 0; index < total; ++index)
  {
    const Vec3i powers = placeInGrid(index, counts);
    // A tetrahedron with nodes in its faces has a term of the fourth degree.
    if (isTetrahedron && totalOf(powers) > std::max(counts.x - 1, 4))
    {
      continue;
    }
    const std::size_t before = coefficients_.size();
    for (std::uint32_t node = 0; node < nodeCount_; ++node)
    {
      if (const double weight = table[index * nodeCount_ + node]; std::abs(weight) > 1e-9)
      {
        coefficients_.push_back({ static_cast<std::uint32_t>(monomials_.size()), node, weight });
      }
    }
    if (coefficients_.size() > before)
    {
      monomials_.push_back(powers);
      degree_ = std::max(degree_, largest(powers));
    }
  }
  findControlPoints();
}

void Basis::findControlPoints()
{
  Vec3i last{ 0, 0, 0 };
  for (const Vec3i powers : monomials_)
  {
    last = max(last, isTetrahedron_ ? Vec3i{ 1, 1, 1 } * totalOf(powers) : powers);
  }
  const Vec3i counts = last + Vec3i{ 1, 1, 1 };
  const double centre = centreOf(isTetrahedron_).x;
  for (int index = 0; index < counts.x * counts.y * counts.z; ++index)
  {
    const Vec3i control = placeInGrid(index, counts);
    if (isTetrahedron_ && totalOf(control) > last.x)
    {
      continue;
    }
    std::vector<double> blossoms;
    for (const Vec3i powers : monomials_)
    {
      const auto along = [&](int axis) {
        return blossomOf({ powers[axis], 0, 0 }, centre, { control[axis], 0, 0 }, last[axis]);
      };
      blossoms.push_back(isTetrahedron_ ? blossomOf(powers, centre, control, last.x)
                                        : along(0) * along(1) * along(2));
    }
    std::vector<double> weights(nodeCount_);
    for (const Share& share : coefficients_)
    {
      weights[share.node] += blossoms[share.number] * share.weight;
    }
    const auto number = static_cast<std::uint32_t>(controlCount_++);
    for (std::uint32_t node = 0; node < nodeCount_; ++node)
    {
      if (std::abs(weights[node]) > 1e-10)
      {
        controlPoints_.push_back({ number, node, weights[node] });
      }
    }
    for (int corner = 0; corner < 8; ++corner)
    {
      const int bits = isTetrahedron_ ? 1 << corner >> 1 : corner;
      if (control == last * Vec3i{ bits & 1, bits >> 1 & 1, bits >> 2 })
      {
        cornerControls_[corner] = number;
      }
    }
  }
}

const Basis& Basis::linear(bool isTetrahedron)
{
  static const Basis tetrahedron(true, { 1, 1, 1 },
    [](Vec3 at) {
      return std::vector{ 1 - at.x - at.y - at.z, at.x, at.y, at.z };
    });
  static const Basis cube(false, { 1, 1, 1 },
    [](Vec3 at)
    {
      std::vector<double> weights(8, 1);
      for (int index = 0; index < 24; ++index)
      {
        weights[index / 3] *= (index / 3 >> index % 3 & 1) != 0 ? at[index % 3] : 1 - at[index % 3];
      }
      return weights;
    });
  return isTetrahedron ? tetrahedron : cube;
}

void Basis::weightsAt(Vec3 at, std::vector<double>& weights) const
{
  const Powers powers(at - centreOf(isTetrahedron_), degree_);
  weights.assign(nodeCount_, 0);
  for (const Share& share : coefficients_)
  {
    weights[share.node] += share.weight * powers(monomials_[share.number]);
  }
}

} // namespace outcrop::curved
