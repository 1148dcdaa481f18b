#include "Readers/Reservoir/vtkOutcropPolygonReader.h"

#include "Core/Common/Text.h"
#include "Core/Files/TextFile.h"
#include "Core/Formats/Maps/PolygonFile.h"
#include "Filters/Common/PlainArrays.h"
#include "Filters/Common/Ranks.h"
#include "Filters/Common/Reporting.h"

#include <vtkCellData.h>
#include <vtkObjectFactory.h>
#include <vtkStringArray.h>

#include <filesystem>

using namespace outcrop;

vtkStandardNewMacro(vtkOutcropPolygonReader);

int vtkOutcropPolygonReader::RequestData(
  vtkInformation* /*request*/, vtkInformationVector** /*inputs*/, vtkInformationVector* outputs)
{
  vtkPolyData& output = *vtkPolyData::GetData(outputs);
  const auto read = [&](const outcrop::Progress& progress)
  {
    const auto polygons = maps::readPolygons(this->FileName, progress);
    const std::string stem = asUtf8(std::filesystem::path(this->FileName).stem().string());
    auto* names = addArray<vtkStringArray>(output.GetCellData(), "Name");
    std::vector<Vec3> points;
    const vtkNew<vtkCellArray> lines;
    for (const std::vector<Vec3>& polygon : polygons)
    {
      const vtkIdType number = lines->InsertNextCell(static_cast<int>(polygon.size())) + 1;
      names->InsertNextValue(polygons.size() > 1 ? text(stem, ":", number) : stem);
      for (const Vec3 point : polygon)
      {
        lines->InsertCellPoint(static_cast<vtkIdType>(points.size()));
        points.push_back(point);
      }
    }
    output.SetPoints(toPoints(points));
    output.SetLines(lines);
  };
  if (isFirstRank() && !Reporter().run(*this, read))
  {
    output.Initialize();
  }
  return 1;
}
