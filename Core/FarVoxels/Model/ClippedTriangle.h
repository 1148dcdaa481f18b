#pragma once

#include "Core/FarVoxels/Model/Model.h"

namespace outcrop::farvox
{

/// What planes along the axes leave of a triangle.
struct ClippedTriangle
{
  /// Six planes make at most nine corners; the rest is for rounding.
  static constexpr int mostCorners = 12;

  std::array<Vec3f, mostCorners> corners;
  int count = 0;

  ClippedTriangle() = default;
  explicit ClippedTriangle(const std::array<Vec3f, 3>& triangle)
    : count(3)
  {
    std::copy(triangle.begin(), triangle.end(), corners.begin());
  }

  void add(Vec3f corner)
  {
    if (count < mostCorners)
    {
      corners[count++] = corner;
    }
  }

  /// An edge that two polygons share is cut at the very same point in both.
  template <int Axis>
  void split(float at, ClippedTriangle& below, ClippedTriangle& above) const
  {
    below.count = above.count = 0;
    for (int index = 0, before = count - 1; index < count; before = index++)
    {
      const Vec3f& from = corners[before];
      const Vec3f& to = corners[index];
      const bool isBelow = to[Axis] < at;
      if ((from[Axis] < at) != isBelow)
      {
        const Vec3f& low = isBelow ? to : from;
        const Vec3f& high = isBelow ? from : to;
        Vec3f cut = low + (high - low) * ((at - low[Axis]) / (high[Axis] - low[Axis]));
        cut[Axis] = at;
        below.add(cut);
        above.add(cut);
      }
      (isBelow ? below : above).add(to);
    }
  }

  void clip(const Boxf& box)
  {
    clipAlong<0>(box);
    clipAlong<1>(box);
    clipAlong<2>(box);
  }

private:
  template <int Axis>
  void clipAlong(const Boxf& box)
  {
    ClippedTriangle inside;
    ClippedTriangle outside;
    split<Axis>(box.low[Axis], outside, inside);
    inside.split<Axis>(box.high[Axis], *this, outside);
  }
};

inline bool contains(const Boxf& outer, const Boxf& inner)
{
  return smallest(inner.low - outer.low) >= 0 && smallest(outer.high - inner.high) >= 0;
}

/// Gives the shares of a triangle's corners at points within it.
class Barycentric
{
public:
  explicit Barycentric(const std::array<Vec3f, 3>& corners)
    : first_(corners[0])
  {
    const Vec3 u = (corners[1] - first_).as<double>();
    const Vec3 v = (corners[2] - first_).as<double>();
    const Vec3 normal = cross(u, v);
    const double squared = dot(normal, normal);
    const Vec3 scaled = normal * (squared > 1e-70 ? 1 / squared : 0);
    second_ = cross(v, scaled).as<float>();
    third_ = cross(scaled, u).as<float>();
  }

  Vec3f at(Vec3f point) const
  {
    const float second = std::min(std::max(0.0F, dot(point - first_, second_)), 1.0F);
    const float third = std::min(std::max(0.0F, dot(point - first_, third_)), 1 - second);
    return { 1 - second - third, second, third };
  }

private:
  Vec3f first_;
  Vec3f second_;
  Vec3f third_;
};

inline Vec3f channelsOf(const std::uint8_t* color)
{
  return Vector3<std::uint8_t>{ color[0], color[1], color[2] }.as<float>();
}

inline std::uint8_t nearestByte(float value)
{
  return static_cast<std::uint8_t>(std::min(std::max(0.0F, value + 0.5F), 255.0F));
}

/// A triangle's attributes at a point within it.
struct Attributes
{
  /// From 0 to 255.
  Vec3f color{};
  Vec3f normal{};
  float scalar;

  Attributes(const Triangle& triangle, Vec3f shares)
    : scalar(triangle.scalars[0])
  {
    for (int corner = 0; corner < 3; ++corner)
    {
      color += shares[corner] * channelsOf(triangle.colors[corner].data());
      normal += shares[corner] * unpackNormal(triangle.normals[corner].data());
      // A value that is the same at all corners stays exact.
      scalar += shares[corner] * (triangle.scalars[corner] - triangle.scalars[0]);
    }
  }
};

} // namespace outcrop::farvox
