#pragma once

#include "Core/Common/Progress.h"
#include "Core/Progressive/Simplify/StoredMesh.h"

namespace outcrop::progressive
{

/// The two files of Varela (2004), sections 4.5 and 4.6.1: a coarse mesh in
/// NAME.off, and the operations that refine it in NAME.opl. They hold no arrays.
struct OplPair
{
  /// From the name of either.
  explicit OplPair(const std::string& path);
  /// Whether a path ends in .off or .opl.
  static bool isNameOfOne(const std::string& path);

  /// Whether the .opl file is there, and not empty.
  bool hasOperations() const;

  std::string off;
  std::string opl;
};

/// The files give no errors, so those are estimated from how far the splits move the surface.
StoredMesh readOplPair(const OplPair& paths, const Progress& progress = Progress());

/// The .off file gets the mesh of `level`.
void writeOplPair(const OplPair& paths, const ProgressiveMesh& mesh, std::size_t level,
  bool isSinglePrecision, const Progress& progress = Progress());

} // namespace outcrop::progressive
