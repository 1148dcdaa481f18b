#pragma once

#include "Core/Progressive/Simplify/Simplifier.h"
#include "Filters/Common/ArrayValues.h"

namespace outcrop::progressive
{

/// The faces of toFaceSet() as triangles. Points and cells keep their numbers through all blocks.
TriangleSoup toSoup(const MeshBlocks& input, const Progress& progress);

/// Whether all blocks have their points as floats.
bool hasFloatPoints(const MeshBlocks& input);

/// Compares all point arrays. Points of different blocks always differ.
SameValues sameValuesOf(const MeshBlocks& input);
/// The same but for normals. Empty unless a block has both those and other point arrays.
SameValues sameValuesButNormals(const MeshBlocks& input);
bool holdsNormals(vtkAbstractArray& array, vtkDataSet& data);
/// Whether sameValuesOf() can ever tell two points apart.
bool hasPointValues(const MeshBlocks& input);

/// An array without a name is not used.
struct SimplifySettings
{
  SimplifyOptions options;
  ArrayChoice locks;
  ArrayChoice materials;
  ArrayChoice weighed;
  /// The share of the model's diagonal that the whole range of `weighed` counts as.
  double weight = 0;
  bool keepsTexture = true;
};

/// What the arrays ask of the simplifier. Each is empty if its array is not used.
struct ArrayConstraints
{
  /// Throws an Error if no block has one of the arrays.
  ArrayConstraints(const MeshBlocks& input, const SimplifySettings& settings);

  /// For each point, each cell, and each point.
  Buffer<std::uint8_t> locked;
  Buffer<std::uint32_t> materials;
  Buffer<float> heights;
  /// For each point, if the input has texture coordinates.
  Buffer<TexturePoint> texture;
};

Simplified simplifyBlocks(const MeshBlocks& input, const SimplifyOptions& options,
  ArrayConstraints constraints, const Progress& progress);

} // namespace outcrop::progressive
