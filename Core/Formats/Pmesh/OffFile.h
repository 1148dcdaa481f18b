#pragma once

#include "Core/Common/Progress.h"
#include "Core/Progressive/Simplify/StoredMesh.h"

namespace outcrop::progressive
{

/// The polygons of a file in Geomview's Object File Format.
struct OffMesh
{
  Buffer<Vec3> points;
  /// Polygon i has the corners from starts[i] up to starts[i + 1].
  Buffer<std::uint32_t> starts{ 0 };
  Buffer<std::uint32_t> corners;
  /// Normals, colours and texture coordinates.
  std::vector<ValueArray> arrays;
  /// What stands after each # before the first vertex.
  std::vector<std::string> comments;
};

OffMesh readOff(const std::string& path, const Progress& progress = Progress());

} // namespace outcrop::progressive
