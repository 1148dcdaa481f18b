#include "Filters/Sections/QuadConversion.h"

#include "Filters/Common/MeshBlocks.h"
#include "Filters/Common/PlainArrays.h"

#include <vtkCellArray.h>
#include <vtkCellData.h>
#include <vtkIdList.h>
#include <vtkIntArray.h>
#include <vtkPointData.h>
#include <vtkPolyData.h>
#include <vtkStringArray.h>

namespace outcrop::sections
{

void fillPolyData(vtkPolyData& output, const QuadSection& section, const char* distanceName)
{
  std::vector<Vec3> points = section.points;
  std::vector<Vec3> samples = section.cutCoordinates;
  vtkNew<vtkCellArray> vertices;
  vtkNew<vtkCellArray> lines;
  vtkNew<vtkCellArray> quads;
  if (!section.marks.empty())
  {
    auto* labels = addArray<vtkStringArray>(output.GetCellData(), "Label");
    auto* sides = addArray<vtkIntArray>(output.GetCellData(), "LabelSide");
    auto* inks = addArray<vtkIntArray>(output.GetCellData(), "LabelInk");
    // In the order in which VTK numbers the cells.
    for (vtkCellArray* cells : { vertices.Get(), lines.Get() })
    {
      for (const Mark& mark : section.marks)
      {
        if ((mark.points.size() == 1) == (cells == vertices))
        {
          cells->InsertNextCell(static_cast<int>(mark.points.size()));
          for (const Vec3 point : mark.points)
          {
            cells->InsertCellPoint(static_cast<vtkIdType>(points.size()));
            points.push_back(point);
          }
          labels->InsertNextValue(mark.label);
          sides->InsertNextValue(static_cast<int>(mark.side));
          inks->InsertNextValue(static_cast<int>(mark.ink));
        }
      }
    }
    for (std::size_t quad = 0; quad < section.quads.size(); ++quad)
    {
      labels->InsertNextValue("");
      sides->InsertNextValue(0);
      inks->InsertNextValue(0);
    }
  }
  for (const auto& [a, b, c, d] : section.quads)
  {
    quads->InsertNextCell({ a, b, c, d });
  }
  output.SetPoints(toPoints(points));
  output.SetVerts(vertices);
  output.SetLines(lines);
  output.SetPolys(quads);

  // Marks sample nothing.
  samples.resize(points.size(), { NAN, NAN, NAN });
  std::vector<double> distances = section.distances;
  distances.resize(points.size(), NAN);
  output.GetPointData()->AddArray(toArray("CutCoordinates", samples));
  output.GetPointData()->AddArray(toArray(distanceName, distances));
  if (!section.normals.empty())
  {
    std::vector<Vec3> normals = section.normals;
    normals.resize(points.size(), { 0, 0, 1 });
    output.GetPointData()->SetNormals(toArray("Normals", normals));
  }
}

std::vector<Mark> marksIn(vtkDataObject* input)
{
  std::vector<Mark> marks;
  vtkNew<vtkIdList> ids;
  for (const MeshBlock& block : meshBlocks(input).blocks)
  {
    auto* data = vtkPolyData::SafeDownCast(block.data);
    vtkDataArray* sides = block.data->GetCellData()->GetArray("LabelSide");
    auto* labels =
      vtkStringArray::SafeDownCast(block.data->GetCellData()->GetAbstractArray("Label"));
    vtkDataArray* inks = block.data->GetCellData()->GetArray("LabelInk");
    const vtkIdType count = data && labels && sides
      ? std::min({ data->GetNumberOfVerts() + data->GetNumberOfLines(), labels->GetNumberOfValues(),
          sides->GetNumberOfTuples(), (inks ? inks : sides)->GetNumberOfTuples() })
      : 0;
    for (vtkIdType cell = 0; cell < count; ++cell)
    {
      data->GetCellPoints(cell, ids);
      if (ids->GetNumberOfIds() == 0)
      {
        continue;
      }
      const double side = sides->GetComponent(cell, 0);
      const double ink = inks ? inks->GetComponent(cell, 0) : 0;
      marks.push_back({ {}, labels->GetValue(cell),
        side == 1 ? Mark::Side::Below : (side == 2 ? Mark::Side::Left : Mark::Side::Above),
        static_cast<Mark::Ink>(ink >= 0 && ink <= 3 ? static_cast<int>(ink) : 0) });
      for (vtkIdType point = 0; point < ids->GetNumberOfIds(); ++point)
      {
        marks.back().points.push_back(toVec3(data->GetPoint(ids->GetId(point))));
      }
    }
  }
  return marks;
}

} // namespace outcrop::sections
