#pragma once

#include "Core/Files/LineScanner.h"
#include "Core/Formats/Maps/Raster.h"

#include <functional>

namespace outcrop::maps
{

bool isBinaryIrap(const InputFile& file);
Raster readBinaryIrap(const InputFile& file, const Progress& progress);

///@{
/// From the first line of the header.
Raster readTextIrap(LineScanner& lines, const Progress& progress);
Raster readZmap(LineScanner& lines, const Progress& progress);
///@}

/// Has `takeLine` add the values of each further line, and refuses too many or too few.
void readRasterValues(LineScanner& lines, Raster& raster, const std::function<void()>& takeLine,
  const Progress& progress);

} // namespace outcrop::maps
