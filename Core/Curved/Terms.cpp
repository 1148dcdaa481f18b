#include "Core/Curved/Terms.h"

#include "Core/Common/Parallel.h"

namespace outcrop::curved
{

const std::vector<Vec3i>& Terms::quadratic()
{
  static const std::vector<Vec3i> all = []
  {
    std::vector<Vec3i> powers;
    // The digits are the powers of x, y and z.
    for (const int digits : { 0, 100, 10, 1, 200, 20, 2, 110, 101, 11, 210, 201, 120, 21, 102, 12,
           111, 211, 121, 112, 220, 202, 22, 221, 212, 122, 222 })
    {
      powers.push_back({ digits / 100, digits / 10 % 10, digits % 10 });
    }
    return powers;
  }();
  return all;
}

Terms::Terms(const Elements& elements)
  : areRational_(elements.isRational())
{
  for (std::size_t element = 0; element < elements.size(); ++element)
  {
    if (element == 0 || elements.bases[element] != elements.bases[element - 1])
    {
      shares_.try_emplace(elements.bases[element]);
    }
  }
  monomials_ = quadratic();
  const auto placeOf = [&](Vec3i powers)
  {
    return static_cast<std::uint32_t>(
      std::find(monomials_.begin(), monomials_.end(), powers) - monomials_.begin());
  };
  std::uint32_t last = 0;
  int total = 0;
  for (const auto& [basis, shares] : shares_)
  {
    for (const Vec3i powers : basis->monomials())
    {
      last = std::max(last, placeOf(powers));
      degrees_ = max(degrees_, powers);
      total = std::max(total, powers.x + powers.y + powers.z);
    }
  }
  areQuadratic_ = last < quadratic().size() && !areRational_;
  areOfSimplex_ = total == degrees_.x && total == degrees_.y && total == degrees_.z;
  monomials_.resize(areQuadratic_ ? quadraticCountFor(last) : 0);
  for (int z = areQuadratic_ ? -1 : degrees_.z; z >= 0; --z)
  {
    for (int y = degrees_.y - (areOfSimplex_ ? z : 0); y >= 0; --y)
    {
      for (int x = degrees_.x - (areOfSimplex_ ? y + z : 0); x >= 0; --x)
      {
        monomials_.push_back({ x, y, z });
      }
    }
  }
  for (auto& [basis, shares] : shares_)
  {
    std::vector<std::uint32_t> places(basis->monomials().size());
    std::transform(basis->monomials().begin(), basis->monomials().end(), places.begin(), placeOf);
    shares = basis->coefficients();
    for (Basis::Share& share : shares)
    {
      share.number = places[share.number];
    }
  }
}

std::vector<std::size_t> Terms::slotsFor(int group) const
{
  std::vector<std::size_t> slots;
  std::size_t next = 0;
  for (std::size_t term = 0; term < size(); ++term)
  {
    if (!areQuadratic_ && (term == 0 || monomials_[term - 1].x == 0))
    {
      next += group - 1 - monomials_[term].x % group;
    }
    slots.push_back(next++);
  }
  slots.push_back((next + group - 1) / group * group);
  return slots;
}

Buffer<float> Terms::coefficients(
  const Elements& elements, const Buffer<float>& values, int width, int group) const
{
  const std::vector<std::size_t> slots = slotsFor(group);
  const std::size_t stride = slots.back() * (areRational_ ? 2 : 1) * width;
  requireMemory(elements.size() * stride * sizeof(float), "The values of the curved cells");
  Buffer<float> all(elements.size() * stride);
  const std::size_t constant = areQuadratic_ ? 0 : slots.back() - 1;
  const auto fill = [&](std::size_t element, int part, std::vector<double>& sums)
  {
    // What is no number, or stands for a missing one, goes for the whole element.
    float odd = 0;
    sums.assign(stride / width, 0);
    forShares(elements, element,
      [&](std::size_t term, std::size_t node, double weight)
      {
        const float value = values[std::size_t{ elements.nodes[node] } * width + part];
        odd = std::abs(value) < 1e30F || std::isnan(odd) ? odd : value;
        sums[slots[term]] += weight * value;
        if (areRational_)
        {
          sums[slots.back() + slots[term]] += weight;
        }
      });
    for (std::size_t term = 0; term < sums.size(); ++term)
    {
      all[element * stride + term * width + part] = odd == 0 || term >= slots.back()
        ? static_cast<float>(sums[term])
        : (term == constant ? odd : 0);
    }
  };
  forElements(elements.size(), size(),
    [&](std::size_t element)
    {
      thread_local std::vector<double> sums;
      for (int part = 0; part < width; ++part)
      {
        fill(element, part, sums);
      }
    });
  return all;
}

} // namespace outcrop::curved
