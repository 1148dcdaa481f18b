#pragma once

#include "Core/Sections/Shapes/SectionIntegrals.h"
#include "Filters/Common/MeshBlocks.h"

class vtkTable;

namespace outcrop::sections
{

/// A row for each section: its area and centroid, the mean of each real array, and for each tensor
/// the force and the moment about the centroid. The integrals measure positions from `origin`.
/// Every process must call it, and the first gets the table.
void fillTotals(vtkTable& table, const std::vector<SectionIntegrals>& sections, Vec3 origin,
  const MeshBlocks& mesh);

} // namespace outcrop::sections
