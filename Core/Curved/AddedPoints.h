#pragma once

#include "Core/Common/Buffer.h"

namespace outcrop
{

struct Weight
{
  std::uint32_t point;
  double weight;
};

/// The points that splitting cells adds, each as a weighted sum of the input's points. The same
/// weights give a point's position and its value of any array.
struct AddedPoints
{
  /// Point i has the weights from starts[i] up to starts[i + 1].
  std::vector<std::size_t> starts{ 0 };
  std::vector<Weight> weights;

  std::size_t size() const { return starts.size() - 1; }

  void add(const std::vector<Weight>& terms)
  {
    weights.insert(weights.end(), terms.begin(), terms.end());
    starts.push_back(weights.size());
  }

  /// Of one point. `read` takes an input's point.
  template <typename Read>
  auto sum(std::size_t point, const Read& read) const
  {
    decltype(1.0 * read(0U)) all{};
    for (std::size_t term = starts[point]; term < starts[point + 1]; ++term)
    {
      all += weights[term].weight * read(weights[term].point);
    }
    return all;
  }

  /// `values` has `width` numbers for each of `inputPoints` points; appends those of these points.
  void interpolate(Buffer<float>& values, std::size_t inputPoints, int width) const;
};

} // namespace outcrop
