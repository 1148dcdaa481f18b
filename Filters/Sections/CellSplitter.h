#pragma once

#include "Core/Common/NumberSet.h"
#include "Core/Sections/Locator/Polyhedra.h"
#include "Core/Sections/Regions/PlainBlock.h"
#include "Filters/Common/Compatibility.h"
#include "Filters/Common/CurvedCells.h"

#include <vtkGenericCell.h>
#include <vtkNew.h>

namespace outcrop::sections
{

/// These two are of VTK's cell types.
PlainBlock::Reach reachOfType(int type);
bool isSplitAsPolyhedron(int type);

/// Thrown for a polyhedron whose faces have a point that it does not list, if only the listed
/// points are kept.
struct PointNotListed : std::exception
{
};

/// Turns VTK's cells of any type into pieces. Each thread needs its own.
class CellSplitter
{
public:
  /// `points` are those of all blocks, or those of them that are `kept` unless that is null.
  /// `meetsQuadrilaterals` is as for PolyhedronSplitter.
  CellSplitter(const MeshBlock& block, const Buffer<Vec3>& points, const NumberSet* kept,
    bool meetsQuadrilaterals, MeshPart& part);

  /// `nodes` are the cell's points, as pointId() numbers them. Skips cells that are not 3D, and
  /// throws an Error for one that its points do not fit.
  void add(vtkIdType cell, int type, const std::vector<PointId>& nodes);

  /// The number of one of the cell's points among `points`. Throws an Error if there is none.
  PointId pointId(vtkIdType cell, vtkIdType point) const
  {
    if (point < 0 || point >= pointCount_)
    {
      refusePoint(cell, point);
    }
    const auto id = static_cast<PointId>(block_.firstPoint + point);
    const std::optional<PointId> rank = kept_ ? kept_->rankOf(id) : id;
    return rank ? *rank : throw PointNotListed();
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
  const NumberSet* kept_;
  MeshPart& part_;
  PolyhedronSplitter polyhedra_;
  PolyhedronReader faceReader_;
  PolyhedronFaces faces_;
  vtkNew<vtkGenericCell> scratch_;
  CurvedCells curved_;
};

} // namespace outcrop::sections
