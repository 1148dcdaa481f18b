#pragma once

#include "Core/Sections/Shapes/PieceCuts.h"
#include "Core/Wireframe/Strokes.h"
#include "Filters/Sections/LocatedMesh.h"

class vtkPolyData;

namespace outcrop::sections
{

/// What a section cuts from a mesh: dots, lines and polygons, at mixes of the mesh's points.
struct SectionCut
{
  AddedPoints points;
  /// Item i has the points from starts[i] up to starts[i + 1].
  std::vector<std::size_t> starts{ 0 };
  Buffer<CellId> cells;

  void add(const wireframe::Strokes& strokes);
  void add(const PieceCuts& cuts, const LocatedMesh& located);
};

/// Without the polygons in cells whose flag is 0. `isShown` may be null.
PieceCuts withinCells(PieceCuts cuts, const PieceSet& pieces, const Buffer<std::uint8_t>* isShown);

/// With all arrays of the mesh, whose points give the positions. Neighbours share their points.
void fillPolyData(vtkPolyData& output, const SectionCut& cut, const MeshBlocks& mesh);

} // namespace outcrop::sections
