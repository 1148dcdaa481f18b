#include "Core/Reservoir/Skin/CornerOrder.h"

namespace outcrop::reservoir
{
namespace
{

/// Face 2 a + s of a cell lies where its own coordinate a is s.
std::array<Vec3, 6> faceCentres(const HexCells& cells, const CornerIds& ids)
{
  std::array<Vec3, 6> centres{};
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
    const CornerIds ids = cells.corners(index.cellAt(slot));
    const std::array<Vec3, 6> own = faceCentres(cells, ids);
    const double volume = signedVolume(cells, ids);
    positiveVolumes += (volume > 0 ? 1 : 0) - (volume < 0 ? 1 : 0);
    for (int axis = 0; axis < 3; ++axis)
    {
      const std::uint32_t next = index.cellAt(index.slot(slot.block, slot.at + unitStep(axis)));
      if (next == CellIndex::noCell)
      {
        continue;
      }
      const std::array<Vec3, 6> other = faceCentres(cells, cells.corners(next));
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

struct Symmetry
{
  /// The old number of each corner.
  std::array<int, 8> corners;
  /// The old number of each face.
  std::array<int, 6> faces;
  bool mirrors;
};

const std::vector<Symmetry>& symmetries()
{
  static const std::vector<Symmetry> all = []
  {
    std::vector<Symmetry> list;
    std::array<int, 3> axes{ 0, 1, 2 };
    do
    {
      for (int flips = 0; flips < 8; ++flips)
      {
        Symmetry& next = list.emplace_back();
        next.mirrors = ((axes[0] + 1) % 3 != axes[1]) != (__builtin_parity(flips) != 0);
        for (int face = 0; face < 6; ++face)
        {
          next.faces[face] = 2 * axes[face / 2] + ((face ^ flips >> face / 2) & 1);
        }
        for (int corner = 0; corner < 8; ++corner)
        {
          const int flipped = corner ^ flips;
          next.corners[corner] =
            (flipped & 1) << axes[0] | (flipped >> 1 & 1) << axes[1] | (flipped >> 2) << axes[2];
        }
      }
    } while (std::next_permutation(axes.begin(), axes.end()));
    return list;
  }();
  return all;
}

/// One bit for each face of a cell whose corners the other cell has too.
unsigned facesSharedWith(const HexCells& cells, const CornerIds& corners, std::uint32_t other)
{
  std::array<Vec3, 8> points{};
  const CornerIds ids = cells.corners(other);
  std::transform(ids.begin(), ids.end(), points.begin(), [&](auto id) { return cells.point(id); });
  unsigned faces = 0b111111;
  for (int corner = 0; corner < 8; ++corner)
  {
    if (std::find(points.begin(), points.end(), cells.point(corners[corner])) == points.end())
    {
      faces &= ~(1U << (corner & 1) | 4U << (corner >> 1 & 1) | 16U << (corner >> 2));
    }
  }
  return faces;
}

} // namespace

double signedVolume(const HexCells& cells, const CornerIds& corners)
{
  const std::array<Vec3, 6> at = faceCentres(cells, corners);
  return dot(at[1] - at[0], cross(at[3] - at[2], at[5] - at[4]));
}

CornerIds turned(const CornerIds& corners, Turn turn)
{
  CornerIds result{};
  const std::array<int, 8>& old = symmetries()[turn].corners;
  std::transform(old.begin(), old.end(), result.begin(), [&](int from) { return corners[from]; });
  return result;
}

Turn bestTurn(const HexCells& cells, const CellIndex& index, Slot slot, const CornerIds& corners,
  bool isRightHanded)
{
  std::array<unsigned, 6> shared{};
  bool isMetAsListed = true;
  for (int face = 0; face < 6; ++face)
  {
    const Vec3i step = (face % 2 == 1 ? 1 : -1) * unitStep(face / 2);
    const std::uint32_t other = index.cellAt(index.slot(slot.block, slot.at + step));
    shared[face] = other == CellIndex::noCell ? 0 : facesSharedWith(cells, corners, other);
    isMetAsListed = isMetAsListed && (shared[face] == 0 || (shared[face] >> face & 1) != 0);
  }
  const double volume = signedVolume(cells, corners);
  const bool isMirrored = isRightHanded ? volume < 0 : volume > 0;
  Turn best = 0;
  int most = -1;
  for (Turn turn = 0; turn < symmetries().size() && (isMirrored || !isMetAsListed); ++turn)
  {
    const Symmetry& symmetry = symmetries()[turn];
    int score = symmetry.mirrors == isMirrored ? 1 : 0;
    for (int face = 0; face < 6; ++face)
    {
      score += (shared[face] >> symmetry.faces[face] & 1) != 0 ? 2 : 0;
    }
    best = score > most ? turn : best;
    most = std::max(most, score);
  }
  return best;
}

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

} // namespace outcrop::reservoir
