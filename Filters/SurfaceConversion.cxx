#include "Filters/SurfaceConversion.h"

#include "Core/Common/Error.h"
#include "Core/Common/Text.h"
#include "Filters/MeshBlocks.h"

#include <vtkCellArray.h>
#include <vtkDataArrayRange.h>
#include <vtkGeometryFilter.h>
#include <vtkNew.h>
#include <vtkPointData.h>
#include <vtkPolyData.h>
#include <vtkTriangleFilter.h>

namespace outcrop
{
namespace
{

vtkSmartPointer<vtkPolyData> triangulated(vtkDataSet* data)
{
  vtkNew<vtkGeometryFilter> skin;
  vtkNew<vtkTriangleFilter> triangles;
  triangles->PassVertsOff();
  triangles->PassLinesOff();
  if (vtkPolyData::SafeDownCast(data))
  {
    triangles->SetInputData(data);
  }
  else
  {
    skin->SetInputData(data);
    triangles->SetInputConnection(skin->GetOutputPort());
  }
  triangles->Update();
  return triangles->GetOutput();
}

void append(vtkDataArray* array, std::vector<Vec3>& vectors)
{
  for (vtkIdType index = 0; array && index < array->GetNumberOfTuples(); ++index)
  {
    const double* tuple = array->GetTuple(index);
    vectors.push_back({ tuple[0], tuple[1], tuple[2] });
  }
}

void append(vtkPolyData& part, SectionSurface& surface)
{
  vtkDataArray* samples = part.GetPointData()->GetArray("CutCoordinates");
  if (samples && samples->GetNumberOfComponents() != 3)
  {
    throw Error(text("The section surface's CutCoordinates has ", samples->GetNumberOfComponents(),
      " components, but needs x, y and z."));
  }
  const std::size_t first = surface.points.size();
  append(part.GetPoints()->GetData(), surface.points);
  append(samples, surface.cutCoordinates);
  append(part.GetPointData()->GetNormals(), surface.normals);
  for (const auto id : vtk::DataArrayValueRange(part.GetPolys()->GetConnectivityArray()))
  {
    surface.triangles.push_back(static_cast<std::uint32_t>(first + static_cast<std::size_t>(id)));
  }
}

} // namespace

SectionSurface toSectionSurface(const std::vector<vtkDataObject*>& inputs)
{
  SectionSurface surface;
  for (vtkDataObject* input : inputs)
  {
    for (const MeshBlock& block : meshBlocks(input).blocks)
    {
      const vtkSmartPointer<vtkPolyData> part = triangulated(block.data);
      if (part->GetNumberOfPolys() > 0)
      {
        append(*part, surface);
      }
    }
  }
  if (!surface.cutCoordinates.empty() && surface.cutCoordinates.size() != surface.points.size())
  {
    throw Error("Only some blocks of the section surface have CutCoordinates.");
  }
  if (surface.normals.size() != surface.points.size())
  {
    surface.normals.clear();
  }
  return surface;
}

} // namespace outcrop
