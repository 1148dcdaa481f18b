#pragma once

#include "Core/Sections/Locator/CurvedCells.h"
#include "Core/Sections/Locator/Polyhedra.h"
#include "Filters/Common/Compatibility.h"
#include "Filters/Common/MeshBlocks.h"

#include <vtkGenericCell.h>
#include <vtkNew.h>

#include <map>

namespace outcrop::sections
{

/// Turns VTK's cells of any type into pieces. Each thread needs its own.
class CellSplitter
{
public:
  /// `points` are those of all blocks. `meetsQuadrilaterals` is as for PolyhedronSplitter.
  CellSplitter(
    const MeshBlock& block, const Buffer<Vec3>& points, bool meetsQuadrilaterals, MeshPart& part);

  /// `nodes` are the cell's points, numbered through all blocks. Skips cells that are not 3D, and
  /// throws an Error for one that its points do not fit.
  void add(vtkIdType cell, int type, const std::vector<PointId>& nodes);

  /// The number of one of the cell's points through all blocks. Throws an Error if there is none.
  PointId pointId(vtkIdType cell, vtkIdType point) const
  {
    if (point < 0 || point >= pointCount_)
    {
      refusePoint(cell, point);
    }
    return static_cast<PointId>(block_.firstPoint + point);
  }

private:
  std::string describe(vtkIdType cell) const;
  [[noreturn]] void refusePoint(vtkIdType cell, vtkIdType point) const;
  void readPolyhedronFaces(vtkIdType cell);
  void readHullFaces(vtkIdType cell);
  void addPolyhedron(vtkIdType cell, const std::vector<PointId>& nodes);
  void addCurved(vtkIdType cell, int type, const std::vector<PointId>& nodes);

  const MeshBlock& block_;
  vtkIdType pointCount_;
  MeshPart& part_;
  PolyhedronSplitter polyhedra_;
  PolyhedronReader faceReader_;
  PolyhedronFaces faces_;
  vtkNew<vtkGenericCell> scratch_;
  /// By cell type, number of nodes, and degree along each axis.
  std::map<std::array<int, 5>, CurvedCellPattern> patterns_;
};

} // namespace outcrop::sections
