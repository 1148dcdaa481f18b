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

#include <set>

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
        }
      }
    }
    for (std::size_t quad = 0; quad < section.quads.size(); ++quad)
    {
      labels->InsertNextValue("");
      sides->InsertNextValue(0);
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
  std::set<std::string> wells;
  vtkNew<vtkIdList> ids;
  for (const MeshBlock& block : meshBlocks(input).blocks)
  {
    auto* data = vtkPolyData::SafeDownCast(block.data);
    vtkDataArray* sides = block.data->GetCellData()->GetArray("LabelSide");
    auto* labels = vtkStringArray::SafeDownCast(
      block.data->GetCellData()->GetAbstractArray(sides ? "Label" : "WellName"));
    const vtkIdType count = data && labels
      ? std::min({ data->GetNumberOfVerts() + data->GetNumberOfLines(), labels->GetNumberOfValues(),
          sides ? sides->GetNumberOfTuples() : VTK_ID_MAX })
      : 0;
    for (vtkIdType cell = 0; cell < count; ++cell)
    {
      data->GetCellPoints(cell, ids);
      if (ids->GetNumberOfIds() == 0 || (!sides && !wells.insert(labels->GetValue(cell)).second))
      {
        continue;
      }
      const double side = sides ? sides->GetComponent(cell, 0) : 0;
      marks.push_back({ {}, labels->GetValue(cell),
        side == 1 ? Mark::Side::Below : (side == 2 ? Mark::Side::Left : Mark::Side::Above) });
      for (vtkIdType point = 0; point < (sides ? ids->GetNumberOfIds() : 1); ++point)
      {
        marks.back().points.push_back(toVec3(data->GetPoint(ids->GetId(point))));
      }
    }
  }
  return marks;
}

} // namespace outcrop::sections
