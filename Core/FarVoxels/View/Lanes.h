#pragma once

#include "Core/Geometry/Vec3.h"

#include <cstdint>
#include <cstring>

/// Compiles a function, with all that it calls, a second time for processors with AVX2.
#if defined(__x86_64__) && defined(__GLIBC__) && !defined(__clang__) && __GNUC__ >= 12 &&          \
  !defined(__SANITIZE_ADDRESS__) && !defined(__SANITIZE_THREAD__)
#define OUTCROP_WIDE __attribute__((target_clones("arch=x86-64-v3", "default"), flatten))
#else
#define OUTCROP_WIDE
#endif

namespace outcrop::farvox
{

using Float4 = float __attribute__((vector_size(16)));
using Int4 = std::int32_t __attribute__((vector_size(16)));

inline Float4 lanes(Vec3f three, float fourth)
{
  return Float4{ three.x, three.y, three.z, fourth };
}

inline Vec3f firstThree(Float4 four)
{
  return { four[0], four[1], four[2] };
}

template <typename Byte>
Float4 widen(const Byte* bytes)
{
  return __builtin_convertvector((Int4{ bytes[0], bytes[1], bytes[2], bytes[3] }), Float4);
}

template <typename Lanes>
Lanes least(Lanes a, Lanes b)
{
  return a < b ? a : b;
}

template <typename Lanes>
Lanes most(Lanes a, Lanes b)
{
  return a > b ? a : b;
}

inline Float4 magnitude(Float4 value)
{
  return most(value, -value);
}

inline Float4 all4(float value)
{
  return Float4{ value, value, value, value };
}

/// Of values that an int can hold.
inline Int4 roundUp(Float4 value)
{
  const Int4 whole = __builtin_convertvector(value, Int4);
  return whole - (__builtin_convertvector(whole, Float4) < value);
}

inline float leastLane(Float4 value)
{
  value = least(value, __builtin_shufflevector(value, value, 2, 3, 0, 1));
  return least(value, __builtin_shufflevector(value, value, 1, 0, 3, 2))[0];
}

inline float mostLane(Float4 value)
{
  value = most(value, __builtin_shufflevector(value, value, 2, 3, 0, 1));
  return most(value, __builtin_shufflevector(value, value, 1, 0, 3, 2))[0];
}

} // namespace outcrop::farvox
