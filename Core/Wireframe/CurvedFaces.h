#pragma once

#include "Core/Wireframe/FaceSet.h"

namespace outcrop::wireframe
{

/// Gives the faces that have an element, and so far only their three or four corners, the points of
/// a grid. It is as fine as the most curved of them needs and their number allows, and the same for
/// all, so that neighbours share the points of their edges.
void divideCurvedFaces(FaceSet& set);

} // namespace outcrop::wireframe
