#include "Core/Sections/Regions/CellGroups.h"

#include "Core/Common/Grouping.h"
#include "Core/Common/Memory.h"
#include "Core/Common/NumberSet.h"

namespace outcrop::sections
{
namespace
{

using Reach = PlainBlock::Reach;

constexpr std::size_t cellsInGroup = 32;
constexpr std::size_t cellsInTask = 512 * cellsInGroup;
constexpr std::size_t pointsAhead = 48;

/// In units of a cell's extent. A biquadratic face overshoots its nodes by up to 0.28, and one
/// without a middle node by up to 1.
double marginOf(Reach reach)
{
  return reach == Reach::Bulging ? 1.1 : (reach == Reach::Curved ? 0.3 : SectionRegion::cellMargin);
}

template <typename Real>
Vec3 pointOf(const Real* points, std::size_t id)
{
  return { points[3 * id], points[3 * id + 1], points[3 * id + 2] };
}

/// These call visit(id, position) for the points of a cell. False if one does not exist.
template <typename Id, typename Real, typename Visit>
bool visitPoints(const PlainBlock::Lists<Id>& lists, const Real* points, std::size_t pointCount,
  std::size_t cell, const Visit& visit)
{
  const auto end = static_cast<std::size_t>(lists.starts[cell + 1]);
  if (end > lists.idCount || lists.starts[cell] < 0)
  {
    return false;
  }
  for (std::size_t corner = lists.starts[cell]; corner < end; ++corner)
  {
    const auto id = static_cast<std::size_t>(lists.ids[corner]);
    if (id >= pointCount)
    {
      return false;
    }
    visit(id, pointOf(points, id));
  }
  return true;
}

template <typename Visit>
void visitLatticeCorners(Vec3i counts, std::size_t cell, const Visit& visit)
{
  const auto number = static_cast<std::uint32_t>(cell);
  const std::uint32_t row = number / counts.x;
  const std::uint32_t layer = row / counts.y;
  const Vec3i first =
    Vector3<std::uint32_t>{ number - row * counts.x, row - layer * counts.y, layer }.as<int>();
#pragma GCC unroll 8
  for (int corner = 0; corner < 8; ++corner)
  {
    const Vec3i at = first + Vec3i{ corner & 1, corner >> 1 & 1, corner >> 2 };
    visit(at.x + (counts.x + 1) * (at.y + (counts.y + std::size_t{ 1 }) * at.z), at);
  }
}

template <typename Real, typename Visit>
bool visitPoints(
  Vec3i counts, const Real* points, std::size_t /*count*/, std::size_t cell, const Visit& visit)
{
  visitLatticeCorners(
    counts, cell, [&](std::size_t id, Vec3i /*at*/) { visit(id, pointOf(points, id)); });
  return true;
}

template <typename Real, typename Visit>
bool visitPoints(const RegularGrid& grid, const Real* /*points*/, std::size_t /*count*/,
  std::size_t cell, const Visit& visit)
{
  visitLatticeCorners(
    grid.cellCounts(), cell, [&](std::size_t id, Vec3i at) { visit(id, grid.pointAt(at)); });
  return true;
}

/// A block whose kinds of arrays are known to the compiler.
template <typename Cells, typename Real>
struct TypedBlock
{
  const PlainBlock& block;
  const Cells& cells;
  const Real* points;

  template <typename Visit>
  bool visit(std::size_t cell, const Visit& use) const
  {
    return visitPoints(cells, points, block.pointCount, cell, use);
  }

  /// Has the memory of these places in an order fetched all at once, not one after the other.
  void prefetch(const std::uint32_t* order, std::size_t begin, std::size_t end) const
  {
    if constexpr (!std::is_same_v<Cells, Vec3i> && !std::is_same_v<Cells, RegularGrid>)
    {
      // In the mesh's own order, the group after next.
      const std::size_t ahead = std::min(end + cellsInGroup, block.cellCount);
      for (std::size_t id = 0; !order && id < 8 * cellsInGroup; id += 8)
      {
        __builtin_prefetch(
          cells.ids + std::min(static_cast<std::size_t>(cells.starts[ahead]) + id, cells.idCount));
      }
      for (std::size_t place = begin; order && place < end; ++place)
      {
        __builtin_prefetch(cells.starts + order[place]);
        __builtin_prefetch(block.types ? block.types + order[place] : nullptr);
      }
      for (std::size_t place = begin; order && place < end; ++place)
      {
        __builtin_prefetch(
          cells.ids + std::min<std::size_t>(cells.starts[order[place]], cells.idCount));
      }
    }
  }

