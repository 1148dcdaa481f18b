#include "Representations/Common/ExportedSurface.h"

#include "Core/Common/Failure.h"
#include "Filters/Common/PlainArrays.h"

#include <vtkCellData.h>
#include <vtkDataSetSurfaceFilter.h>
#include <vtkExtractCells.h>
#include <vtkIdList.h>
#include <vtkIdTypeArray.h>
#include <vtkObjectFactory.h>
#include <vtkPointData.h>
#include <vtkUnsignedCharArray.h>

#include <numeric>

namespace outcrop
{
namespace
{

/// With the numbers of its cells and points in the whole input, as the arrays "Number".
vtkSmartPointer<vtkPolyData> numberedFaces(
  const MeshBlock& block, const Buffer<std::uint32_t>* cells)
{
  const auto bare = vtk::TakeSmartPointer(block.data->NewInstance());
  bare->CopyStructure(block.data);
  const auto number = [](vtkFieldData* arrays, vtkIdType count, std::size_t first)
  {
    auto* numbers = addArray<vtkIdTypeArray>(arrays, "Number");
    numbers->SetNumberOfValues(count);
    std::iota(numbers->GetPointer(0), numbers->GetPointer(0) + count, first);
  };
  number(bare->GetCellData(), bare->GetNumberOfCells(), block.firstCell);
  number(bare->GetPointData(), bare->GetNumberOfPoints(), block.firstPoint);
  const vtkNew<vtkIdList> chosen;
  for (std::size_t item = 0; cells && item < cells->size(); ++item)
  {
    if (const auto own = static_cast<vtkIdType>((*cells)[item] - block.firstCell);
        own >= 0 && own < bare->GetNumberOfCells())
    {
      chosen->InsertNextId(own);
    }
  }
  const vtkNew<vtkExtractCells> extractor;
  extractor->SetInputData(bare);
  extractor->SetCellList(chosen);
  extractor->SetExtractAllCells(!cells);
  const vtkNew<vtkDataSetSurfaceFilter> faces;
  faces->SetInputConnection(extractor->GetOutputPort());
  faces->Update();
  return faces->GetOutput();
}

} // namespace

vtkStandardNewMacro(ExportSource);

int ExportSource::RequestData(
  vtkInformation* /*request*/, vtkInformationVector** /*inputs*/, vtkInformationVector* outputs)
{
  try
  {
    this->Fill(*vtkPolyData::GetData(outputs));
  }
  catch (...)
  {
    vtkWarningMacro(<< "A display is left out of the exported scene. " << describeFailure());
  }
  return 1;
}

void fillExportedSurface(vtkPolyData& surface, const MeshBlocks& input,
  const Buffer<std::uint32_t>* cells, bool isOnPoints,
  const std::function<Buffer<Rgba>(const Buffer<std::uint32_t>&)>& colorsOf)
{
  requireMemory(250 * input.cellCount, "Its faces");
  std::vector<Vec3> points;
  Buffer<std::uint32_t> sources;
  const vtkNew<vtkCellArray> polygons;
  const vtkNew<vtkIdList> ids;
  for (const MeshBlock& block : input.blocks)
  {
    const vtkSmartPointer<vtkPolyData> faces = numberedFaces(block, cells);
    vtkDataArray* numbers =
      faces->GetAttributes(isOnPoints ? vtkDataObject::POINT : vtkDataObject::CELL)
        ->GetArray("Number");
    const vtkIdType first = faces->GetNumberOfVerts() + faces->GetNumberOfLines();
    for (vtkIdType face = first; face < first + faces->GetNumberOfPolys(); ++face)
    {
      faces->GetCellPoints(face, ids);
      polygons->InsertNextCell(static_cast<int>(ids->GetNumberOfIds()));
      for (const vtkIdType id : *ids)
      {
        polygons->InsertCellPoint(static_cast<vtkIdType>(points.size()));
        points.push_back(toVec3(faces->GetPoint(id)));
        sources.push_back(static_cast<std::uint32_t>(numbers->GetTuple1(isOnPoints ? id : face)));
      }
    }
  }
  surface.SetPoints(toPoints(points));
  surface.SetPolys(polygons);
  if (Buffer<Rgba> colors = colorsOf(sources); !colors.empty())
  {
    surface.GetPointData()->SetScalars(moveToArray<vtkUnsignedCharArray>(colors, 4, "COLOR_0"));
  }
}

} // namespace outcrop
