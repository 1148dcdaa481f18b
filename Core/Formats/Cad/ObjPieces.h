#pragma once

#include "Core/Common/Progress.h"
#include "Core/Files/ScratchFile.h"
#include "Core/Geometry/Vec3.h"

#include <vector>

namespace outcrop::farvox
{

/// Some faces of an OBJ file with their vertices and materials, as an OBJ file of their own.
struct ObjPiece
{
  /// Its objects are named by the numbers of their parts, from 0.
  std::string text;
  /// Its coordinates are relative to this, so that floats can hold them.
  Vec3 origin{};
  /// The names of the parts that no piece has had before, in the order of their numbers.
  std::vector<std::string> newParts;
};

/// Cuts an OBJ file of any size into pieces for Assimp, which holds all that it reads, and skips a
/// vertex that it cannot read without a word. Throws an Error with the line for such a one.
void splitObj(const std::string& path, std::size_t cornersPerPiece, ScratchFile& scratch,
  const std::function<void(const ObjPiece&)>& take, const Progress& progress);

} // namespace outcrop::farvox
