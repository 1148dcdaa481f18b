#pragma once

#include "Core/Sections/Locator/VolumeMesh.h"

namespace outcrop::sections
{

/// Gives the piece of each curved element new corners, of a tetrahedron or a parallelepiped that
/// holds all of it. The search structures then need not know of curves.
void encloseCurvedCells(VolumeMesh& mesh);

} // namespace outcrop::sections
