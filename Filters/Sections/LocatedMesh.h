#pragma once

#include "Core/Sections/Locator/CellLocator.h"
#include "Core/Sections/Regions/SectionRegion.h"
#include "Filters/Common/MeshBlocks.h"

#include <memory>

namespace outcrop::sections
{

/// All that is kept of an input's geometry, or of a part of it.
struct LocatedMesh
{
  CellLocator locator;
  AddedPoints added;
  /// For a part: the input's point for each of the locator's that is not added.
  std::optional<Buffer<PointId>> points;
  /// How many pieces the cells gave. The locator has those that are of use.
  std::size_t splitPieces;
  std::size_t firstAdded;

  /// With weights over the input's own points.
  void locate(const PiecePoint& found, Location& location) const;
};

/// Builds the locator, or shares one that is in use for the same geometry, as in another view.
/// `geometry` is the input's GeometryHash.
std::shared_ptr<const LocatedMesh> locateMesh(
  const MeshBlocks& input, std::uint64_t geometry, LocatorKind kind, const Progress& progress);

/// Whether there is one to share.
bool isLocated(std::uint64_t geometry, LocatorKind kind);

/// For a region alone, which meets these `cells`, in rising order. They are a `share` of a mesh
/// with these `bounds`. May throw PointNotListed.
LocatedMesh locatePart(const MeshBlocks& input, const Buffer<CellId>& cells,
  const SectionRegion& region, const Box& bounds, double share, const Progress& progress);

} // namespace outcrop::sections
