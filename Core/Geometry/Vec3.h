#pragma once

#include <algorithm>
#include <cmath>

namespace outcrop
{

template <typename T>
struct Vector3
{
  using Scalar = T;
  T x, y, z;

  T& operator[](int axis) { return axis == 0 ? x : (axis == 1 ? y : z); }
  T operator[](int axis) const { return axis == 0 ? x : (axis == 1 ? y : z); }

  template <typename U>
  Vector3<U> as() const
  {
    return { static_cast<U>(x), static_cast<U>(y), static_cast<U>(z) };
  }

  friend Vector3 operator+(Vector3 a, Vector3 b) { return { a.x + b.x, a.y + b.y, a.z + b.z }; }
  friend Vector3 operator-(Vector3 a, Vector3 b) { return { a.x - b.x, a.y - b.y, a.z - b.z }; }
  friend Vector3 operator-(Vector3 a) { return { -a.x, -a.y, -a.z }; }
  friend Vector3 operator*(Vector3 a, T s) { return { a.x * s, a.y * s, a.z * s }; }
  friend Vector3 operator*(T s, Vector3 a) { return a * s; }
  friend Vector3 operator/(Vector3 a, T s) { return { a.x / s, a.y / s, a.z / s }; }
  /// Component by component, as in GLSL.
  friend Vector3 operator*(Vector3 a, Vector3 b) { return { a.x * b.x, a.y * b.y, a.z * b.z }; }
  friend Vector3 operator/(Vector3 a, Vector3 b) { return { a.x / b.x, a.y / b.y, a.z / b.z }; }
  friend bool operator==(Vector3 a, Vector3 b) { return a.x == b.x && a.y == b.y && a.z == b.z; }
  friend bool operator!=(Vector3 a, Vector3 b) { return !(a == b); }
  Vector3& operator+=(Vector3 b) { return *this = *this + b; }
  Vector3& operator-=(Vector3 b) { return *this = *this - b; }

  friend T dot(Vector3 a, Vector3 b) { return a.x * b.x + a.y * b.y + a.z * b.z; }
  friend Vector3 cross(Vector3 a, Vector3 b)
  {
    return { a.y * b.z - a.z * b.y, a.z * b.x - a.x * b.z, a.x * b.y - a.y * b.x };
  }
  friend T length(Vector3 a) { return std::sqrt(dot(a, a)); }
  friend Vector3 min(Vector3 a, Vector3 b)
  {
    return { std::min(a.x, b.x), std::min(a.y, b.y), std::min(a.z, b.z) };
  }
  friend Vector3 max(Vector3 a, Vector3 b)
  {
    return { std::max(a.x, b.x), std::max(a.y, b.y), std::max(a.z, b.z) };
  }
  friend Vector3 absolute(Vector3 a) { return { std::abs(a.x), std::abs(a.y), std::abs(a.z) }; }
  friend T smallest(Vector3 a) { return std::min(a.x, std::min(a.y, a.z)); }
  friend T largest(Vector3 a) { return std::max(a.x, std::max(a.y, a.z)); }
  friend bool isFinite(Vector3 a)
  {
    return std::isfinite(a.x) && std::isfinite(a.y) && std::isfinite(a.z);
  }
};

using Vec3 = Vector3<double>;
using Vec3f = Vector3<float>;
using Vec3i = Vector3<int>;

} // namespace outcrop
