#pragma once

#include "Core/Sections/Locator/Facets.h"

namespace outcrop::sections
{

/// Splits polyhedra into the cones from one point, the apex, to the facets of their faces. These
/// fit the cones of any neighbour, however warped a face is. Each thread needs its own.
class PolyhedronSplitter
{
public:
  /// If other cells have faces with four corners, twisted ones get pyramids, which fit them.
  /// Otherwise all pieces are tetrahedra, which are quicker to search.
  PolyhedronSplitter(const Buffer<Vec3>& points, bool meetsQuadrilaterals, MeshPart& part);

  /// `nodes` are the cell's points. False as for FaceSplitter::split().
  bool split(CellId cell, const std::vector<PointId>& nodes, const PolyhedronFaces& faces);

private:
  bool isSeenWholeFrom(Vec3 apex) const;
  void splitFromBetterApex(CellId cell, Vec3 centre);
  void addCones(CellId cell);

  const Buffer<Vec3>& points_;
  MeshPart& part_;
  FaceSplitter faceSplitter_;
  std::vector<Facet> facets_;
  /// The weight of each node in the apex.
  std::vector<Weight> apex_;
};

} // namespace outcrop::sections
