#pragma once

#include "Core/Sections/Locator/CellLocator.h"

namespace outcrop::sections
{

/// Flat convex polygons, each within one piece, anticlockwise round the normal of what cut them.
struct PieceCuts
{
  /// In the model's units.
  std::vector<Vec3> points;
  /// For each of those.
  Buffer<PiecePoint> places;
  /// Polygon i has the points from starts[i] up to starts[i + 1].
  std::vector<std::size_t> starts{ 0 };

  std::size_t size() const { return starts.size() - 1; }
};

/// Cuts a mesh with each of some flat convex polygons. A curved cell gives many small ones, whose
/// corners lie on its true faces: about `curvedSteps` across for each order, or with 0 as many as
/// the number of cells allows. The locator must have lists.
std::vector<PieceCuts> cutPieces(const std::vector<Polygon>& polygons, const CellLocator& locator,
  int curvedSteps = 0, const Progress& progress = Progress());

} // namespace outcrop::sections