  /// A cell that is unseen counts as flat.
  Reach reachOf(std::size_t cell) const
  {
    bool isUnseen = block.cellFlags && (block.cellFlags[cell] & block.unseenCell) != 0;
    if (block.pointFlags)
    {
      visit(cell,
        [&](std::size_t id, Vec3 /*at*/)
        { isUnseen = isUnseen || (block.pointFlags[id] & block.unseenPoint) != 0; });
    }
    return isUnseen ? Reach::Flat : block.types ? block.reaches[block.types[cell]] : Reach::Within;
  }
};

template <typename Use>
void withTypes(const PlainBlock& block, const Use& use)
{
  std::visit(
    [&](const auto& cells, const auto* points)
    {
      use(TypedBlock<std::decay_t<decltype(cells)>, std::decay_t<decltype(*points)>>{
        block, cells, points });
    },
    block.cells, block.points);
}

struct GroupFit
{
  Box box;
  std::size_t cellCount = 0;
  Reach reach = Reach::Flat;
  bool isSound = true;
};

/// Comparisons pass over NaN by themselves. Infinities are so rare that they get a second sweep.
template <bool ChecksPoints, typename Block>
GroupFit fitGroup(
  const Block& block, const std::uint32_t* order, std::size_t begin, std::size_t end)
{
  GroupFit fit;
  Box box;
  block.prefetch(order, begin, end);
  for (std::size_t place = begin; place < end; ++place)
  {
    const std::size_t cell = order ? order[place] : place;
    if (const Reach reach = block.reachOf(cell); reach != Reach::Flat)
    {
      ++fit.cellCount;
      fit.reach = std::max(fit.reach, reach);
      fit.isSound &= block.visit(cell,
        [&](std::size_t /*id*/, Vec3 at)
        {
          if (!ChecksPoints || isFinite(at))
          {
            box.add(at);
          }
        });
    }
  }
  fit.box = box;
  return ChecksPoints || (isFinite(box.size()) && smallest(box.size()) >= 0)
    ? fit
    : fitGroup<true>(block, order, begin, end);
}

Box withMargin(const Box& box, Reach reach)
{
  return box.empty() ? box : box.grown(box.size() * marginOf(reach));
}

/// Of those that are finite. The list goes on for `pointsAhead` beyond its end.
template <typename Real>
Box boxOfListed(const Real* points, const std::uint32_t* begin, const std::uint32_t* end)
{
  Box box;
  for (const std::uint32_t* id = begin; id < end; ++id)
  {
    __builtin_prefetch(points + std::size_t{ 3 } * id[pointsAhead]);
    box.add(pointOf(points, *id));
  }
  if (!isFinite(box.size()) || smallest(box.size()) < 0)
  {
    box = {};
    std::for_each(begin, end,
      [&](std::uint32_t id)
      { isFinite(pointOf(points, id)) ? box.add(pointOf(points, id)) : void(); });
  }
  return box;
}

/// The voxel that holds a cell's first point, along a Z-order curve through `bits` an axis.
template <typename Block>
std::uint32_t curvePlaceOf(const Block& block, std::size_t cell, const Box& bounds, int bits)
{
  Vec3 first = bounds.low;
  bool isFirst = true;
  block.visit(
    cell, [&](std::size_t /*id*/, Vec3 at) { first = std::exchange(isFirst, false) ? at : first; });
  const Vec3 share = (first - bounds.low) / bounds.size();
  std::uint32_t place = 0;
  for (int axis = 0; axis < 3; ++axis)
  {
    auto voxel =
      static_cast<std::uint32_t>(share[axis] > 0 ? std::min(share[axis], 0.999) * (1 << bits) : 0);
    voxel = (voxel | voxel << 8) & 0x0000f00fU;
    voxel = (voxel | voxel << 4) & 0x000c30c3U;
    place |= ((voxel | voxel << 2) & 0x00249249U) << axis;
  }
  return place;
}

} // namespace

bool CellGroups::fit(const std::vector<PlainBlock>& blocks, const Progress& progress)
{
  std::vector<std::size_t> counts;
  std::size_t groups = 0;
  tasks_.clear();
  lists_.clear();
  refits_ = 0;
  for (const PlainBlock& block : blocks)
  {
    for (std::size_t begin = 0; begin < block.cellCount; begin += cellsInTask)
    {
      const std::size_t end = std::min(block.cellCount, begin + cellsInTask);
      tasks_.push_back({ counts.size(), begin, end, groups });
      groups += (end - begin + cellsInGroup - 1) / cellsInGroup;
    }
    counts.push_back(block.cellCount);
  }
  if (counts != counts_)
  {
    requireMemory(groups * sizeof(Box), "The boxes of the cells");
    boxes_.resize(groups);
    orders_.clear();
    counts_ = counts;
  }

  std::vector<GroupFit> sums(tasks_.size());
  const auto fitTask = [&](std::size_t index, const auto& block)
  {
    const Task& task = tasks_[index];
    GroupFit sum;
    Box* box = &boxes_[task.firstGroup];
    for (std::size_t begin = task.begin; begin < task.end; begin += cellsInGroup)
    {
      const GroupFit own =
        fitGroup<false>(block, orderOf(task), begin, std::min(task.end, begin + cellsInGroup));
      *box++ = withMargin(own.box, own.reach);
      sum.box.add(own.box);
      sum.cellCount += own.cellCount;
      sum.isSound &= own.isSound;
    }
    sums[index] = sum;
  };
  parallelTasks(
    tasks_.size(),
    [&](std::size_t index)
    { withTypes(blocks[tasks_[index].block], [&](const auto& block) { fitTask(index, block); }); },
    progress);

  bounds_ = {};
  cellCount_ = 0;
  for (const GroupFit& sum : sums)
  {
    bounds_.add(sum.box);
    cellCount_ += sum.cellCount;
  }
  return std::all_of(sums.begin(), sums.end(), [](const GroupFit& sum) { return sum.isSound; });
}

void CellGroups::listPoints(const std::vector<PlainBlock>& blocks, const Progress& progress)
{
  std::vector<PointLists> lists(tasks_.size());
  const auto listTask = [&](const Task& task, const auto& block)
  {
    PointLists own;
    const std::uint32_t* order = orderOf(task);
    for (std::size_t begin = task.begin; begin < task.end; begin += cellsInGroup)
    {
      // A point that is pushed out of here is listed again, which does no harm.
      std::array<std::uint32_t, 512> listed{};
      Reach widest = Reach::Flat;
      const auto list = [&](std::size_t point, Vec3 /*at*/)
      {
        const auto id = static_cast<std::uint32_t>(point);
        if (std::exchange(listed[id * 2654435761U >> 23], id + 1) != id + 1)
        {
          own.points.push_back(id);
        }
      };
      const std::size_t end = std::min(task.end, begin + cellsInGroup);
      block.prefetch(order, begin, end);
      for (std::size_t place = begin; place < end; ++place)
      {
        const std::size_t cell = order ? order[place] : place;
        if (const Reach reach = block.reachOf(cell); reach != Reach::Flat)
        {
          widest = std::max(widest, reach);
          block.visit(cell, list);
        }
      }
      own.endsAndReaches.emplace_back(own.points.size(), widest);
    }
    own.points.insert(own.points.end(), pointsAhead, 0);
    own.points.shrink_to_fit();
    return own;
  };
  parallelTasks(
    tasks_.size(),
    [&](std::size_t index)
    {
      const Task& task = tasks_[index];
      withTypes(
        blocks[task.block], [&](const auto& block) { lists[index] = listTask(task, block); });
    },
    progress);
  lists_ = std::move(lists);
}

void CellGroups::refit(const std::vector<PlainBlock>& blocks, const Progress& progress)
{
  if (lists_.empty())
  {
    const int refits = refits_ + 1;
    fit(blocks, progress.part(0, 0.2));
    refits_ = refits;
    if (refits > 1 && 64 * cellCount_ < freeMemory().bytes &&
      std::none_of(blocks.begin(), blocks.end(),
        [](const PlainBlock& block) { return std::holds_alternative<RegularGrid>(block.cells); }))
    {
      if (!isRegrouped())
      {
        regroup(blocks, progress.part(0.2, 0.7));
      }
      listPoints(blocks, progress.part(0.7, 1));
    }
    return;
  }
  std::vector<Box> sums(tasks_.size());
  const auto fitTask = [&](std::size_t index, const auto* points)
  {
    const std::uint32_t* const ids = lists_[index].points.data();
    Box* box = &boxes_[tasks_[index].firstGroup];
    Box sum;
    std::uint32_t begin = 0;
    for (const auto& [end, reach] : lists_[index].endsAndReaches)
    {
      const Box own = boxOfListed(points, ids + std::exchange(begin, end), ids + end);
      *box++ = withMargin(own, reach);
      sum.add(own);
    }
    sums[index] = sum;
  };
  parallelTasks(
    tasks_.size(),
    [&](std::size_t index)
    {
      std::visit(
        [&](const auto* points) { fitTask(index, points); }, blocks[tasks_[index].block].points);
    },
    progress);
  bounds_ = {};
  std::for_each(sums.begin(), sums.end(), [&](const Box& sum) { bounds_.add(sum); });
}

void CellGroups::regroup(const std::vector<PlainBlock>& blocks, const Progress& progress)
{
  std::vector<Buffer<std::uint32_t>> orders;
  for (const PlainBlock& plain : blocks)
  {
    requireMemory(8 * plain.cellCount, "The groups of the cells");
    int bits = 1;
    while (bits < 7 && cellsInGroup << 3 * bits < plain.cellCount)
    {
      ++bits;
    }
    Buffer<std::uint32_t> places(plain.cellCount);
    withTypes(plain,
      [&](const auto& block)
      {
        parallelFor(places.size(),
          [&](std::size_t cell) { places[cell] = curvePlaceOf(block, cell, bounds_, bits); });
      });
    const auto placeOf = [&](std::size_t cell, const auto& add) { add(places[cell]); };
    orders.push_back(groupItems(places.size(), 1U << 3 * bits, placeOf, Progress()).items);
    progress.report(0.7 * static_cast<double>(orders.size()) / static_cast<double>(blocks.size()));
  }
  orders_ = std::move(orders);
  fit(blocks, progress.part(0.7, 1));
}

ChosenCells CellGroups::cellsIn(
  const std::vector<PlainBlock>& blocks, const SectionRegion& region) const
{
  std::vector<ChosenCells> parts(tasks_.size());
  const auto searchTask = [&](const Task& task, const auto& block)
  {
    ChosenCells chosen;
    SectionRegion::Slabs slabs;
    std::vector<Vec3> points(64);
    const std::uint32_t* order = orderOf(task);
    const Box* box = &boxes_[task.firstGroup];
    for (std::size_t begin = task.begin; begin < task.end; begin += cellsInGroup)
    {
      region.findSlabs(*box++, slabs);
      const std::size_t end = slabs.empty() ? begin : std::min(task.end, begin + cellsInGroup);
      chosen.tested += end - begin;
      if (order)
      {
        block.prefetch(order, begin, end);
      }
      for (std::size_t place = begin; place < end; ++place)
      {
        const std::size_t cell = order ? order[place] : place;
        const Reach reach = block.reachOf(cell);
        if (reach == Reach::Flat)
        {
          continue;
        }
        std::size_t count = 0;
        block.visit(cell,
          [&](std::size_t /*id*/, Vec3 at)
          {
            if (count == points.size())
            {
              points.resize(2 * count);
            }
            points[count++] = at;
          });
        const double thickness =
          SectionRegion::thicknessIn(slabs, points.data(), count, marginOf(reach));
        if (thickness >= 0)
        {
          chosen.cells.push_back(static_cast<CellId>(block.block.firstCell + cell));
          chosen.thickness += std::isfinite(thickness) ? thickness : 0;
        }
      }
    }
    return chosen;
  };
  parallelTasks(tasks_.size(),
    [&](std::size_t index)
    {
      const Task& task = tasks_[index];
      withTypes(
        blocks[task.block], [&](const auto& block) { parts[index] = searchTask(task, block); });
    });

  ChosenCells all;
  for (const ChosenCells& part : parts)
  {
    all.cells.insert(all.cells.end(), part.cells.begin(), part.cells.end());
    all.tested += part.tested;
    all.thickness += part.thickness;
  }
  all.thickness /= std::max(static_cast<double>(all.cells.size()), 1.0);
  if (isRegrouped())
  {
    const NumberSet set(blocks.back().firstCell + blocks.back().cellCount, all.cells);
    all.cells = set.members();
  }
  return all;
}

} // namespace outcrop::sections
