#pragma once

#include "Core/Geometry/Vec3.h"

#include <array>
#include <cstring>

/// Compiles a function, with all that it calls, a second time for processors with AVX2. That is
/// without fused multiplication, so both give the same bits.
#if defined(__x86_64__) && defined(__GLIBC__) && !defined(__clang__) &&                            \
  !defined(__SANITIZE_ADDRESS__) && !defined(__SANITIZE_THREAD__)
#define OUTCROP_EIGHT_WIDE __attribute__((target_clones("avx2", "default"), flatten))
#else
#define OUTCROP_EIGHT_WIDE
#endif

/// Eight floats side by side: one for each neighbour of a vertex, or each triangle round an edge.
namespace outcrop::lanes
{

constexpr int width = 8;
using Floats = float __attribute__((vector_size(32)));
using Vectors = Vector3<Floats>;

inline Vectors spread(Vec3f v)
{
  return { v.x - Floats{}, v.y - Floats{}, v.z - Floats{} };
}

/// The four floats from place `first` on, of what row(lane) points to.
template <typename Row>
std::array<Floats, 4> columns(const Row& row, std::size_t first)
{
  using Half = float __attribute__((vector_size(16)));
  const auto pair = [&](int lane)
  {
    Half low;
    Half high;
    std::memcpy(&low, reinterpret_cast<const char*>(row(lane)) + 4 * first, sizeof(low));
    std::memcpy(&high, reinterpret_cast<const char*>(row(lane + 4)) + 4 * first, sizeof(high));
    return __builtin_shufflevector(low, high, 0, 1, 2, 3, 4, 5, 6, 7);
  };
  const std::array rows{ pair(0), pair(1), pair(2), pair(3) };
  const auto low = [](Floats a, Floats b)
  { return __builtin_shufflevector(a, b, 0, 8, 1, 9, 4, 12, 5, 13); };
  const auto high = [](Floats a, Floats b)
  { return __builtin_shufflevector(a, b, 2, 10, 3, 11, 6, 14, 7, 15); };
  const std::array mixed{ low(rows[0], rows[2]), low(rows[1], rows[3]), high(rows[0], rows[2]),
    high(rows[1], rows[3]) };
  return { low(mixed[0], mixed[1]), high(mixed[0], mixed[1]), low(mixed[2], mixed[3]),
    high(mixed[2], mixed[3]) };
}

/// Of points that are followed by at least one more float.
template <typename Row>
Vectors points(const Row& row)
{
  const std::array<Floats, 4> parts = columns(row, 0);
  return { parts[0], parts[1], parts[2] };
}

inline Floats lengths(const Vectors& v)
{
  Floats roots = dot(v, v);
  for (int lane = 0; lane < width; ++lane)
  {
    roots[lane] = std::sqrt(roots[lane]);
  }
  return roots;
}

/// Combines all lanes, always in the same order.
template <typename Combine>
float reduced(Floats all, const Combine& combine)
{
  all = combine(all, __builtin_shufflevector(all, all, 4, 5, 6, 7, 0, 1, 2, 3));
  all = combine(all, __builtin_shufflevector(all, all, 2, 3, 0, 1, 6, 7, 4, 5));
  return combine(all, __builtin_shufflevector(all, all, 1, 0, 3, 2, 5, 4, 7, 6))[0];
}

inline Vec3f sum(const Vectors& v)
{
  const auto add = [](Floats a, Floats b) { return a + b; };
  return { reduced(v.x, add), reduced(v.y, add), reduced(v.z, add) };
}

} // namespace outcrop::lanes
