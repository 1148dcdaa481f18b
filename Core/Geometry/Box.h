#pragma once

#include "Core/Geometry/Vec3.h"

#include <limits>

namespace outcrop
{

/// A box along the axes. It starts empty.
template <typename T>
struct Box3
{
  static constexpr T huge = std::numeric_limits<T>::max();
  Vector3<T> low{ huge, huge, huge };
  Vector3<T> high{ -huge, -huge, -huge };

  bool empty() const { return low.x > high.x; }
  Vector3<T> size() const { return high - low; }
  Vector3<T> centre() const { return low / 2 + high / 2; }

  /// Bits 0, 1 and 2 of `index` choose the high side along x, y and z.
  Vector3<T> corner(int index) const
  {
    return { index & 1 ? high.x : low.x, index & 2 ? high.y : low.y, index & 4 ? high.z : low.z };
  }

  void add(Vector3<T> point)
  {
    low = min(low, point);
    high = max(high, point);
  }
  void add(const Box3& other)
  {
    low = min(low, other.low);
    high = max(high, other.high);
  }

  Box3 grown(Vector3<T> margin) const { return { low - margin, high + margin }; }
  bool touches(const Box3& other) const
  {
    return smallest(high - other.low) >= 0 && smallest(other.high - low) >= 0;
  }
};

using Box = Box3<double>;
using Boxf = Box3<float>;

} // namespace outcrop
