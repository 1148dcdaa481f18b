#include "Filters/Reservoir/MapShapes.h"

#include "Core/Common/Buffer.h"
#include "Filters/Common/PlainArrays.h"

#include <vtkDataSet.h>
#include <vtkGenericCell.h>

namespace outcrop::reservoir
{

std::vector<Relief::Triangle> trianglesOf(vtkDataSet& surface, vtkDataArray* values, bool isOnCells)
{
  requireMemory(
    4 * surface.GetNumberOfCells() * sizeof(Relief::Triangle), "The surface's triangles");
  std::vector<Relief::Triangle> triangles;
  const vtkNew<vtkGenericCell> cell;
  const vtkNew<vtkIdList> ids;
  const vtkNew<vtkPoints> points;
  for (vtkIdType number = 0; number < surface.GetNumberOfCells(); ++number)
  {
    surface.GetCell(number, cell);
    if (cell->GetCellDimension() != 2 || !cell->Triangulate(0, ids, points))
    {
      continue;
    }
    for (vtkIdType first = 0; first + 2 < ids->GetNumberOfIds(); first += 3)
    {
      Relief::Triangle triangle{};
      for (int corner = 0; corner < 3; ++corner)
      {
        const vtkIdType point = ids->GetId(first + corner);
        Vec3& at = triangle[corner] = toVec3(surface.GetPoint(point));
        at.z = values ? values->GetComponent(isOnCells ? number : point, 0) : at.z;
      }
      if (isFinite(triangle[0] + triangle[1] + triangle[2]))
      {
        triangles.push_back(triangle);
      }
    }
  }
  return triangles;
}

} // namespace outcrop::reservoir
