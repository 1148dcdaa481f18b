#pragma once

#include "Core/Common/Progress.h"
#include "Core/Geometry/Box.h"
#include "Core/Progressive/Simplify/TriangleSoup.h"

namespace outcrop::progressive
{

/// Half-edge 3t + i leaves corner i of triangle t, so `next` and `previous` need no memory. They
/// have no branch, as no processor could predict it.
constexpr std::uint32_t nextEdge(std::uint32_t edge)
{
  return edge + 1 - 3 * static_cast<std::uint32_t>(edge % 3 == 2);
}
constexpr std::uint32_t previousEdge(std::uint32_t edge)
{
  return edge - 1 + 3 * static_cast<std::uint32_t>(edge % 3 == 0);
}

/// An oriented 2-manifold with borders that covers a soup. Vertices and triangles that are near in
/// space are near in memory.
struct Manifold
{
  /// For each half-edge: the vertex it leaves, and its opposite, or noIndex on a border.
  Buffer<std::uint32_t> origins;
  Buffer<std::uint32_t> twins;
  /// For each triangle: which of the soup's it is.
  Buffer<std::uint32_t> sources;

  /// For each vertex: a point of the soup at its place.
  Buffer<std::uint32_t> points;
  /// A half-edge that leaves it; on a border, the one without a twin.
  Buffer<std::uint32_t> edges;
  /// Whether the soup was cut here. Moving such a vertex alone would open the cut.
  Buffer<std::uint8_t> isJunction;
  /// The edges where more than two sheets meet, by the `points` of their ends, the lower first.
  /// They are sorted.
  std::vector<std::pair<std::uint32_t, std::uint32_t>> junctionEdges;

  /// Whether some vertex stands for several points, or some point became several vertices.
  bool isRejoined = false;
  Box bounds;
};

/// Welds points at the same place, turns triangles to agree with their neighbours, and cuts the
/// surface where more than two sheets meet. Leaves out unused points, repeats of a triangle within
/// a block, and triangles that have a place twice or one that is not finite.
Manifold makeManifold(const TriangleSoup& soup, const Progress& progress = Progress());

/// The point of a soup's triangle that is at the place of another point.
std::uint32_t pointAt(const TriangleSoup& soup, std::uint32_t triangle, std::uint32_t place);

} // namespace outcrop::progressive
