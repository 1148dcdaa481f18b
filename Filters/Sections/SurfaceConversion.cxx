#include "Filters/Sections/SurfaceConversion.h"

#include "Core/Common/Error.h"
#include "Core/Common/Text.h"
#include "Filters/Common/MeshBlocks.h"
#include "Filters/Common/PlainArrays.h"

#include <vtkCellArray.h>
#include <vtkDataArrayRange.h>
#include <vtkGeometryFilter.h>
#include <vtkNew.h>
#include <vtkPointData.h>
#include <vtkPolyData.h>
#include <vtkTriangleFilter.h>

namespace outcrop::sections
{
namespace
{

vtkSmartPointer<vtkPolyData> triangulated(vtkDataSet* data)
{
  vtkNew<vtkGeometryFilter> outerFaces;
  vtkNew<vtkTriangleFilter> triangles;
  triangles->PassVertsOff();
  triangles->PassLinesOff();
  if (vtkPolyData::SafeDownCast(data))
  {
    triangles->SetInputData(data);
  }
  else
  {
    outerFaces->SetInputData(data);
    triangles->SetInputConnection(outerFaces->GetOutputPort());
  }
  triangles->Update();
  return triangles->GetOutput();
}

void append(vtkPolyData& part, SectionSurface& surface)
{
  vtkDataArray* samples = part.GetPointData()->GetArray("CutCoordinates");
  if (samples && samples->GetNumberOfComponents() != 3)
  {
    throw Error(text("The section surface's CutCoordinates has ", samples->GetNumberOfComponents(),
      " components, but needs x, y and z."));
  }
  // Points that no polygon uses, such as those of a well's path, are left out.
  constexpr std::uint32_t unused = UINT32_MAX;
  std::vector<std::uint32_t> numbers(part.GetNumberOfPoints(), unused);
  const auto corners = vtk::DataArrayValueRange(part.GetPolys()->GetConnectivityArray());
  for (const auto id : corners)
  {
    const auto point = static_cast<vtkIdType>(id);
    if (numbers.at(point) == unused)
    {
      numbers[point] = static_cast<std::uint32_t>(surface.points.size());
      for (const auto& [array, vectors] :
        { std::pair{ part.GetPoints()->GetData(), &surface.points },
          { samples, &surface.cutCoordinates },
          { part.GetPointData()->GetNormals(), &surface.normals } })
      {
        if (array)
        {
          vectors->push_back(toVec3(array->GetTuple(point)));
        }
      }
    }
    surface.triangles.push_back(numbers[point]);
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

} // namespace outcrop::sections
