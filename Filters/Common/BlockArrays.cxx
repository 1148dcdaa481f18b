#include "Filters/Common/BlockArrays.h"

#include <vtkCellData.h>
#include <vtkDataObjectTree.h>
#include <vtkDataObjectTreeRange.h>
#include <vtkDataSet.h>
#include <vtkNew.h>
#include <vtkPartitionedDataSet.h>
#include <vtkPartitionedDataSetCollection.h>
#include <vtkPointData.h>
#include <vtkUnsignedIntArray.h>

namespace outcrop
{
namespace
{

vtkSmartPointer<vtkDataObject> shallowCopy(vtkDataObject& input)
{
  auto copy = vtk::TakeSmartPointer(input.NewInstance());
  copy->ShallowCopy(&input);
  return copy;
}

void addConstant(vtkFieldData* arrays, const char* name, vtkIdType count, unsigned int value)
{
  vtkNew<vtkUnsignedIntArray> array;
  array->SetName(name);
  array->SetNumberOfValues(count);
  array->FillValue(value);
  arrays->AddArray(array);
}

} // namespace

vtkSmartPointer<vtkDataObject> copyWithBlockArrays(vtkDataObject& input, int distinctColors)
{
  vtkSmartPointer<vtkDataObject> copy = shallowCopy(input);
  auto* tree = vtkDataObjectTree::SafeDownCast(copy);
  if (!tree)
  {
    return copy;
  }
  const auto addColor = [&](vtkDataObject* block, unsigned int number)
  { addConstant(block->GetFieldData(), "vtkBlockColors", 1, number % distinctColors); };

  unsigned int leafNumber = 0;
  using Options = vtk::DataObjectTreeOptions;
  for (auto node : vtk::Range(tree, Options::TraverseSubTree | Options::VisitOnlyLeaves))
  {
    if (auto* shared = vtkDataSet::SafeDownCast(node.GetDataObject()))
    {
      const vtkSmartPointer<vtkDataSet> own = vtkDataSet::SafeDownCast(shallowCopy(*shared));
      const unsigned int index = node.GetFlatIndex();
      addConstant(own->GetCellData(), "vtkCompositeIndex", own->GetNumberOfCells(), index);
      addConstant(own->GetPointData(), "vtkCompositeIndex", own->GetNumberOfPoints(), index);
      addColor(own, leafNumber);
      node.SetDataObject(own);
    }
    ++leafNumber;
  }
  // The partitions of one data set share its colour.
  auto* collection = vtkPartitionedDataSetCollection::SafeDownCast(tree);
  for (unsigned int set = 0; collection && set < collection->GetNumberOfPartitionedDataSets();
       ++set)
  {
    for (vtkDataSet* part :
      vtkCompositeDataSet::GetDataSets(collection->GetPartitionedDataSet(set)))
    {
      addColor(part, set);
    }
  }
  addColor(tree, 0);
  return copy;
}

} // namespace outcrop
