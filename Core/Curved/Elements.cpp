#include "Core/Curved/Elements.h"

namespace outcrop::curved
{

void Elements::add(const Basis& basis, const std::uint32_t* ids, const double* weights)
{
  if (weights)
  {
    rationalWeights.resize(nodes.size(), 1);
    rationalWeights.insert(rationalWeights.end(), weights, weights + basis.nodeCount());
  }
  bases.push_back(&basis);
  starts.push_back(nodes.size());
  nodes.insert(nodes.end(), ids, ids + basis.nodeCount());
  if (isRational())
  {
    rationalWeights.resize(nodes.size(), 1);
  }
}

void Elements::add(const Elements& other, std::size_t element)
{
  const std::size_t first = other.starts[element];
  add(*other.bases[element], &other.nodes[first],
    other.isRational() ? &other.rationalWeights[first] : nullptr);
}

void Elements::weightsAt(std::size_t element, Vec3 at, std::vector<Weight>& weights) const
{
  thread_local std::vector<double> own;
  bases[element]->weightsAt(at, own);
  weights.resize(own.size());
  double sum = 0;
  for (std::size_t node = 0, place = starts[element]; node < own.size(); ++node, ++place)
  {
    weights[node] = { nodes[place], own[node] * rationalWeight(place) };
    sum += weights[node].weight;
  }
  for (Weight& weight : weights)
  {
    weight.weight /= sum;
  }
}

} // namespace outcrop::curved
