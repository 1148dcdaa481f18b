#pragma once

#include "Core/Sections/CellLocator.h"
#include "Filters/MeshBlocks.h"

#include <memory>

namespace outcrop
{

/// All that is kept of an input's geometry.
struct LocatedMesh
{
  CellLocator locator;
  AddedPoints added;
};

/// Builds the locator, or shares one that is in use for the same geometry, as in another view.
/// `geometry` is the input's GeometryHash.
std::shared_ptr<const LocatedMesh> locateMesh(
  const MeshBlocks& input, std::uint64_t geometry, LocatorKind kind, const Progress& progress);

} // namespace outcrop
