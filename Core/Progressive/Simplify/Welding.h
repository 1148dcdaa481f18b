#pragma once

#include "Core/Common/Progress.h"
#include "Core/Geometry/Box.h"
#include "Core/Progressive/Simplify/TriangleSoup.h"

namespace outcrop::progressive
{

/// The distinct places of the finite points that triangles use, in Morton order.
struct Sites
{
  /// For each point, or noIndex.
  Buffer<std::uint32_t> ofPoint;
  /// The first point at each.
  Buffer<std::uint32_t> points;
  bool hasRepeats = false;
  Box bounds;
};

Sites weldPoints(const TriangleSoup& soup, const Progress& progress);

} // namespace outcrop::progressive
