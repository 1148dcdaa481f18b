#pragma once

#include "Core/Common/Buffer.h"
#include "Core/FarVoxels/Model/Model.h"

namespace outcrop::farvox
{

/// Triangles in named parts, each of which has its points and its triangles in a row.
struct PlantMesh
{
  struct Part
  {
    std::string name;
    Color color;
    /// In degrees Celsius.
    float temperature;
    std::size_t firstPoint;
    std::size_t firstTriangle;
  };

  /// In metres, with z up.
  Buffer<Vec3f> points;
  Buffer<std::array<std::int32_t, 3>> triangles;
  std::vector<Part> parts;
};

/// An offshore platform of about so many triangles, and at least some 5,000. It grows by bays of
/// equipment, as a real one does, and not by finer facets.
PlantMesh makeSamplePlant(std::uint64_t triangles, const Progress& progress);

} // namespace outcrop::farvox
