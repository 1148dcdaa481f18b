#pragma once

#include "Core/Common/Parallel.h"
#include "Core/Curved/AddedPoints.h"
#include "Core/Curved/Basis.h"

namespace outcrop::curved
{

/// Cells or faces, each with its shape functions and its nodes.
struct Elements
{
  /// They must outlive this.
  std::vector<const Basis*> bases;
  /// Element i has the nodes from starts[i] on.
  Buffer<std::size_t> starts;
  Buffer<std::uint32_t> nodes;
  /// For each of those, its weight in a rational Bezier cell; empty if all are 1.
  Buffer<double> rationalWeights;

  std::size_t size() const { return bases.size(); }
  bool isRational() const { return !rationalWeights.empty(); }
  double rationalWeight(std::size_t place) const
  {
    return isRational() ? rationalWeights[place] : 1;
  }

  /// `weights` may be null.
  void add(const Basis& basis, const std::uint32_t* ids, const double* weights = nullptr);
  void add(const Elements& other, std::size_t element);

  /// Replaces `weights` with those of its nodes at natural coordinates.
  void weightsAt(std::size_t element, Vec3 at, std::vector<Weight>& weights) const;
};

/// Like parallelFor(), in tasks that suit elements with so many nodes.
template <typename Body>
void forElements(
  std::size_t count, std::size_t nodes, const Body& body, const Progress& progress = Progress())
{
  const std::size_t step = 1 + chunkSize / (nodes * nodes + 1);
  parallelTasks((count + step - 1) / step,
    [&](std::size_t task)
    {
      for (std::size_t item = task * step; item < std::min(count, (task + 1) * step); ++item)
      {
        body(item);
      }
    },
    progress);
}

} // namespace outcrop::curved
