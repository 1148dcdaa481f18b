#include "Core/Reservoir/CornerOrder.h"

namespace outcrop
{
namespace
{

/// Face 2 a + s of a cell lies where its own coordinate a is s.
std::array<Vec3, 6> faceCentres(const HexCells& cells, std::uint32_t cell)
{
  std::array<Vec3, 6> centres{};
  const std::array<std::uint32_t, 8> ids = cells.corners(cell);
  for (int corner = 0; corner < 8; ++corner)
  {
    const Vec3 point = cells.point(ids[corner]);
    for (int axis = 0; axis < 3; ++axis)
    {
      centres[2 * axis + (corner >> axis & 1)] += point / 4;
    }
  }
  return centres;
}

struct Votes
{
  /// For each of I, J and K: the face that the next cell lies beyond.
  std::array<std::array<int, 6>, 3> faces{};
  int positiveVolumes = 0;

  void add(const HexCells& cells, const CellIndex& index, Slot slot)
  {
    const std::array<Vec3, 6> own = faceCentres(cells, index.cellAt(slot));
    const double volume = dot(own[1] - own[0], cross(own[3] - own[2], own[5] - own[4]));
    positiveVolumes += (volume > 0 ? 1 : 0) - (volume < 0 ? 1 : 0);
    for (int axis = 0; axis < 3; ++axis)
    {
      const std::uint32_t next = index.cellAt(index.slot(slot.block, slot.at + unitStep(axis)));
      if (next == CellIndex::noCell)
      {
        continue;
      }
      const std::array<Vec3, 6> other = faceCentres(cells, next);
      std::array<double, 6> gaps{};
      for (int face = 0; face < 6; ++face)
      {
        gaps[face] = length(own[face] - other[face ^ 1]);
      }
      // Pinched-out cells fit both ways, and abstain.
      const auto best = std::min_element(gaps.begin(), gaps.end()) - gaps.begin();
      faces[axis][best] += gaps[best] < gaps[best ^ 1] ? 1 : 0;
    }
  }

  CornerOrder result() const
  {
    std::array<int, 3> axes{ 0, 1, 2 };
    std::array<int, 3> best = axes;
    int most = -1;
    do
    {
      int sum = 0;
      for (int axis = 0; axis < 3; ++axis)
      {
        sum += std::max(faces[axis][2 * axes[axis]], faces[axis][2 * axes[axis] + 1]);
      }
      best = sum > most ? axes : best;
      most = std::max(most, sum);
    } while (std::next_permutation(axes.begin(), axes.end()));

    CornerOrder order{};
    order.isRightHanded = (positiveVolumes >= 0) == ((best[0] + 1) % 3 == best[1]);
    for (int axis = 0; axis < 3; ++axis)
    {
      const bool reversed = faces[axis][2 * best[axis]] > faces[axis][2 * best[axis] + 1];
      order.isReversed[axis] = reversed;
      order.isRightHanded = order.isRightHanded != reversed;
      for (int corner = 0; corner < 8; ++corner)
      {
        order.corners[corner] |= ((corner >> axis & 1) ^ (reversed ? 1 : 0)) << best[axis];
      }
    }
    return order;
  }
};

} // namespace

std::vector<CornerOrder> findCornerOrders(const HexCells& cells, const CellIndex& index)
{
  const std::vector<CellBlock>& blocks = index.blocks();
  std::vector<Votes> votes(blocks.empty() ? 0 : blocks.back().grid + 1);
  const CellMask& active = index.active();
  // The first cell of some rows; of all rows in a small grid.
  const std::size_t step = 2 * (active.size() / 40000) + 1;
  for (std::size_t row = 0; row < active.size(); row += step)
  {
    if (active[row] != 0)
    {
      Slot slot = startOfRow(row);
      slot.at.x = __builtin_ctz(active[row]);
      votes[blocks[slot.block].grid].add(cells, index, slot);
    }
  }
  std::vector<CornerOrder> orders(votes.size());
  std::transform(
    votes.begin(), votes.end(), orders.begin(), [](const Votes& cast) { return cast.result(); });
  return orders;
}

} // namespace outcrop
