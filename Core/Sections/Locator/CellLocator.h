#pragma once

#include "Core/Geometry/Polygon.h"
#include "Core/Sections/Locator/Occupancy.h"
#include "Core/Sections/Locator/PieceSet.h"
#include "Core/Sections/Locator/SearchGrid.h"
#include "Core/Sections/Locator/ThinCells.h"

#include <optional>

namespace outcrop::sections
{

struct LocatorOptions
{
  LocatorKind kind = LocatorKind::Automatic;
  /// A uniform or centroid grid in which a search could meet more pieces than this gives way to the
  /// two-level grid. A driver ends a shader that runs too long, or resets the GPU.
  std::size_t longestSearch = 30000;
  /// Of all cells, if the pieces are only those round a section. Such a locator is soon replaced,
  /// so it is made to be built quickly.
  double share = 1;
};

/// Where a point lies in a mesh.
struct Location
{
  CellId cell;
  /// The value of a point array there is this sum over the mesh's points, added ones included.
  std::vector<Weight> weights;
};

/// The same in short, by the coordinates within a piece.
struct PiecePoint
{
  std::uint32_t piece;
  Vec3f at;
  /// How deep in the piece it is, in those coordinates. It can be a little below 0.
  float margin;
};

/// Finds the cell that holds a point. Its buffers are laid out for upload to the GPU as they are.
/// After Franceschin (2013), section 3.7.
class CellLocator
{
public:
  CellLocator(
    const VolumeMesh& mesh, const LocatorOptions& options, const Progress& progress = Progress());

  /// A point on a face between cells is given to one of them.
  std::optional<Location> locate(Vec3 point) const;
  std::optional<CellId> find(Vec3 point) const;

  /// For a point on the lattice.
  std::optional<PiecePoint> search(Vec3 exact) const;
  /// Reuses the memory of `location`.
  void locate(const PiecePoint& found, Location& location) const;

  /// All pieces that a segment on the lattice may meet. Not for a centroid grid.
  std::vector<std::uint32_t> piecesNear(Vec3 from, Vec3 to) const;
  /// The same for a flat convex polygon.
  std::vector<std::uint32_t> piecesNear(const Polygon& polygon) const;

  const PieceSet& pieces() const { return pieces_; }
  const ThinCells& thinCells() const { return thinCells_; }
  const SearchGrid& grid() const { return grid_; }
  const Occupancy& occupancy() const { return occupancy_; }

private:
  PieceSet pieces_;
  ThinCells thinCells_;
  SearchGrid grid_;
  Occupancy occupancy_;
};

} // namespace outcrop::sections
