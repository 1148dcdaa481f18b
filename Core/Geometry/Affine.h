#pragma once

#include "Core/Geometry/Vec3.h"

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
};

} // namespace outcrop
