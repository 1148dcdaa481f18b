#pragma once

#include "Core/Geometry/Box.h"

namespace outcrop
{

/// The function dot(slope, point) + constant.
struct Affine
{
  Vec3 slope;
  double constant;

  double operator()(Vec3 point) const { return dot(slope, point) + constant; }
  Affine minus(double factor, const Affine& other) const
  {
    return { slope - factor * other.slope, constant - factor * other.constant };
  }
  Affine operator*(double factor) const { return { slope * factor, constant * factor }; }
  Affine operator-() const { return { -slope, -constant }; }

  template <typename T>
  double highestIn(const Box3<T>& box) const
  {
    return (*this)(box.centre().template as<double>()) +
      dot(absolute(slope), box.size().template as<double>()) / 2;
  }
  template <typename T>
  double lowestIn(const Box3<T>& box) const
  {
    return -(-*this).highestIn(box);
  }
};

} // namespace outcrop
