#pragma once

#include "Core/Formats/Eclipse/EclipseRecords.h"
#include "Core/Reservoir/Grid/ReservoirModel.h"

namespace outcrop::reservoir::eclipse
{

/// Where the values of an array at one step lie. It outlasts the RecordFile that found them.
struct StoredValues
{
  std::string path;
  bool isFormatted = false;
  /// None if they are not there.
  std::vector<Record> records;
  /// The values are what one or two saturations leave.
  bool isComplement = false;

  /// It holds the file open. Empty without records.
  CellStream open() const;
};

} // namespace outcrop::reservoir::eclipse
