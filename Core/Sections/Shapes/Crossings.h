#pragma once

#include "Core/Sections/Locator/CellLocator.h"
#include "Core/Wells/Well.h"

namespace outcrop::sections
{

/// The stretch of a well within one cell, by measured depth.
struct Crossing
{
  CellId cell;
  double entry;
  double exit;
};

/// The cells along a well, from the top down. They never overlap. A well that runs along a face
/// keeps to one side of it, and a cell that it only touches is left out.
std::vector<Crossing> cellsCrossed(const wells::Well& well, const CellLocator& locator);

} // namespace outcrop::sections
