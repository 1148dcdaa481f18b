#pragma once

#include "Core/FarVoxels/Model.h"
#include "Core/Formats/ScratchFile.h"

#include <memory>

namespace outcrop::farvox
{

/// The triangles of one OBJ, PLY, STL or glTF file, which stay on the disk.
class CadFile
{
public:
  virtual ~CadFile() = default;

  /// Relative to `origin`, with the parts numbered from `firstPart`.
  virtual void read(Vec3 origin, std::uint32_t firstPart, const TriangleSource::Sink& sink,
    const Progress& progress) const = 0;

  /// Of the finite points. It may be larger than they need.
  Box bounds;
  std::vector<std::string> partNames;
  std::uint64_t triangles = 0;
  bool hasColors = false;
  bool hasNormals = false;
  std::vector<std::string> warnings;
};

/// Reads a binary PLY or STL file whose triangles are records of one size, a little at a time,
/// which Assimp cannot. Null for any other file; throws an Error for a PLY or STL file that is cut
/// short.
std::unique_ptr<CadFile> openTriangleRecords(
  const std::string& path, std::uint64_t memory, const Progress& progress);

/// Has Assimp read the file in a process of its own, so that it cannot take more than `memory`
/// bytes, nor crash or hang this one. Each mesh goes to `scratch` once, however often it is placed.
/// An OBJ file is given to it in pieces, and so may be of any size.
std::unique_ptr<CadFile> importWithAssimp(
  const std::string& path, std::uint64_t memory, ScratchFile& scratch, const Progress& progress);

} // namespace outcrop::farvox
