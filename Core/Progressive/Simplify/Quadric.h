#pragma once

#include "Core/Geometry/Vec3.h"

namespace outcrop::progressive
{

/// Added to a divisor that may be 0.
constexpr float aboveZero = 1e-30F;
/// Makes short edges go first where there is no error at all, which keeps flat parts regular.
constexpr float lengthWeight = 1e-9F;

/// As Core/Common/Simd.h has it for several floats.
inline float most(float a, float b)
{
  return a > b ? a : b;
}

/// The planes of the triangles round a vertex, as they are now: the memoryless error of Lindstrom
/// and Turk (1998). All pass through the vertex, so in offsets from it the quadric of Garland and
/// Heckbert is a 3 x 3 matrix, and floats lose nothing to cancellation.
/// `T` is a float, or several side by side.
template <typename T>
struct Quadric
{
  using Vector = Vector3<T>;

  /// xx, yy, zz, and yz, zx, xy.
  Vector diagonal;
  Vector mixed;
  /// The sum of the triangles' normals, each as long as twice its area.
  Vector normal;

  void addPlane(Vector across, T weight)
  {
    const Vector scaled = across * weight;
    diagonal += scaled * across;
    mixed += Vector{ scaled.y * across.z, scaled.z * across.x, scaled.x * across.y };
  }

  Vector times(Vector v) const
  {
    return diagonal * v +
      Vector{ mixed.z * v.y + mixed.y * v.z, mixed.z * v.x + mixed.x * v.z,
        mixed.y * v.x + mixed.x * v.y };
  }
  T at(Vector offset) const { return dot(offset, times(offset)); }
  T trace() const { return diagonal.x + diagonal.y + diagonal.z; }
};

/// Where the ends of an edge merge with the least error while the volume stays the same, as an
/// offset from the first. `shared` is the part of each end's normal that the other has too.
template <typename T>
inline Vector3<T> optimalOffset(
  const Quadric<T>& a, const Quadric<T>& b, Vector3<T> edge, Vector3<T> shared)
{
  // A slight pull to the middle settles what flat and straight places leave open.
  const T pull = 1e-4F;
  const T scale = 1.0F / (a.trace() + b.trace() + aboveZero);
  const Vector3<T> d = (a.diagonal + b.diagonal) * scale + Vector3<T>{ pull, pull, pull };
  const Vector3<T> m = (a.mixed + b.mixed) * scale;
  const Quadric<T> adjugate{ { d.y * d.z - m.x * m.x, d.z * d.x - m.y * m.y,
                               d.x * d.y - m.z * m.z },
    { m.y * m.z - d.x * m.x, m.z * m.x - d.y * m.y, m.x * m.y - d.z * m.z }, {} };
  const T determinant = d.x * adjugate.diagonal.x + m.z * adjugate.mixed.z + m.y * adjugate.mixed.y;
  const T inverse = 1.0F / most(determinant, 1e-9F);

  // Solved from the middle, where the right side is small and rounding does least harm.
  const Vector3<T> half = edge * 0.5F;
  const Vector3<T> free = adjugate.times((b.times(half) - a.times(half)) * scale) * inverse;
  const Vector3<T> normal = (a.normal + b.normal - shared) * scale;
  const Vector3<T> give = adjugate.times(normal) * inverse;
  const T excess = dot(b.normal - a.normal, half) * scale - dot(normal, free);
  // Where the normals cancel, the volume says nothing.
  return half + free + give * (excess / (dot(normal, give) + 1e-3F));
}

template <typename T>
T withLength(T error, const Quadric<T>& a, const Quadric<T>& b, Vector3<T> edge)
{
  return most(error, 0.0F) + lengthWeight * (a.trace() + b.trace()) * dot(edge, edge);
}

template <typename T>
T errorAt(const Quadric<T>& a, const Quadric<T>& b, Vector3<T> edge, Vector3<T> offset)
{
  return withLength(a.at(offset) + b.at(offset - edge), a, b, edge);
}

} // namespace outcrop::progressive
