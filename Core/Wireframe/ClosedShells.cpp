#include "Core/Wireframe/ClosedShells.h"

#include "Core/Common/DisjointSets.h"

#include <numeric>

namespace outcrop::wireframe
{
namespace
{

/// The lowest point of each point's shell.
std::vector<std::uint32_t> shellRoots(const FaceSet& set)
{
  std::vector<std::uint32_t> parents(set.points.size());
  std::iota(parents.begin(), parents.end(), 0);
  const auto rootOf = [&](std::uint32_t point) { return rootIn(parents, point); };
  for (const FaceSet::Face& face : set.faces)
  {
    const std::uint32_t* ids = set.cornersOf(face);
    std::uint32_t root = rootOf(ids[0]);
    for (std::uint32_t corner = 1; corner < face.count; ++corner)
    {
      const std::uint32_t other = rootOf(ids[corner]);
      parents[std::max(root, other)] = std::min(root, other);
      root = std::min(root, other);
    }
  }
  for (std::uint32_t& parent : parents)
  {
    parent = parents[parent];
  }
  return parents;
}

/// As good as random, and the negative of the opposite edge's: only a closed shell's add up to 0.
std::uint64_t edgeTerm(std::uint64_t from, std::uint64_t to)
{
  const auto scrambled = [](std::uint64_t bits)
  {
    bits *= 0x9E3779B97F4A7C15;
    return (bits ^ bits >> 32) * (bits | 1);
  };
  return scrambled(from << 32 | to) - scrambled(to << 32 | from);
}

} // namespace

std::vector<Winding> shellWindings(const FaceSet& set)
{
  struct Shell
  {
    std::uint64_t rim = 0;
    double volume = 0;
  };
  const std::vector<std::uint32_t> roots = shellRoots(set);
  std::vector<Shell> shells(roots.size());
  for (const FaceSet::Face& face : set.faces)
  {
    const std::uint32_t root = roots[*set.cornersOf(face)];
    const Vec3 apex = set.points[root];
    Shell& shell = shells[root];
    set.forFan(face,
      [&](std::uint32_t a, std::uint32_t b, std::uint32_t c)
      {
        shell.rim += edgeTerm(a, b) + edgeTerm(b, c) + edgeTerm(c, a);
        shell.volume +=
          dot(set.points[a] - apex, cross(set.points[b] - apex, set.points[c] - apex));
      });
  }
  std::vector<Winding> windings(roots.size(), Winding::Open);
  for (std::size_t point = 0; point < roots.size(); ++point)
  {
    const Shell& shell = shells[roots[point]];
    if (shell.rim == 0 && std::isnormal(shell.volume))
    {
      windings[point] = shell.volume > 0 ? Winding::Anticlockwise : Winding::Clockwise;
    }
  }
  return windings;
}

} // namespace outcrop::wireframe
