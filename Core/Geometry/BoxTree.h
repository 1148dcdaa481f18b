#pragma once

#include "Core/Geometry/Box.h"

#include <cstdint>
#include <vector>

namespace outcrop
{

/// Finds things by their boxes, from any number of threads.
class BoxTree
{
public:
  /// The boxes must be finite.
  explicit BoxTree(const std::vector<Box>& boxes);

  /// Calls visit(number) for things whose surroundings `matter(box)`. That may narrow meanwhile.
  template <typename Matters, typename Visit>
  void search(const Matters& matters, const Visit& visit) const
  {
    for (std::size_t index = 0; index < nodes_.size();)
    {
      const Node& node = nodes_[index];
      const bool isEntered = matters(node.box);
      if (isEntered && node.end == index + 1)
      {
        visit(node.thing);
      }
      index = isEntered ? index + 1 : node.end;
    }
  }

private:
  /// Those below it follow it, up to `end`.
  struct Node
  {
    Box box;
    std::uint32_t thing;
    std::uint32_t end;
  };

  void add(const std::vector<Box>& boxes, std::uint32_t* first, std::uint32_t* last);

  std::vector<Node> nodes_;
};

} // namespace outcrop
