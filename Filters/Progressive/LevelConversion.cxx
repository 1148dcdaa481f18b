#include "Filters/Progressive/LevelConversion.h"

#include "Core/Common/Parallel.h"
#include "Filters/Progressive/SoupConversion.h"

#include <vtkCellArray.h>
#include <vtkCellData.h>
#include <vtkDataObjectTreeRange.h>
#include <vtkDoubleArray.h>
#include <vtkFloatArray.h>
#include <vtkIdList.h>
#include <vtkInformation.h>
#include <vtkMultiBlockDataSet.h>
#include <vtkPointData.h>
#include <vtkTypeInt32Array.h>

namespace outcrop::progressive
{
namespace
{

/// fill(tuple, values) sets each tuple.
template <typename Array, typename Fill>
vtkSmartPointer<Array> filledArray(std::size_t tuples, int width, const Fill& fill)
{
  auto array = vtkSmartPointer<Array>::New();
  array->SetNumberOfComponents(width);
  if (!array->SetNumberOfValues(static_cast<vtkIdType>(tuples) * width))
  {
    throw std::bad_alloc();
  }
  auto* values = array->GetPointer(0);
  preferHugePages(values, tuples * width * sizeof(*values));
  parallelFor(tuples, [&](std::size_t tuple) { fill(tuple, values + tuple * width); });
  return array;
}

template <typename Array>
vtkSmartPointer<vtkDataArray> coordinateArray(const Buffer<Vec3>& positions)
{
  return filledArray<Array>(positions.size(), 3,
    [&](std::size_t point, auto* values)
    {
      const auto at = positions[point].template as<typename Array::ValueType>();
      values[0] = at.x;
      values[1] = at.y;
      values[2] = at.z;
    });
}

/// With the row's number in the list that copies it.
std::size_t rowBytesOf(vtkFieldData& arrays)
{
  std::size_t bytes = arrays.GetNumberOfArrays() > 0 ? sizeof(vtkIdType) : 0;
  for (int index = 0; index < arrays.GetNumberOfArrays(); ++index)
  {
    vtkAbstractArray& array = *arrays.GetAbstractArray(index);
    bytes += static_cast<std::size_t>(array.GetNumberOfComponents()) * array.GetDataTypeSize();
  }
  return bytes;
}

void copyListedTuples(vtkDataSetAttributes& from, const Buffer<std::uint32_t>& rows,
  std::size_t first, vtkDataSetAttributes& to)
{
  if (from.GetNumberOfArrays() == 0)
  {
    return;
  }
  vtkNew<vtkIdList> ids;
  ids->SetNumberOfIds(static_cast<vtkIdType>(rows.size()));
  parallelFor(rows.size(),
    [&, list = ids->GetPointer(0)](std::size_t row)
    { list[row] = static_cast<vtkIdType>(rows[row] - first); });
  to.CopyAllOn();
  to.CopyAllocate(&from, ids->GetNumberOfIds());
  to.CopyData(&from, ids);
}

} // namespace

vtkSmartPointer<vtkPolyData> toPolyData(
  const LevelMesh& mesh, const MeshBlock& block, bool isSinglePrecision)
{
  // VTK ends the process if it cannot allocate an array.
  requireMemory(mesh.positions.size() * (sizeof(Vec3) + rowBytesOf(*block.data->GetPointData())) +
      mesh.triangles.size() * (16 + rowBytesOf(*block.data->GetCellData())),
    "This level of detail");
  auto surface = vtkSmartPointer<vtkPolyData>::New();
  vtkNew<vtkPoints> points;
  points->SetData(isSinglePrecision ? coordinateArray<vtkFloatArray>(mesh.positions)
                                    : coordinateArray<vtkDoubleArray>(mesh.positions));
  surface->SetPoints(points);

  // The simplifier's limit on triangles keeps these within 32 bits.
  const auto offsets = filledArray<vtkTypeInt32Array>(mesh.triangles.size() + 1, 1,
    [](std::size_t triangle, int* offset) { *offset = static_cast<int>(3 * triangle); });
  const auto corners = filledArray<vtkTypeInt32Array>(mesh.triangles.size(), 3,
    [&](std::size_t triangle, int* ids) { std::copy_n(mesh.triangles[triangle].begin(), 3, ids); });
  corners->SetNumberOfComponents(1);
  vtkNew<vtkCellArray> triangles;
  triangles->SetData(offsets, corners);
  surface->SetPolys(triangles);

  copyListedTuples(
    *block.data->GetPointData(), mesh.points, block.firstPoint, *surface->GetPointData());
  if (!mesh.normalPoints.empty())
  {
    vtkNew<vtkPointData> given;
    for (int index = 0; index < block.data->GetPointData()->GetNumberOfArrays(); ++index)
    {
      vtkAbstractArray* array = block.data->GetPointData()->GetAbstractArray(index);
      if (array->GetName() && holdsNormals(*array, *block.data))
      {
        given->AddArray(array);
      }
    }
    vtkNew<vtkPointData> normals;
    copyListedTuples(*given, mesh.normalPoints, block.firstPoint, *normals);
    for (int index = 0; index < normals->GetNumberOfArrays(); ++index)
    {
      surface->GetPointData()->AddArray(normals->GetAbstractArray(index));
    }
  }
  copyListedTuples(
    *block.data->GetCellData(), mesh.cells, block.firstCell, *surface->GetCellData());
  surface->GetFieldData()->PassData(block.data->GetFieldData());
  return surface;
}

vtkSmartPointer<vtkPolyData> copyIfPolyData(const MeshBlock& block)
{
  if (!vtkPolyData::SafeDownCast(block.data))
  {
    return nullptr;
  }
  auto copy = vtkSmartPointer<vtkPolyData>::New();
  copy->ShallowCopy(block.data);
  return copy;
}

void createSurfaceOutput(vtkDataObject* input, vtkInformation& output)
{
  vtkSmartPointer<vtkDataObject> wanted = vtkSmartPointer<vtkPolyData>::New();
  if (vtkDataObjectTree::SafeDownCast(input))
  {
    wanted.TakeReference(input->NewInstance());
  }
  else if (vtkCompositeDataSet::SafeDownCast(input))
  {
    wanted = vtkSmartPointer<vtkMultiBlockDataSet>::New();
  }
  vtkDataObject* present = vtkDataObject::GetData(&output);
  if (!present || present->GetDataObjectType() != wanted->GetDataObjectType())
  {
    output.Set(vtkDataObject::DATA_OBJECT(), wanted);
  }
}

void setSurfaces(vtkDataObject& input, const MeshBlocks& blocks,
  const std::vector<vtkSmartPointer<vtkPolyData>>& surfaces, vtkDataObject& output)
{
  if (auto* tree = vtkDataObjectTree::SafeDownCast(&input))
  {
    auto& same = static_cast<vtkDataObjectTree&>(output);
    same.CopyStructure(tree);
    std::size_t next = 0;
    using Options = vtk::DataObjectTreeOptions;
    for (auto node : vtk::Range(&same, Options::TraverseSubTree | Options::VisitOnlyLeaves))
    {
      if (next < surfaces.size() && node.GetFlatIndex() == blocks.blocks[next].flatIndex)
      {
        node.SetDataObject(surfaces[next++]);
      }
    }
  }
  else if (auto* list = vtkMultiBlockDataSet::SafeDownCast(&output))
  {
    for (vtkPolyData* surface : surfaces)
    {
      list->SetBlock(list->GetNumberOfBlocks(), surface);
    }
  }
  else if (!surfaces.empty())
  {
    output.ShallowCopy(surfaces[0]);
  }
  output.GetFieldData()->PassData(input.GetFieldData());
}

} // namespace outcrop::progressive
