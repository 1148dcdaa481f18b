#pragma once

#include "Core/Sections/Shapes/ConvexVolume.h"
#include "Representations/Sections/Section.h"

namespace outcrop::sections
{

/// The rest of a mesh from which a volume is removed, or the piece itself: the walls where they are
/// in the mesh, and the outer faces that are left. After Franceschin (2013), section 5.3.
SectionPart cutoutPart(
  const ConvexVolume& volume, const wireframe::WireMesh& faces, const Box& mesh, bool isPiece);

/// As flat polygons if it can be, which are the quickest to draw.
SectionPart surfacePart(const std::shared_ptr<const SectionSurface>& surface);

} // namespace outcrop::sections
