#include "Filters/Common/OuterFaceChecks.h"

#include "Core/Common/Buffer.h"
#include "Core/Common/Error.h"
#include "Core/Common/Text.h"
#include "Filters/Common/CellReader.h"

#include <vtkGenericCell.h>
#include <vtkInformation.h>

#include <array>

namespace outcrop
{

namespace
{

void requireWholeCells(vtkUnstructuredGrid& grid)
{
  const vtkIdType points = grid.GetNumberOfPoints();
  std::array<vtkIdType, 256> needed{};
  needed.fill(-1);
  CellReader cells(grid);
  for (vtkIdType cell = 0, end = grid.GetNumberOfCells(); cell < end; ++cell)
  {
    const int type = cells.type(cell);
    if (needed[type] < 0)
    {
      // A new cell has the fewest points of its type.
      const auto model = vtk::TakeSmartPointer(vtkGenericCell::InstantiateCell(type));
      needed[type] = model ? model->GetNumberOfPoints() : 0;
    }
    const auto [ids, count] = cells.points(cell);
    if (count < needed[type])
    {
      throw Error(text("Cell ", cell, " has ", count, " points, but a ",
        CellTypes::GetClassNameFromTypeId(type), " needs ", needed[type], "."));
    }
    for (const vtkIdType* id = ids; id < ids + count; ++id)
    {
      if (*id < 0 || *id >= points)
      {
        throw Error(text(
          "Cell ", cell, " has point ", *id, ", but there are only ", grouped(points), " points."));
      }
    }
  }
}

/// Those on the six sides of its extent.
std::uint64_t outerPointsOf(vtkDataSet& data)
{
  const int* extent = data.GetInformation()->Get(vtkDataObject::DATA_EXTENT());
  std::uint64_t inner = extent ? 1 : 0;
  for (std::size_t axis = 0; axis < 3 && extent; ++axis)
  {
    inner *= std::max(extent[2 * axis + 1] - extent[2 * axis] - 1, 0);
  }
  const std::uint64_t all = data.GetNumberOfPoints();
  return all - std::min(inner, all);
}

} // namespace

void checkBeforeFindingOuterFaces(vtkDataSet& data)
{
  const char* what = "Finding the outer faces of its cells";
  auto* grid = vtkUnstructuredGrid::SafeDownCast(&data);
  if (!grid)
  {
    requireMemory(192 * outerPointsOf(data), what);
  }
  else if (grid->GetNumberOfCells() > 0)
  {
    requireWholeCells(*grid);
    requireMemory(
      32 * grid->GetNumberOfPoints() + 24 * grid->GetCells()->GetNumberOfConnectivityIds(), what);
  }
}

} // namespace outcrop
