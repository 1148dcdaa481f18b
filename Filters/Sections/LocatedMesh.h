#pragma once

#include "Core/Sections/Shapes/SectionPlanes.h"
#include "Filters/Common/MeshBlocks.h"

#include <memory>

namespace outcrop::sections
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

/// A locator that need hold only the cells at these planes. Null if there are none, or if that for
/// all cells is at hand or quick to build.
std::shared_ptr<const LocatedMesh> locateAtPlanes(const MeshBlocks& input, std::uint64_t geometry,
  LocatorKind kind, const SectionPlanes& planes, const Progress& progress);

} // namespace outcrop::sections
