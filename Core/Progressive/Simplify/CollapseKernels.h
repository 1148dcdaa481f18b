#pragma once

// The simplifier's inner loops, with one neighbour of a vertex, or one triangle, in each lane.

#include "Core/Progressive/Simplify/CollapseChecks.h"

namespace outcrop::progressive
{

/// Below this quality a triangle's normal is rounding noise.
constexpr float degenerate = 1e-4F;

Quadric<float> planesOf(const Fan& fan, const CollapseVertex* vertices);

/// The quadric's cost of each edge as if both its ends were free. Returns whether all are.
bool rankPlainEdges(const Fan& fan, const CollapseVertex* vertices, float* costs);

/// The unit normals of a crown's triangles.
struct CrownNormals
{
  std::array<std::array<float, Crown::capacity>, 3> axes;

  Vec3f operator[](int index) const { return { axes[0][index], axes[1][index], axes[2][index] }; }
};

struct CrownChange
{
  /// The worst quality of a triangle.
  float qualityBefore;
  float qualityAfter;
  /// Of the angle by which a triangle turns.
  float leastCosine;
};

/// What moving a crown's apexes to `at` does to its triangles.
CrownChange compareTriangles(
  const Crown& crown, Vec3f at, CrownNormals& before, CrownNormals& after, CrownShape& shape);

} // namespace outcrop::progressive
