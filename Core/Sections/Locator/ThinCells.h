#pragma once

#include "Core/Sections/Locator/PieceSet.h"

#include <string>

namespace outcrop::sections
{

/// The cells that are too thin for the lattice to tell from their neighbours.
struct ThinCells
{
  /// In steps of the lattice. Rounding moves each face by up to half a step, and following a well
  /// takes this many to be sure of a cell.
  static constexpr double thinnest = 16;

  std::size_t count = 0;
  CellId first = 0;
  /// The thickness that the first would need, in the model's units.
  double needed = 0;

  /// What to tell the user. For a count above 0.
  std::string describe() const;
};

/// Leaves out cells that are flat, slivers of tetrahedra, and the last cells of a layer that
/// pinches out: ordinary meshes have those, and nobody looks into them. `set` has the mesh's
/// points.
ThinCells findThinCells(const VolumeMesh& mesh, const PieceSet& set);

} // namespace outcrop::sections
