#pragma once

#include "Core/Sections/Locator/VolumeMesh.h"

#include <functional>

namespace outcrop::sections
{

enum class CellShape
{
  Tetrahedron,
  Hexahedron,
  Wedge,
  Pyramid
};

/// How a kind of higher-order cell splits into linear pieces: on an even lattice of its natural
/// coordinates, which for a quadratic cell passes through its mid-side nodes.
class CurvedCellPattern
{
public:
  /// Gives the weight of each node at a point in natural coordinates. These run from 0 to 1; all
  /// of a pyramid's square z = 1 is its apex.
  using ShapeFunctions = std::function<std::vector<double>(Vec3)>;

  /// Each edge is split in `order` steps.
  CurvedCellPattern(CellShape shape, int order, const ShapeFunctions& shapeFunctions);

  void split(CellId cell, const std::vector<PointId>& nodes, MeshPart& part) const;

private:
  /// Over the nodes of a cell.
  std::vector<std::vector<Weight>> points_;
  /// Over `points_`.
  std::vector<Piece> pieces_;
};

} // namespace outcrop::sections
