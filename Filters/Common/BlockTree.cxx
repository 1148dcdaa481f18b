#include "Filters/Common/BlockTree.h"

#include <vtkDataAssemblyUtilities.h>
#include <vtkDataObjectTree.h>
#include <vtkDataObjectTreeRange.h>

namespace outcrop
{

BlockTree::BlockTree(vtkDataObject* input)
{
  auto* tree = vtkDataObjectTree::SafeDownCast(input);
  if (tree && vtkDataAssemblyUtilities::GenerateHierarchy(tree, hierarchy_))
  {
    addNode(tree);
  }
}

void BlockTree::addNode(vtkDataObject* node)
{
  const std::size_t index = ends_.size();
  ends_.emplace_back();
  if (auto* tree = vtkDataObjectTree::SafeDownCast(node))
  {
    for (vtkDataObject* child : vtk::Range(tree, vtk::DataObjectTreeOptions::None))
    {
      addNode(child);
    }
  }
  ends_[index] = ends_.size();
}

std::vector<int> BlockTree::nearest(const std::vector<std::string>& selectors) const
{
  // An ancestor has a lower index than all that lies under it.
  std::map<std::size_t, int> named;
  for (std::size_t place = 0; place < selectors.size() && exists(); ++place)
  {
    for (const std::size_t index :
      vtkDataAssemblyUtilities::GetSelectedCompositeIds({ selectors[place] }, hierarchy_))
    {
      named[index] = static_cast<int>(place);
    }
  }
  std::vector<int> places(ends_.size(), -1);
  for (const auto [index, place] : named)
  {
    if (index < ends_.size())
    {
      std::fill(places.begin() + index, places.begin() + ends_[index], place);
    }
  }
  return places;
}

} // namespace outcrop
