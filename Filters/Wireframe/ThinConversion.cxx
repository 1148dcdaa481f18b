#include "Filters/Wireframe/ThinConversion.h"

#include "Core/Common/Error.h"
#include "Core/Common/Text.h"
#include "Core/Geometry/FaceTriangles.h"
#include "Filters/Common/CellReader.h"
#include "Filters/Common/CurvedCells.h"
#include "Filters/Common/SelectedItems.h"

#include <vtkPolyData.h>

namespace outcrop::wireframe
{
namespace
{

/// 3 also for what is no cell.
int dimensionOfType(int type)
{
  const int curved = curvedDimension(type);
  return curved > 0                             ? curved
    : type == VTK_EMPTY_CELL || type > VTK_QUAD ? 3
                                                : (type >= VTK_LINE) + (type >= VTK_TRIANGLE);
}

/// The cells after these need no look.
vtkIdType cellsToCheck(vtkDataSet& data, int highest)
{
  if (auto* surface = vtkPolyData::SafeDownCast(&data); surface && highest < 2)
  {
    return surface->GetNumberOfVerts() + surface->GetNumberOfLines();
  }
  const bool isEven = !data.IsA("vtkPolyData") && !data.IsA("vtkUnstructuredGridBase");
  return isEven && data.GetMaxCellSize() > (highest < 2 ? 2 : 4) ? 0 : data.GetNumberOfCells();
}

class ThinCellReader
{
public:
  ThinCellReader(const MeshBlock& block, ThinMesh& mesh)
    : block_(block)
    , mesh_(mesh)
    , shapes_(*block.data)
  {
  }

  void add(vtkIdType cell, int type, CellReader::Points list)
  {
    const auto number = static_cast<std::uint32_t>(block_.firstCell + cell);
    ids_.clear();
    for (const vtkIdType* id = list.ids; id < list.ids + list.count; ++id)
    {
      if (*id < 0 || *id >= block_.data->GetNumberOfPoints())
      {
        throw Error(text("Cell ", cell, " uses point ", *id, ", but there are only ",
          grouped(block_.data->GetNumberOfPoints()), " points."));
      }
      ids_.push_back(static_cast<std::uint32_t>(block_.firstPoint + *id));
    }
    if (curvedDimension(type) > 0)
    {
      curved::Elements one;
      one.add(shapes_.requireBasis(cell, type, ids_.size()), ids_.data(),
        shapes_.rationalWeightsOf(cell, type));
      mesh_.addCurved(one, curvedDimension(type), isCurvedTriangle(type), number);
      return;
    }
    const std::vector<TriangleIds> pieces =
      dimensionOfType(type) == 2 ? trianglesOf(type) : std::vector<TriangleIds>();
    std::transform(ids_.begin(), ids_.end(), ids_.begin(), [&](auto id) { return keep(id); });
    for (const auto [a, b, c] : pieces)
    {
      mesh_.triangles.push_back({ { ids_[a], ids_[b], ids_[c] }, number });
    }
    const std::size_t step = dimensionOfType(type);
    for (std::size_t last = step; last < ids_.size() && step < 2; ++last)
    {
      mesh_.segments.push_back({ { ids_[last - step], ids_[last] }, number });
    }
  }

private:
  /// By the places of their corners in the cell.
  std::vector<TriangleIds> trianglesOf(int type) const
  {
    const auto count = static_cast<std::uint32_t>(ids_.size());
    if (type == VTK_POLYGON && count > 4)
    {
      Buffer<Vec3> corners;
      std::vector<std::uint32_t> places;
      for (const std::uint32_t id : ids_)
      {
        places.push_back(static_cast<std::uint32_t>(corners.size()));
        const double* at = block_.data->GetPoint(static_cast<vtkIdType>(id - block_.firstPoint));
        corners.push_back({ at[0], at[1], at[2] });
      }
      return polygonTriangles(corners, places);
    }
    std::vector<TriangleIds> pieces;
    for (std::uint32_t last = 2; last < count; ++last)
    {
      const bool isStrip = type == VTK_TRIANGLE_STRIP || type == VTK_PIXEL;
      pieces.push_back({ isStrip ? last - 2 : 0, last - 1, last });
    }
    return pieces;
  }

  std::uint32_t keep(std::uint32_t point)
  {
    kept_.resize(block_.data->GetNumberOfPoints());
    std::uint32_t& after = kept_[point - block_.firstPoint];
    if (after == 0)
    {
      mesh_.points.add({ { point, 1 } });
      after = static_cast<std::uint32_t>(mesh_.points.size());
    }
    return after - 1;
  }

  const MeshBlock& block_;
  ThinMesh& mesh_;
  CurvedCells shapes_;
  std::vector<std::uint32_t> ids_;
  /// For each of the block's points, one more than its number in the mesh.
  std::vector<std::uint32_t> kept_;
};

} // namespace

ThinMesh toThinMesh(const MeshBlocks& input, bool takesFaces)
{
  const int highest = takesFaces ? 2 : 1;
  std::array<bool, 256> isTaken{};
  for (int type = 0; type < 256; ++type)
  {
    isTaken[type] = dimensionOfType(type) <= highest;
  }
  ThinMesh mesh;
  for (const MeshBlock& block : input.blocks)
  {
    CellReader cells(*block.data);
    ThinCellReader reader(block, mesh);
    for (vtkIdType cell = 0, count = cellsToCheck(*block.data, highest); cell < count; ++cell)
    {
      if (const int type = cells.type(cell); isTaken[type & 255] && !cells.isUnseen(cell))
      {
        reader.add(cell, type, cells.points(cell));
      }
    }
  }
  return mesh;
}

std::vector<Vec3> positionsIn(const MeshBlocks& input, const AddedPoints& points)
{
  return positionsOf(points, [&](std::uint32_t point) { return positionOf(input, point); });
}

} // namespace outcrop::wireframe
