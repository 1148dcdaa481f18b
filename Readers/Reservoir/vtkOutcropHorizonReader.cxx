#include "Readers/Reservoir/vtkOutcropHorizonReader.h"

#include "Core/Files/TextFile.h"
#include "Core/Formats/Maps/Raster.h"
#include "Filters/Common/Ranks.h"
#include "Filters/Common/Reporting.h"
#include "Filters/Reservoir/CaseFields.h"

#include <vtkFloatArray.h>
#include <vtkObjectFactory.h>
#include <vtkPointData.h>
#include <vtkStringArray.h>

#include <filesystem>

using namespace outcrop;

vtkStandardNewMacro(vtkOutcropHorizonReader);

namespace
{

/// A quadrilateral between four nodes with values, and a triangle between three.
void fillHorizon(vtkPolyData& output, const maps::Raster& raster)
{
  requireMemory(raster.values.size() * 150, "The horizon's polygons");
  std::vector<vtkIdType> ids(raster.values.size(), -1);
  std::vector<Vec3> points;
  auto* depths = addArray<vtkFloatArray>(output.GetPointData(), "Depth");
  for (std::size_t node = 0; node < ids.size(); ++node)
  {
    if (const float depth = raster.values[node]; !std::isnan(depth))
    {
      ids[node] = depths->InsertNextValue(depth);
      points.push_back(
        raster.lattice.node(node % raster.columns, node / raster.columns) - Vec3{ 0, 0, depth });
    }
  }
  const vtkNew<vtkCellArray> polygons;
  for (std::size_t row = 1; row < raster.rows; ++row)
  {
    for (std::size_t column = 1; column < raster.columns; ++column)
    {
      const vtkIdType* high = &ids[row * raster.columns + column];
      const vtkIdType* low = high - raster.columns;
      std::array corners{ low[-1], low[0], high[0], high[-1] };
      if (raster.lattice.along * raster.lattice.across < 0)
      {
        std::swap(corners[1], corners[3]);
      }
      if (const auto count = std::remove(corners.begin(), corners.end(), -1) - corners.begin();
          count > 2)
      {
        polygons->InsertNextCell(count, corners.data());
      }
    }
  }
  output.SetPoints(toPoints(points));
  output.SetPolys(polygons);
  output.GetPointData()->SetActiveScalars("Depth");
  reservoir::setFieldRows<vtkDoubleArray>(output, "Lattice", std::vector{ raster.lattice });
}

} // namespace

int vtkOutcropHorizonReader::RequestData(
  vtkInformation* /*request*/, vtkInformationVector** /*inputs*/, vtkInformationVector* outputs)
{
  vtkPolyData& output = *vtkPolyData::GetData(outputs);
  Reporter reporter;
  const auto read = [&](const outcrop::Progress& progress)
  {
    fillHorizon(output, maps::readRaster(this->FileName, progress));
    addArray<vtkStringArray>(output.GetFieldData(), "Name")
      ->InsertNextValue(asUtf8(std::filesystem::path(this->FileName).stem().string()));
    if (output.GetNumberOfPolys() == 0)
    {
      reporter.warn(
        this->FileName + ": no three neighbouring nodes have values, so there is no surface.");
    }
  };
  if (isFirstRank() && !reporter.run(*this, read))
  {
    output.Initialize();
  }
  return 1;
}
