#pragma once

#include "Core/Formats/Eclipse/EclipseRecords.h"

namespace outcrop::reservoir::eclipse
{

/// Throws an Error that says that the file is no SMSPEC.
const Record& requireInSpecification(const RecordFile& file, const char* name);

/// For each vector of an SMSPEC, such as FOPR, WOPR:OP_1 or BPR:10,10,3. Empty for a place that is
/// kept for a well which is not there.
std::vector<std::string> summaryNames(const RecordFile& file);

} // namespace outcrop::reservoir::eclipse
