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

  /// `width` numbers for each point. `read` takes the address of a list of the input's points, and
  /// gives as many for each.
  template <typename Read>
  Buffer<float> valuesFrom(const Read& read, std::size_t width) const
  {
    Buffer<std::uint32_t> sources(weights.size());
    for (std::size_t term = 0; term < weights.size(); ++term)
    {
      sources[term] = weights[term].point;
    }
    const Buffer<float> known = read(&sources);
    Buffer<float> values(size() * width, 0);
    for (std::size_t index = 0; index < values.size(); ++index)
    {
      for (std::size_t term = starts[index / width]; term < starts[index / width + 1]; ++term)
      {
        values[index] +=
          static_cast<float>(weights[term].weight * known[term * width + index % width]);
      }
    }
    return values;
  }

  /// `values` has `width` numbers for each of `inputPoints` points; appends those of these points.
  void interpolate(Buffer<float>& values, std::size_t inputPoints, int width) const;
};

} // namespace outcrop
