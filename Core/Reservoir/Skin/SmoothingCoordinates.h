#pragma once

#include "Core/Geometry/Vec3.h"

namespace outcrop::reservoir
{

/// Of the eight places around a vertex, place c lies at (c & 1, c >> 1 & 1, c >> 2). This is the
/// bit that says that its cell shares a face with the next along an axis; c must be on the near
/// side.
constexpr unsigned sharedFaceBit(int place, int axis)
{
  const int low = place & ((1 << axis) - 1);
  return 1U << (4 * axis + ((place >> (axis + 1)) << axis | low));
}

/// Where the property texture is read for a vertex of the cell at `place`, in cells from the
/// vertex.
///
/// It is the mean of the centres of the best-connected cells there, as in section 6.2.2 of
/// Abraham's thesis. Linear filtering then keeps the values at the centres of inner
/// cells, and takes nothing from across a fault or from a hole. Unlike there, cells that touch only
/// along an edge or at the vertex do not count as neighbours.
Vec3f smoothingOffset(unsigned sharedFaces, int place);

} // namespace outcrop::reservoir
