#include "Filters/Progressive/StoredConversion.h"

#include "Filters/Progressive/SoupConversion.h"
#include "Filters/Sections/ArraySampling.h"

#include <vtkDataArray.h>
#include <vtkDataSetAttributes.h>

#include <numeric>

namespace outcrop::progressive
{
namespace
{

/// In the order of ValueArray::Type, and of its Role after None.
constexpr std::array storedTypes{ VTK_SIGNED_CHAR, VTK_UNSIGNED_CHAR, VTK_SHORT, VTK_UNSIGNED_SHORT,
  VTK_INT, VTK_UNSIGNED_INT, VTK_LONG_LONG, VTK_UNSIGNED_LONG_LONG, VTK_FLOAT, VTK_DOUBLE, VTK_CHAR,
  VTK_ID_TYPE };
constexpr std::array storedRoles{ vtkDataSetAttributes::SCALARS, vtkDataSetAttributes::VECTORS,
  vtkDataSetAttributes::NORMALS, vtkDataSetAttributes::TCOORDS, vtkDataSetAttributes::TENSORS };

static_assert(sizeof(long) == 8 && sizeof(vtkIdType) == 8, "Files hold these in 64 bits.");

ValueArray toValueArray(vtkAbstractArray& array, int association, vtkDataSet& model)
{
  int type = array.GetDataType();
  type = type == VTK_LONG ? VTK_LONG_LONG : type;
  type = type == VTK_UNSIGNED_LONG ? VTK_UNSIGNED_LONG_LONG : type;
  const auto* bytes = static_cast<const char*>(array.GetVoidPointer(0));
  ValueArray stored{ array.GetName(), association == vtkDataObject::FIELD_ASSOCIATION_CELLS,
    static_cast<ValueArray::Type>(
      std::find(storedTypes.begin(), storedTypes.end(), type) - storedTypes.begin()),
    ValueArray::Role::None, static_cast<std::uint32_t>(array.GetNumberOfComponents()),
    { bytes, bytes + array.GetNumberOfValues() * array.GetDataTypeSize() } };
  for (std::size_t role = 0; role < storedRoles.size(); ++role)
  {
    vtkDataArray* active = model.GetAttributes(association)->GetAttribute(storedRoles[role]);
    if (active && active->GetName() && stored.name == active->GetName())
    {
      stored.role = static_cast<ValueArray::Role>(role + 1);
    }
  }
  return stored;
}

} // namespace

StoredMesh toStoredMesh(const MeshBlocks& input, ProgressiveMesh mesh, ValueSources sources)
{
  StoredMesh stored;
  stored.mesh = std::move(mesh);
  stored.sources = std::move(sources);
  stored.isSinglePrecision = hasFloatPoints(input);
  stored.wholeTriangles = stored.mesh.triangles.size();
  for (const int association :
    { vtkDataObject::FIELD_ASSOCIATION_POINTS, vtkDataObject::FIELD_ASSOCIATION_CELLS })
  {
    const bool isOnCells = association == vtkDataObject::FIELD_ASSOCIATION_CELLS;
    Buffer<std::uint32_t> all(isOnCells ? input.cellCount : input.pointCount);
    std::iota(all.begin(), all.end(), 0);
    bool needsBlocks = isOnCells && input.blocks.size() > 1;
    for (const ArrayChoice& choice : sections::arraysOf(input, association))
    {
      const auto array = sections::sampleCells(input, choice, all);
      needsBlocks = needsBlocks && choice.name != "BlockId";
      if (array->IsNumeric())
      {
        stored.arrays.push_back(toValueArray(*array, association, *input.blocks[0].data));
      }
      else
      {
        stored.warning += (stored.warning.empty() ? "Arrays of text are left out: " : ", ");
        stored.warning += choice.name;
      }
    }
    if (needsBlocks)
    {
      stored.arrays.push_back(toValueArray(
        *sections::cellIdArrays(input, all).back(), association, *input.blocks[0].data));
    }
  }
  return stored;
}

void lendArrays(const std::vector<ValueArray>& arrays, vtkDataSet& data)
{
  for (const ValueArray& stored : arrays)
  {
    const auto array = vtk::TakeSmartPointer(
      vtkDataArray::CreateDataArray(storedTypes[static_cast<std::size_t>(stored.type)]));
    array->SetName(stored.name.c_str());
    array->SetNumberOfComponents(static_cast<int>(stored.components));
    array->SetVoidArray(const_cast<char*>(stored.bytes.data()),
      static_cast<vtkIdType>(stored.bytes.size()) / array->GetDataTypeSize(), 1);
    vtkDataSetAttributes* target =
      data.GetAttributes(stored.isOnCells ? vtkDataObject::CELL : vtkDataObject::POINT);
    const int index = target->AddArray(array);
    if (stored.role != ValueArray::Role::None)
    {
      target->SetActiveAttribute(index, storedRoles[static_cast<std::size_t>(stored.role) - 1]);
    }
  }
}

} // namespace outcrop::progressive
