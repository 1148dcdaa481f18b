#pragma once

#include "Core/Curved/Basis.h"
#include "Filters/Common/MeshBlocks.h"

#include <map>

namespace outcrop
{

/// The number of points of a cell type with volume or curves that has a fixed number, otherwise 0.
std::size_t nodesOfType(int type);

/// 1, 2 or 3 for a quadratic, cubic, Lagrange or Bezier cell, and 0 for any other.
int curvedDimension(int type);
bool isCurvedTriangle(int type);

/// Finds the shape functions of the curved cells of a data set. Each thread needs its own.
class CurvedCells
{
public:
  explicit CurvedCells(vtkDataSet& data)
    : data_(data)
  {
  }

  /// Null if no cell of the type has so many nodes. It lasts as long as the program.
  const curved::Basis* basisOf(vtkIdType cell, int type, std::size_t nodes);

  /// The same, but it throws an Error.
  const curved::Basis& requireBasis(vtkIdType cell, int type, std::size_t nodes);

  /// Null unless it is a rational Bezier cell. Valid until the next call. Its points must exist.
  const double* rationalWeightsOf(vtkIdType cell, int type);

private:
  vtkDataSet& data_;
  /// By cell type, number of nodes, and degree along each axis.
  std::map<std::array<int, 5>, const curved::Basis*> known_;
  std::vector<double> weights_;
};

} // namespace outcrop
