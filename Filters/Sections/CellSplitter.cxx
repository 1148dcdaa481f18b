#include "Filters/Sections/CellSplitter.h"

#include "Core/Common/Error.h"
#include "Core/Common/Text.h"

#include <vtkIdList.h>
#include <vtkUnstructuredGrid.h>

namespace outcrop::sections
{
namespace
{

PolyhedronFaces prismFaces(const std::vector<PointId>& nodes, std::size_t sides)
{
  PolyhedronFaces faces{ { nodes.begin(), nodes.begin() + 2 * sides }, { sides, 2 * sides } };
  std::reverse(faces.points.begin(), faces.points.begin() + sides);
  for (std::size_t side = 0; side < sides; ++side)
  {
    const std::size_t next = (side + 1) % sides;
    faces.points.insert(
      faces.points.end(), { nodes[side], nodes[next], nodes[sides + next], nodes[sides + side] });
    faces.endFace();
  }
  return faces;
}

template <std::size_t Count>
std::array<PointId, Count> firstOf(const std::vector<PointId>& nodes)
{
  std::array<PointId, Count> ids{};
  std::copy_n(nodes.begin(), Count, ids.begin());
  return ids;
}

} // namespace

bool isSplitAsPolyhedron(int type)
{
  return type == VTK_POLYHEDRON || type == VTK_PENTAGONAL_PRISM || type == VTK_HEXAGONAL_PRISM ||
    type == VTK_CONVEX_POINT_SET;
}

PlainBlock::Reach reachOfType(int type)
{
  switch (type)
  {
    case VTK_QUADRATIC_HEXAHEDRON:
    case VTK_BIQUADRATIC_QUADRATIC_HEXAHEDRON:
    case VTK_QUADRATIC_WEDGE:
    case VTK_QUADRATIC_PYRAMID:
      return PlainBlock::Reach::Bulging;
    default:
      if (curvedDimension(type) > 0)
      {
        return curvedDimension(type) == 3 ? PlainBlock::Reach::Curved : PlainBlock::Reach::Flat;
      }
      return nodesOfType(type) > 0 || isSplitAsPolyhedron(type) ? PlainBlock::Reach::Within
                                                                : PlainBlock::Reach::Flat;
  }
}

CellSplitter::CellSplitter(const MeshBlock& block, const Buffer<Vec3>& points,
  const NumberSet* kept, bool meetsQuadrilaterals, MeshPart& part)
  : block_(block)
  , pointCount_(block.data->GetNumberOfPoints())
  , kept_(kept)
  , part_(part)
  , polyhedra_(points, meetsQuadrilaterals, part)
  , curved_(*block.data)
{
}

std::string CellSplitter::describe(vtkIdType cell) const
{
  return text("Cell ", cell, block_.flatIndex > 0 ? text(" of block ", block_.flatIndex) : "");
}

void CellSplitter::add(vtkIdType cell, int type, const std::vector<PointId>& nodes)
{
  // Some writers leave the mid-side nodes on a cell that they call linear. VTK ignores them too.
  if (nodes.size() < nodesOfType(type) && reachOfType(type) != PlainBlock::Reach::Flat)
  {
    throw Error(text(describe(cell), " has ", nodes.size(), " points, but a ",
      CellTypes::GetClassNameFromTypeId(type), " needs ", nodesOfType(type), "."));
  }
  const auto id = static_cast<CellId>(block_.firstCell + cell);
  switch (type)
  {
    case VTK_TETRA:
      part_.pieces.push_back(Piece::tetrahedron(id, firstOf<4>(nodes)));
      break;
    case VTK_HEXAHEDRON:
      part_.pieces.push_back(Piece::hexahedron(id, firstOf<8>(nodes)));
      break;
    case VTK_VOXEL:
      part_.pieces.push_back({ firstOf<8>(nodes), id, false, 0 });
      break;
    case VTK_WEDGE:
      part_.pieces.push_back(Piece::wedge(id, firstOf<6>(nodes)));
      break;
    case VTK_PYRAMID:
      part_.pieces.push_back(Piece::pyramid(id, firstOf<5>(nodes)));
      break;
    case VTK_PENTAGONAL_PRISM:
    case VTK_HEXAGONAL_PRISM:
      faces_ = prismFaces(nodes, nodesOfType(type) / 2);
      addPolyhedron(cell, { nodes.begin(), nodes.begin() + nodesOfType(type) });
      break;
    case VTK_POLYHEDRON:
      readPolyhedronFaces(cell);
      addPolyhedron(cell, nodes);
      break;
    case VTK_CONVEX_POINT_SET:
      readHullFaces(cell);
      addPolyhedron(cell, nodes);
      break;
    default:
      if (curvedDimension(type) == 3)
      {
        addCurved(cell, type, nodes);
      }
  }
}

void CellSplitter::refusePoint(vtkIdType cell, vtkIdType point) const
{
  throw Error(text(describe(cell), " uses point ", point, ", but there are only ",
    grouped(pointCount_), " points."));
}

void CellSplitter::readPolyhedronFaces(vtkIdType cell)
{
  auto* grid = vtkUnstructuredGrid::SafeDownCast(block_.data);
  faces_.clear();
  bool hasFaces = false;
  const auto addFace = [&](const vtkIdType* points, vtkIdType count)
  {
    for (const vtkIdType* point = points; point < points + count; ++point)
    {
      faces_.points.push_back(pointId(cell, *point));
    }
    faces_.endFace();
    hasFaces = true;
  };
  if (grid && !faceReader_.read(*grid, cell, addFace))
  {
    throw Error(describe(cell) + " is a polyhedron whose list of faces is cut short.");
  }
  if (!hasFaces)
  {
    throw Error(describe(cell) + " is a polyhedron without faces.");
  }
}

void CellSplitter::readHullFaces(vtkIdType cell)
{
  block_.data->GetCell(cell, scratch_);
  faces_.clear();
  for (int face = 0, faces = scratch_->GetNumberOfFaces(); face < faces; ++face)
  {
    for (const vtkIdType point : *scratch_->GetFace(face)->GetPointIds())
    {
      faces_.points.push_back(pointId(cell, point));
    }
    faces_.endFace();
  }
}

void CellSplitter::addPolyhedron(vtkIdType cell, const std::vector<PointId>& nodes)
{
  if (!polyhedra_.split(static_cast<CellId>(block_.firstCell + cell), nodes, faces_))
  {
    throw Error(text(describe(cell), " has a concave face of more than ", FaceSplitter::mostCorners,
      " points. Apply Tetrahedralize first."));
  }
}

void CellSplitter::addCurved(vtkIdType cell, int type, const std::vector<PointId>& nodes)
{
  const curved::Basis* basis = curved_.basisOf(cell, type, nodes.size());
  if (!basis)
  {
    throw Error(text(describe(cell), " has ", nodes.size(), " points, which fits no order of a ",
      CellTypes::GetClassNameFromTypeId(type), "."));
  }
  part_.addCurved(static_cast<CellId>(block_.firstCell + cell), *basis, nodes.data(),
    curved_.rationalWeightsOf(cell, type));
}

} // namespace outcrop::sections
