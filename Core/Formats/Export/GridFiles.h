// Each writes its files whole or not at all, and throws an Error if it cannot.

#pragma once

#include "Core/Formats/Export/ExportedGrid.h"

namespace outcrop::reservoir
{

/// The arrays must have the names of keywords. Inactive cells and NaN get 0, or 1 among integers.
void writeGrdecl(
  const std::string& path, const ExportedGrid& grid, bool withGeometry, const Progress& progress);

/// Any arrays go into an INIT file beside it, and must have the names of keywords.
void writeEgrid(const std::string& path, const ExportedGrid& grid, const Progress& progress);

void writeRoff(const std::string& path, const ExportedGrid& grid, bool withGeometry, bool asText,
  const Progress& progress);

/// Gives each array a name of its own, of at most eight capitals, digits and signs. Returns a
/// sentence for each that loses more than its letter case.
std::vector<std::string> nameAsKeywords(std::vector<ExportedArray>& arrays);

} // namespace outcrop::reservoir
