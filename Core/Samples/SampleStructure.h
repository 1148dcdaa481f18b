#pragma once

#include "Core/Reservoir/Grid/ActiveCells.h"
#include "Core/Reservoir/Grid/CornerPointMesh.h"

#include <array>

namespace outcrop::reservoir::sample
{

/// The point of the field at (u, v) and a depth, in the coordinates of the mesh.
Vec3 position(double u, double v, double depth);

/// The depth of the field at (u, v, w), whatever the grid.
double depthAt(double u, double v, double w);

/// The layers on one pillar, before faults move them.
struct Strata
{
  float top;                      ///< Depth, as if nothing had been eroded.
  float eroded;                   ///< Thickness lost from the top.
  std::array<float, 4> thickness; ///< Of each zone, as deposited.
};

/// The shape of the sample reservoir on a grid: a folded, faulted anticline with an eroded crest.
class Structure
{
public:
  Structure(GridSize size, const Progress& progress);

  /// Refers to this object.
  CornerPointGeometry geometry() const;

  /// The cells that are inside the field's outline, outside its holes, and not pinched out.
  ActiveCells findActiveCells(const Progress& progress) const;

  /// The depth of the middle of a cell.
  double cellDepth(std::size_t i, std::size_t j, std::size_t k) const;

private:
  /// The strata on the pillar of a corner, which counts as in ZCORN: two to a cell along each axis.
  const Strata& strata(std::size_t column, std::size_t row) const;
  float cornerDepth(std::size_t column, std::size_t row, const std::array<float, 4>& passed) const;

  GridSize size_;
  Buffer<Strata> strata_;    ///< For each pillar.
  Buffer<float> faultDrops_; ///< For each corner of one surface.
};

} // namespace outcrop::reservoir::sample
