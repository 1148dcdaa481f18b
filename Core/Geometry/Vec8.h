// Points in lanes. Core/Common/Simd.h tells how such a header is used.

#if defined(OUTCROP_VEC8_H) == defined(HWY_TARGET_TOGGLE)
#ifdef OUTCROP_VEC8_H
#undef OUTCROP_VEC8_H
#else
#define OUTCROP_VEC8_H
#endif

#include "Core/Common/Simd.h"
#include "Core/Geometry/Vec3.h"

HWY_BEFORE_NAMESPACE();
namespace outcrop::simd::HWY_NAMESPACE
{

using Vec8 = Vector3<Float8>;

inline Vec8 all8(Vec3f value)
{
  return { value.x, value.y, value.z };
}

/// Of eight points, each of which is followed by at least one more float.
template <typename Point>
Vec8 pointsAt(const std::array<const Point*, 8>& points)
{
  const std::array<Float8, 4> parts = columns(points, 0);
  return { parts[0], parts[1], parts[2] };
}

inline Vec8 either(const Int8& isFirst, const Vec8& first, const Vec8& second)
{
  return { select(isFirst, first.x, second.x), select(isFirst, first.y, second.y),
    select(isFirst, first.z, second.z) };
}

inline Vec8 magnitude(const Vec8& of)
{
  return { magnitude(of.x), magnitude(of.y), magnitude(of.z) };
}

inline Float8 lengths(const Vec8& of)
{
  return squareRoot(dot(of, of));
}

inline Vec3f sumOfLanes(const Vec8& of)
{
  return { sumOfLanes(of.x), sumOfLanes(of.y), sumOfLanes(of.z) };
}

inline Float4 lanes(Vec3f three, float fourth)
{
  return { three.x, three.y, three.z, fourth };
}

inline Vec3f firstThree(const Float4& four)
{
  const std::array<float, 4> all = four.all();
  return { all[0], all[1], all[2] };
}

} // namespace outcrop::simd::HWY_NAMESPACE
HWY_AFTER_NAMESPACE();

#endif
