#include "Core/Wireframe/CurvedFaces.h"

#include <unordered_map>

namespace outcrop::wireframe
{
namespace
{

Vec3 pointOnFace(const FaceSet& set, const FaceSet::Face& face, double u, double v)
{
  thread_local std::vector<Weight> weights;
  set.elements.weightsAt(face.element, { u, v, 0 }, weights);
  Vec3 sum{ 0, 0, 0 };
  for (const auto [point, weight] : weights)
  {
    sum += set.points[point] * weight;
  }
  return sum;
}

int stepsFor(const FaceSet& set)
{
  // A chord misses a parabola by a quarter as much for half the length.
  double sag = 0;
  int degree = 1;
  for (const FaceSet::Face& face : set.faces)
  {
    if (face.element == FaceSet::flat)
    {
      continue;
    }
    degree = std::max(degree, set.elements.bases[face.element]->degree());
    const auto corner = [&](int index) { return set.points[set.cornersOf(face)[index]]; };
    const Vec3 last = corner(static_cast<int>(face.count) - 1);
    const double size = length(corner(1) - corner(0)) + length(last - corner(0));
    for (const Vec3 off : { pointOnFace(set, face, 0.5, 0) - (corner(0) + corner(1)) / 2,
           pointOnFace(set, face, 0, 0.5) - (corner(0) + last) / 2,
           pointOnFace(set, face, 0.5, 0.5) - (corner(1) + last) / 2 })
    {
      sag = size > 0 ? std::max(sag, length(off) / size) : sag;
    }
  }
  // Few faces are large on the screen, and cost little. They may yet be deformed.
  const auto count = static_cast<double>(set.elements.size());
  const double wanted = std::max({ static_cast<double>(degree), std::sqrt(8'000 / count),
    std::min(std::sqrt(sag * 1000), std::sqrt(60'000 / count)) });
  for (const int steps : { 1, 2, 3, 4, 5, 6, 8, 10, 12, 16, 20 })
  {
    if (steps >= std::floor(wanted))
    {
      return steps;
    }
  }
  return 24;
}

class FaceDivider
{
public:
  explicit FaceDivider(FaceSet& set)
    : set_(set)
  {
  }

  void divide(FaceSet::Face& face)
  {
    const std::vector corners(set_.cornersOf(face), set_.cornersOf(face) + face.count);
    const FaceGrid grid{ set_.steps, face.count == 3 };
    const int last = grid.steps;
    const std::uint32_t top = corners[face.count - 1];
    face.first = static_cast<std::uint32_t>(set_.corners.size());
    grid.forPoints(
      [&](int i, int j)
      {
        const std::uint32_t point = j == 0        ? onEdge(corners[0], corners[1], i)
          : i == 0                                ? onEdge(corners[0], top, j)
          : i + (grid.isTriangle ? j : 0) == last ? onEdge(corners[1], corners[2], j)
          : j == last                             ? onEdge(top, corners[2], i)
                                                  : newPoints(corners[0], 1);
        if (std::find(corners.begin(), corners.end(), point) == corners.end())
        {
          set_.points[point] = pointOnFace(set_, face, 1.0 * i / last, 1.0 * j / last);
        }
        set_.corners.push_back(point);
      });
    face.count = static_cast<std::uint32_t>(set_.corners.size() - face.first);
  }

private:
  std::uint32_t newPoints(std::uint32_t near, int count)
  {
    const auto first = static_cast<std::uint32_t>(set_.points.size());
    const std::uint32_t source = set_.sourcePoints[near];
    set_.points.resize(first + count);
    set_.sourcePoints.resize(first + count, source);
    return first;
  }

  std::uint32_t onEdge(std::uint32_t from, std::uint32_t to, int step)
  {
    if (step == 0 || step == set_.steps)
    {
      return step == 0 ? from : to;
    }
    const auto [entry, isNew] =
      edges_.try_emplace(std::uint64_t{ std::min(from, to) } << 32 | std::max(from, to));
    entry->second = isNew ? newPoints(from, set_.steps - 1) : entry->second;
    return entry->second + (from < to ? step : set_.steps - step) - 1;
  }

  FaceSet& set_;
  /// The first of the points within each.
  std::unordered_map<std::uint64_t, std::uint32_t> edges_;
};

} // namespace

void divideCurvedFaces(FaceSet& set)
{
  if (set.elements.size() == 0)
  {
    return;
  }
  set.steps = stepsFor(set);
  requireMemory(
    set.elements.size() * (set.steps + 1) * (set.steps + 1) * 100, "The curved faces of the mesh");
  FaceDivider divider(set);
  for (FaceSet::Face& face : set.faces)
  {
    if (face.element != FaceSet::flat)
    {
      divider.divide(face);
    }
  }
}

} // namespace outcrop::wireframe
