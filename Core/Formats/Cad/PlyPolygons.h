#pragma once

#include "Core/FarVoxels/Model/ClippedTriangle.h"
#include "Core/Formats/Cad/CadFile.h"
#include "Core/Formats/Cad/PlyHeader.h"

namespace outcrop::farvox
{

/// The colour that three numbers of this type stand for.
inline Color plyColor(Vec3 values, PlyHeader::Number type)
{
  const double scale = type.isFloat ? 255 : (type.bytes == 2 ? 1.0 / 257 : 1);
  const Vec3f levels = (values * scale).as<float>();
  return { nearestByte(levels.x), nearestByte(levels.y), nearestByte(levels.z), 0 };
}

/// Reads any PLY file, text or binary, with polygons or strips, from its start to its end.
std::unique_ptr<CadFile> readPlyPolygons(const InputFile& file, const PlyHeader& header,
  std::uint64_t memory, ScratchFile& scratch, const Progress& progress);

} // namespace outcrop::farvox
