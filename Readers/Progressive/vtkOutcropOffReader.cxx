#include "Readers/Progressive/vtkOutcropOffReader.h"

#include "Core/Formats/Pmesh/OffFile.h"
#include "Core/Formats/Pmesh/OplFile.h"
#include "Filters/Common/PlainArrays.h"
#include "Filters/Common/Reporting.h"
#include "Filters/Progressive/StoredConversion.h"

#include <vtkCellArray.h>
#include <vtkCellData.h>
#include <vtkIdTypeArray.h>
#include <vtkObjectFactory.h>
#include <vtkPointData.h>

using namespace outcrop;
using namespace outcrop::progressive;

namespace
{

vtkSmartPointer<vtkIdTypeArray> offIdArray(const Buffer<std::uint32_t>& numbers)
{
  auto array = vtkSmartPointer<vtkIdTypeArray>::New();
  array->SetNumberOfValues(static_cast<vtkIdType>(numbers.size()));
  std::copy(numbers.begin(), numbers.end(), array->GetPointer(0));
  return array;
}

} // namespace

vtkStandardNewMacro(vtkOutcropOffReader);

vtkOutcropOffReader::vtkOutcropOffReader()
  : Messages(std::make_unique<Reporter>())
{
  this->SetNumberOfInputPorts(0);
}

vtkOutcropOffReader::~vtkOutcropOffReader() = default;

int vtkOutcropOffReader::CanReadFile(const char* path)
{
  return path && !OplPair(path).hasOperations();
}

int vtkOutcropOffReader::RequestData(
  vtkInformation* /*request*/, vtkInformationVector** /*inputs*/, vtkInformationVector* outputs)
{
  vtkPolyData& output = *vtkPolyData::GetData(outputs);
  const auto read = [&](const outcrop::Progress& progress)
  {
    const OffMesh mesh = readOff(this->FileName, progress);
    output.SetPoints(toPoints({ mesh.points.begin(), mesh.points.end() }));
    vtkNew<vtkCellArray> polygons;
    polygons->SetData(offIdArray(mesh.starts), offIdArray(mesh.corners));
    output.SetPolys(polygons);
    vtkNew<vtkPolyData> table;
    lendArrays(mesh.arrays, *table);
    output.GetPointData()->DeepCopy(table->GetPointData());
    output.GetCellData()->DeepCopy(table->GetCellData());
  };
  this->Messages->run(*this, read);
  return 1;
}
