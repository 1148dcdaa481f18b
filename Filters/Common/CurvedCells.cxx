#include "Filters/Common/CurvedCells.h"

#include "Core/Common/Error.h"
#include "Core/Common/Text.h"
#include "Filters/Common/Compatibility.h"

#include <vtkCellData.h>
#include <vtkGenericCell.h>
#include <vtkHigherOrderHexahedron.h>
#include <vtkHigherOrderQuadrilateral.h>
#include <vtkHigherOrderWedge.h>
#include <vtkIdList.h>
#include <vtkPointData.h>
#include <vtkPoints.h>

#include <mutex>
#include <optional>

namespace outcrop
{
namespace
{

enum class CellShape
{
  None,
  Line,
  Triangle,
  Quadrilateral,
  Tetrahedron,
  Hexahedron,
  Wedge,
  Pyramid
};

struct CellKind
{
  CellShape shape;
  /// 0 for any order.
  std::size_t nodes;
};

CellKind kindOfType(int type)
{
  using Shape = CellShape;
  static const std::array<CellKind, 256> kinds = []
  {
    std::array<CellKind, 256> all{};
    all[VTK_TETRA].nodes = 4;
    all[VTK_PYRAMID].nodes = 5;
    all[VTK_WEDGE].nodes = 6;
    all[VTK_HEXAHEDRON].nodes = all[VTK_VOXEL].nodes = 8;
    all[VTK_PENTAGONAL_PRISM].nodes = 10;
    all[VTK_HEXAGONAL_PRISM].nodes = 12;
    all[VTK_QUADRATIC_EDGE] = { Shape::Line, 3 };
    all[VTK_CUBIC_LINE] = { Shape::Line, 4 };
    all[VTK_QUADRATIC_TRIANGLE] = { Shape::Triangle, 6 };
    all[VTK_BIQUADRATIC_TRIANGLE] = { Shape::Triangle, 7 };
    all[VTK_QUADRATIC_LINEAR_QUAD] = { Shape::Quadrilateral, 6 };
    all[VTK_QUADRATIC_QUAD] = { Shape::Quadrilateral, 8 };
    all[VTK_BIQUADRATIC_QUAD] = { Shape::Quadrilateral, 9 };
    all[VTK_QUADRATIC_TETRA] = { Shape::Tetrahedron, 10 };
    all[VTK_QUADRATIC_LINEAR_WEDGE] = { Shape::Wedge, 12 };
    all[VTK_QUADRATIC_WEDGE] = { Shape::Wedge, 15 };
    all[VTK_BIQUADRATIC_QUADRATIC_WEDGE] = { Shape::Wedge, 18 };
    all[VTK_QUADRATIC_PYRAMID] = { Shape::Pyramid, 13 };
    all[VTK_TRIQUADRATIC_PYRAMID] = { Shape::Pyramid, 19 };
    all[VTK_QUADRATIC_HEXAHEDRON] = { Shape::Hexahedron, 20 };
    all[VTK_BIQUADRATIC_QUADRATIC_HEXAHEDRON] = { Shape::Hexahedron, 24 };
    all[VTK_TRIQUADRATIC_HEXAHEDRON] = { Shape::Hexahedron, 27 };
    int next = 0;
    // VTK numbers its Lagrange and Bezier cells in this order.
    for (const Shape shape : { Shape::Line, Shape::Triangle, Shape::Quadrilateral,
           Shape::Tetrahedron, Shape::Hexahedron, Shape::Wedge })
    {
      all[VTK_LAGRANGE_CURVE + next].shape = all[VTK_BEZIER_CURVE + next].shape = shape;
      ++next;
    }
    return all;
  }();
  return kinds[type & 255];
}

std::int64_t nodesAtOrder(CellShape shape, Vec3i order)
{
  const std::int64_t line = order.x + 1;
  const std::int64_t triangle = line * (order.x + 2) / 2;
  switch (shape)
  {
    case CellShape::Line:
      return line;
    case CellShape::Triangle:
      return triangle;
    case CellShape::Quadrilateral:
      return line * (order.y + 1);
    case CellShape::Hexahedron:
      return line * (order.y + 1) * (order.z + 1);
    case CellShape::Wedge:
      return triangle * (order.z + 1);
    default:
      return triangle * (order.x + 3) / 3;
  }
}

/// Of a Lagrange or Bezier cell, or nothing if it cannot have this many nodes.
std::optional<Vec3i> ordersOf(CellShape shape, int nodes, Vec3i given)
{
  // The quadratic cells that also have nodes in their faces and centre.
  if ((shape == CellShape::Triangle && nodes == 7) ||
    (shape == CellShape::Tetrahedron && nodes == 15) || (shape == CellShape::Wedge && nodes == 21))
  {
    return Vec3i{ 2, 2, 2 };
  }
  given.z = shape == CellShape::Quadrilateral && given.x > 0 ? 1 : given.z;
  if (largest(given) > 0 &&
    (shape == CellShape::Quadrilateral || shape == CellShape::Hexahedron ||
      shape == CellShape::Wedge))
  {
    const bool fits = smallest(given) > 0 && largest(given) < std::min(nodes, 1000) &&
      nodesAtOrder(shape, given) == nodes && (shape != CellShape::Wedge || given.x == given.y);
    return fits ? std::optional(given) : std::nullopt;
  }
  Vec3i orders{ 1, 1, 1 };
  while (nodesAtOrder(shape, orders) < nodes)
  {
    orders += Vec3i{ 1, 1, 1 };
  }
  return nodesAtOrder(shape, orders) == nodes ? std::optional(orders) : std::nullopt;
}

/// VTK's parametric coordinates, for the natural ones of a Basis.
Vec3 toParametric(vtkCell& cell, Vec3 at)
{
  if (cell.GetCellType() == VTK_TRIQUADRATIC_PYRAMID)
  {
    // Unlike the other pyramids' coordinates, this one's form a true pyramid.
    const auto node = [&](std::size_t index)
    {
      const double* place = cell.GetParametricCoords() + 3 * index;
      return Vec3{ place[0], place[1], place[2] };
    };
    const Vec3 base = node(0) + at.x * (node(1) - node(0)) + at.y * (node(3) - node(0));
    return base + at.z * (node(4) - base);
  }
  at.x = cell.GetCellType() == VTK_CUBIC_LINE ? 2 * at.x - 1 : at.x;
  at.x *= kindOfType(cell.GetCellType()).shape == CellShape::Wedge ? 1 - at.y : 1;
  return at;
}

curved::Basis makeBasis(int type, int nodes, Vec3i orders)
{
  vtkNew<vtkGenericCell> generic;
  generic->SetCellType(type);
  vtkCell& cell = *generic->GetRepresentativeCell();
  cell.GetPointIds()->SetNumberOfIds(nodes);
  cell.GetPoints()->SetNumberOfPoints(nodes);
  if (auto* face = vtkHigherOrderQuadrilateral::SafeDownCast(&cell))
  {
    face->SetOrder(orders.x, orders.y);
  }
  else if (auto* hexahedron = vtkHigherOrderHexahedron::SafeDownCast(&cell))
  {
    hexahedron->SetOrder(orders.x, orders.y, orders.z);
  }
  else if (auto* wedge = vtkHigherOrderWedge::SafeDownCast(&cell))
  {
    wedge->SetOrder(orders.x, orders.y, orders.z, nodes);
  }
  cell.Initialize();
  const CellShape shape = kindOfType(type).shape;
  const int dimension = curvedDimension(type);
  // A node in a triangle's middle brings a cubic term.
  const bool isRicher = (shape == CellShape::Wedge && nodes == 21) || type == VTK_CUBIC_LINE ||
    type == VTK_TRIQUADRATIC_PYRAMID;
  const Vec3i degrees =
    (isRicher ? Vec3i{ 3, 3, 3 } : orders) * Vec3i{ 1, dimension > 1, dimension > 2 };
  return { shape == CellShape::Tetrahedron, degrees,
    [&](Vec3 natural)
    {
      const Vec3 at = toParametric(cell, natural);
      std::vector<double> weights(nodes);
      cell.InterpolateFunctions(std::array{ at.x, at.y, at.z }.data(), weights.data());
      return weights;
    } };
}

} // namespace

std::size_t nodesOfType(int type)
{
  return kindOfType(type).nodes;
}

int curvedDimension(int type)
{
  const CellShape shape = kindOfType(type).shape;
  return (shape >= CellShape::Line) + (shape >= CellShape::Triangle) +
    (shape >= CellShape::Tetrahedron);
}

bool isCurvedTriangle(int type)
{
  return kindOfType(type).shape == CellShape::Triangle;
}

const curved::Basis* CurvedCells::basisOf(vtkIdType cell, int type, std::size_t nodes)
{
  const CellKind kind = kindOfType(type);
  vtkDataArray* given = kind.nodes > 0 ? nullptr : data_.GetCellData()->GetHigherOrderDegrees();
  Vec3i degrees{ 0, 0, 0 };
  for (int axis = 0; axis < 3 && given && cell < given->GetNumberOfTuples(); ++axis)
  {
    degrees[axis] = static_cast<int>(std::clamp(given->GetComponent(cell, axis), -1.0, 1e6));
  }
  const auto count = static_cast<int>(kind.nodes > 0 ? std::min(kind.nodes, nodes) : nodes);
  const auto [entry, isNew] = known_.try_emplace({ type, count, degrees.x, degrees.y, degrees.z });
  if (!isNew || nodes < kind.nodes)
  {
    return entry->second;
  }
  if (const std::optional orders =
        kind.nodes > 0 ? Vec3i{ 2, 2, 2 } : ordersOf(kind.shape, count, degrees))
  {
    static std::mutex guard;
    static std::map<std::array<int, 5>, curved::Basis> all;
    const std::lock_guard lock(guard);
    auto made = all.find(entry->first);
    made =
      made != all.end() ? made : all.emplace(entry->first, makeBasis(type, count, *orders)).first;
    entry->second = &made->second;
  }
  return entry->second;
}

const curved::Basis& CurvedCells::requireBasis(vtkIdType cell, int type, std::size_t nodes)
{
  const curved::Basis* basis = basisOf(cell, type, nodes);
  if (!basis)
  {
    throw Error(text("A ", CellTypes::GetClassNameFromTypeId(type), " has ", nodes,
      " points, which fits none of its orders."));
  }
  return *basis;
}

const double* CurvedCells::rationalWeightsOf(vtkIdType cell, int type)
{
  vtkDataArray* array =
    type >= VTK_BEZIER_CURVE ? data_.GetPointData()->GetRationalWeights() : nullptr;
  if (!array || array->GetNumberOfTuples() < data_.GetNumberOfPoints())
  {
    return nullptr;
  }
  vtkNew<vtkIdList> points;
  data_.GetCellPoints(cell, points);
  weights_.clear();
  for (const vtkIdType point : *points)
  {
    weights_.push_back(array->GetComponent(point, 0));
  }
  return weights_.data();
}

} // namespace outcrop
