#pragma once

#include "Core/Geometry/FaceTriangles.h"

#include <functional>

namespace outcrop::progressive
{

/// In place of the number of a vertex, a half-edge, a triangle or a split.
constexpr std::uint32_t noIndex = UINT32_MAX;

/// Rounded to a float. GCC 12's vectoriser drops a plain pair of casts.
inline double toSingle(double value)
{
  const volatile auto narrow = static_cast<float>(value);
  return narrow;
}

template <typename... Buffers>
std::size_t bytesOf(const Buffers&... buffers)
{
  return (0 + ... + (buffers.size() * sizeof(buffers[0])));
}

/// Whether two points at one place have the same values, so that either can stand for both.
using SameValues = std::function<bool(std::uint32_t, std::uint32_t)>;

using TexturePoint = std::array<float, 2>;

/// Triangles as people have them: nothing is asked of how they are joined or wound.
struct TriangleSoup
{
  Buffer<Vec3> points;
  /// The points are floats, so new ones must be too.
  bool isSinglePrecision = false;
  Buffer<TriangleIds> triangles;
  /// The cell that each triangle is a part of. Empty if each is the cell of its own number.
  Buffer<std::uint32_t> cells;

  /// The rest may be empty. For each triangle: edges between unlike ones are kept.
  Buffer<std::uint32_t> blocks;
  Buffer<std::uint32_t> materials;
  /// For each point: whether it must stay.
  Buffer<std::uint8_t> locked;
  /// For each point: a value whose errors count as distances, in diagonals of the model's box.
  Buffer<float> heights;
  /// For each point: its place in a texture, whose sliding counts as an error. Vertices then
  /// stay on points.
  Buffer<TexturePoint> texture;
  /// Points that differ lie on a seam. Without it, none do.
  SameValues sameValues;
};

} // namespace outcrop::progressive
