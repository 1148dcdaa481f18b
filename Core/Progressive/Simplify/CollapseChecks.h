#pragma once

#include "Core/Progressive/Simplify/CollapseMesh.h"

namespace outcrop::progressive
{

/// The triangles round an edge that outlive its collapse: the auxiliary triangles of Varela (2004),
/// section 3.4.4. Triangle i has the rim's points i and i + 1.
struct Crown
{
  static constexpr int capacity = 2 * Fan::capacity;

  int triangles = 0;
  bool isOpen = false;
  /// Anticlockwise. A closed crown has its first again at the end. Both lists have one to spare, as
  /// points are loaded as four floats.
  std::array<Vec3f, capacity + 2> rim;
  /// The third point of each triangle before the collapse.
  std::array<Vec3f, capacity + 1> apexes;
};

/// The link condition of Dey et al., and the test that a border stays a manifold. `slot` is the
/// second vertex's place among the neighbours of the first.
Refusal checkTopology(const Fan& a, const Fan& b, int slot);

/// For an edge that passes checkTopology().
void makeCrown(
  const Fan& a, const Fan& b, int slot, const Buffer<CollapseVertex>& vertices, Crown& crown);

/// What a collapse would make.
struct CrownShape
{
  Quadric<float> quadric;
  /// How far the new vertex is from the planes of the old triangles, at most.
  float lift;
};

/// Fold-over, overhangs, thin triangles, zero volume and self-intersection, with the crown's apexes
/// moved to `at`. A fault that the triangles already have may stay, so that bad input can still be
/// reduced.
/// `ups` are the waysUp() of the whole surface.
Refusal checkGeometry(const Crown& crown, Vec3f at, float leastQuality, CrownShape& shape,
  const std::vector<Vec3f>& ups = {});

/// The ways in which a surface is a height field, or nearly: along an axis, or its mean normal. Its
/// vertices must have their quadrics.
std::vector<Vec3f> waysUp(const Buffer<CollapseVertex>& vertices);

} // namespace outcrop::progressive
