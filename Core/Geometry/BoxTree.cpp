#include "Core/Geometry/BoxTree.h"

#include "Core/Common/Buffer.h"

#include <numeric>

namespace outcrop
{

BoxTree::BoxTree(const std::vector<Box>& boxes)
{
  requireMemory(2 * boxes.size() * sizeof(Node), "The search tree");
  nodes_.reserve(2 * boxes.size());
  std::vector<std::uint32_t> things(boxes.size());
  std::iota(things.begin(), things.end(), 0);
  if (!things.empty())
  {
    add(boxes, things.data(), things.data() + things.size());
  }
}

void BoxTree::add(const std::vector<Box>& boxes, std::uint32_t* first, std::uint32_t* last)
{
  Box all;
  std::for_each(first, last, [&](std::uint32_t thing) { all.add(boxes[thing]); });
  const std::size_t own = nodes_.size();
  nodes_.push_back({ all, *first, 0 });
  if (last - first > 1)
  {
    const Vec3 size = all.size();
    const int axis = size.x == largest(size) ? 0 : (size.y == largest(size) ? 1 : 2);
    std::uint32_t* middle = first + (last - first) / 2;
    std::nth_element(first, middle, last,
      [&](std::uint32_t a, std::uint32_t b)
      { return boxes[a].centre()[axis] < boxes[b].centre()[axis]; });
    add(boxes, first, middle);
    add(boxes, middle, last);
  }
  nodes_[own].end = static_cast<std::uint32_t>(nodes_.size());
}

} // namespace outcrop
