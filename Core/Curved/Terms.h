#pragma once

#include "Core/Curved/Elements.h"

#include <map>

namespace outcrop::curved
{

/// Monomials that will do for all of some elements, so that one shader evaluates any of them.
/// Shaders/Polynomials.glsl has the same order.
class Terms
{
public:
  Terms() = default;
  explicit Terms(const Elements& elements);

  const std::vector<Vec3i>& monomials() const { return monomials_; }
  std::size_t size() const { return monomials_.size(); }

  /// Those of the common quadratic cells are the first 10, 20 or 27.
  static const std::vector<Vec3i>& quadratic();
  static std::size_t quadraticCountFor(std::size_t last)
  {
    return std::min<std::size_t>(last / 10 * 10 + 10, 27);
  }

  /// True for one of those three. Any others come as Horner's rule wants them: falling, with x the
  /// fastest.
  bool areQuadratic() const { return areQuadratic_; }
  bool areRational() const { return areRational_; }
  Vec3i degrees() const { return degrees_; }
  /// Whether the sum of a monomial's powers keeps within the degree too.
  bool areOfSimplex() const { return areOfSimplex_; }

  /// Calls add(term, node, weight) for each share of a node in a coefficient, where `node` is the
  /// place among those of all elements. The coefficients are those of a rational's numerator.
  template <typename Add>
  void forShares(const Elements& elements, std::size_t element, const Add& add) const
  {
    const std::size_t first = elements.starts[element];
    for (const Basis::Share& share : shares_.at(elements.bases[element]))
    {
      add(share.number, first + share.node,
        share.weight * elements.rationalWeight(first + share.node));
    }
  }

  /// How many coefficients an element has, if they come in groups. Zeros fill up the last group of
  /// quadratic terms, and otherwise the first of each run of powers of x.
  std::size_t slotCount(int group) const { return slotsFor(group).back(); }

  /// For each element and slot, `width` coefficients of values that have as many for each point.
  /// A rational element has those of its denominator after them.
  Buffer<float> coefficients(
    const Elements& elements, const Buffer<float>& values, int width, int group) const;

private:
  /// Of each term, and then their number.
  std::vector<std::size_t> slotsFor(int group) const;

  std::vector<Vec3i> monomials_;
  bool areQuadratic_ = false;
  bool areRational_ = false;
  bool areOfSimplex_ = false;
  Vec3i degrees_{ 0, 0, 0 };
  std::map<const Basis*, std::vector<Basis::Share>> shares_;
};

} // namespace outcrop::curved
