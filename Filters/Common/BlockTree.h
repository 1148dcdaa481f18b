#pragma once

#include <vtkDataAssembly.h>
#include <vtkNew.h>

#include <map>
#include <string>
#include <vector>

class vtkDataObject;

namespace outcrop
{

/// Finds the blocks of an input by selectors: paths in its hierarchy, as the Multi-block Inspector
/// writes them.
class BlockTree
{
public:
  explicit BlockTree(vtkDataObject* input);

  /// False for data that has no tree of blocks. No selector finds anything in it.
  bool exists() const { return !ends_.empty(); }

  /// For each composite index: the place in `selectors` of the one that names that block, or else
  /// its nearest ancestor; -1 if there is none.
  std::vector<int> nearest(const std::vector<std::string>& selectors) const;

private:
  void addNode(vtkDataObject* node);

  vtkNew<vtkDataAssembly> hierarchy_;
  /// For each composite index, the first one after all that lies under it.
  std::vector<std::size_t> ends_;
};

} // namespace outcrop
