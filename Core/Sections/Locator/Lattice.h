#pragma once

#include "Core/Geometry/Box.h"

namespace outcrop::sections
{

/// The coordinates in which cells are searched: each axis of the mesh's box is mapped onto the
/// whole numbers that a float holds exactly. The GPU then sees small numbers whatever the model's
/// position and units, and differences of corners have no rounding error.
struct Lattice
{
  /// Lattice coordinates run from -reach to reach.
  static constexpr float reach = 0x1p23F;
  /// The mesh ends here, so that a point on its boundary is well inside the lattice.
  static constexpr double filled = 0.999 * reach;

  Vec3 centre{ 0, 0, 0 };
  /// The length of one step along each axis, in the model's units.
  Vec3 step{ 1, 1, 1 };

  static Lattice around(const Box& box) { return { box.centre(), box.size() / (2 * filled) }; }

  static Box box() { return { { -reach, -reach, -reach }, { reach, reach, reach } }; }

  Vec3 fromModel(Vec3 point) const { return (point - centre) / step; }
  Vec3 toModel(Vec3 point) const { return centre + point * step; }
};

} // namespace outcrop::sections
