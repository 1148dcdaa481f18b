#pragma once

#include "Core/Reservoir/Grid/ReservoirModel.h"

#include <memory>
#include <string>
#include <vector>

namespace outcrop::reservoir
{

/// Any file of a simulator's output, a deck, GRDECL or ROFF, known by its content, with the
/// properties of more files. A file of properties alone goes onto a grid that fits it in its
/// folder, with a warning that says which. Throws an Error that names the file, the place and the
/// cause.
std::unique_ptr<ReservoirModel> openReservoir(
  const std::string& path, const std::vector<std::string>& propertyFiles, const Progress& progress);

/// Whether a file has one of our suffixes, or starts as one of these kinds does. Throws nothing.
bool looksLikeReservoir(const std::string& path);

} // namespace outcrop::reservoir
