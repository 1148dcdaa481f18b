#pragma once

#include "Core/Formats/CadFile.h"
#include "Core/Formats/PlyHeader.h"

namespace outcrop::farvox
{

/// Reads any PLY file, text or binary, with polygons or strips, from its start to its end.
std::unique_ptr<CadFile> readPlyPolygons(const InputFile& file, const PlyHeader& header,
  std::uint64_t memory, ScratchFile& scratch, const Progress& progress);

} // namespace outcrop::farvox
