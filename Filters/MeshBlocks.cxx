#include "Filters/MeshBlocks.h"

#include <vtkCompositeDataSet.h>
#include <vtkCompositeDataSetRange.h>
#include <vtkDataAssembly.h>
#include <vtkDataAssemblyUtilities.h>
#include <vtkDataObjectTree.h>
#include <vtkDataObjectTreeRange.h>
#include <vtkNew.h>

#include <algorithm>
#include <optional>
#include <set>

namespace outcrop
{
namespace
{

/// Nothing means all of them.
std::optional<std::set<vtkDataSet*>> selectedDataSets(
  vtkDataObjectTree* tree, const std::vector<std::string>& selectors)
{
  vtkNew<vtkDataAssembly> hierarchy;
  if (!tree || std::count(selectors.begin(), selectors.end(), "/") > 0 ||
    !vtkDataAssemblyUtilities::GenerateHierarchy(tree, hierarchy))
  {
    return std::nullopt;
  }
  const auto list = vtkDataAssemblyUtilities::GetSelectedCompositeIds(selectors, hierarchy);
  const std::set<unsigned int> ids(list.begin(), list.end());
  if (ids.count(0) > 0)
  {
    return std::nullopt;
  }
  std::set<vtkDataSet*> selected;
  using Options = vtk::DataObjectTreeOptions;
  for (const auto& node : vtk::Range(tree, Options::TraverseSubTree | Options::SkipEmptyNodes))
  {
    if (ids.count(node.GetFlatIndex()) > 0)
    {
      const auto below = vtkCompositeDataSet::GetDataSets(node.GetDataObject());
      selected.insert(below.begin(), below.end());
    }
  }
  return selected;
}

} // namespace

MeshBlocks meshBlocks(vtkDataObject* input, const std::vector<std::string>& selectors)
{
  MeshBlocks result;
  const auto selected = selectedDataSets(vtkDataObjectTree::SafeDownCast(input), selectors);
  const auto add = [&](vtkDataObject* object, unsigned int flatIndex)
  {
    auto* data = vtkDataSet::SafeDownCast(object);
    if (data && data->GetNumberOfCells() > 0 && (!selected || selected->count(data) > 0))
    {
      result.blocks.push_back({ data, flatIndex, result.pointCount, result.cellCount });
      result.pointCount += data->GetNumberOfPoints();
      result.cellCount += data->GetNumberOfCells();
    }
  };
  if (auto* composite = vtkCompositeDataSet::SafeDownCast(input))
  {
    for (const auto& node : vtk::Range(composite, vtk::CompositeDataSetOptions::SkipEmptyNodes))
    {
      add(node.GetDataObject(), node.GetFlatIndex());
    }
  }
  else
  {
    add(input, 0);
  }
  return result;
}

} // namespace outcrop
