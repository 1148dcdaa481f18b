#pragma once

#include "Core/Sections/Locator/PieceFrame.h"
#include "Core/Sections/Locator/SearchGrid.h"

namespace outcrop::sections
{

/// The voxels from `first` to `last`, both included.
struct VoxelRange
{
  Vec3i first;
  Vec3i last;

  std::size_t size() const { return product(last - first + Vec3i{ 1, 1, 1 }); }
};

/// A box of the lattice, split evenly. Voxels are numbered with x fastest.
class VoxelGrid
{
public:
  VoxelGrid(const Box& box, Vec3i counts)
    : box_(box)
    , counts_(counts)
    , size_(box.size() / counts.as<double>())
    , low_(box.low.as<float>())
    , perStep_((counts.as<double>() / box.size()).as<float>())
    , slack_(size_.as<float>() / 2048 + Vec3f{ 4, 4, 4 })
  {
  }

  Vec3i counts() const { return counts_; }
  std::uint32_t voxelCount() const { return index(counts_ - Vec3i{ 1, 1, 1 }) + 1; }

  std::uint32_t index(Vec3i voxel) const
  {
    return static_cast<std::uint32_t>(voxel.x + counts_.x * (voxel.y + counts_.y * voxel.z));
  }

  /// The nearest voxel, for a point outside.
  Vec3i voxelAt(Vec3f point) const
  {
    const Vec3f last = (counts_ - Vec3i{ 1, 1, 1 }).as<float>();
    return min(max((point - low_) * perStep_, Vec3f{ 0, 0, 0 }), last).as<int>();
  }

  Box voxelBox(std::uint32_t index) const
  {
    const auto number = static_cast<int>(index);
    const Vec3i voxel{ number % counts_.x, number / counts_.x % counts_.y,
      number / counts_.x / counts_.y };
    const Vec3 low = box_.low + voxel.as<double>() * size_;
    return { low, low + size_ };
  }

  VoxelRange rangeOf(const Boxf& bounds) const
  {
    return { voxelAt(bounds.low - slack_), voxelAt(bounds.high + slack_) };
  }

  /// Calls visit(index, overlaps, margin) for every voxel of the range. `overlaps` is false if one
  /// of the piece's slabs rules the voxel out; `margin` is the piece's at the voxel's centre.
  template <typename Visit>
  void rasterize(const VoxelRange& range, const PieceFrame& frame, const Visit& visit) const
  {
    const Vec3f size = size_.as<float>();
    const Vec3i first = range.first;
    const Vec3i last = range.last;

    // Each coordinate of the frame is a slab, as is their sum in a tetrahedron. Less a half, they
    // lie within a half of 0.
    const Vec3f start =
      frame.coordinates(low_ + (first.as<float>() + Vec3f{ .5F, .5F, .5F }) * size);
    const float sum = frame.isTetrahedron ? 1 : 0;
    const std::array<Vec3f, 4> rows{ frame.rows[0], frame.rows[1], frame.rows[2],
      (frame.rows[0] + frame.rows[1] + frame.rows[2]) * sum };
    const Slabs atFirst{ start.x - 0.5F, start.y - 0.5F, start.z - 0.5F,
      (start.x + start.y + start.z - 0.5F) * sum };
    Slabs limit{};
    std::array<Slabs, 3> along{};
    for (int axis = 0; axis < 3; ++axis)
    {
      const Slabs slopes{ rows[0][axis], rows[1][axis], rows[2][axis], rows[3][axis] };
      along[axis] = slopes * size[axis];
      limit += magnitudeOf(slopes) * (size[axis] / 2 + slack_[axis]);
    }
    limit += 0.5F + frame.tolerance;

    for (int z = first.z; z <= last.z; ++z)
    {
      for (int y = first.y; y <= last.y; ++y)
      {
        const Slabs atRow = atFirst + static_cast<float>(z - first.z) * along[2] +
          static_cast<float>(y - first.y) * along[1];
        const std::uint32_t row = index({ 0, y, z });
        for (int x = first.x; x <= last.x; ++x)
        {
          const Slabs away = magnitudeOf(atRow + static_cast<float>(x - first.x) * along[0]);
          visit(row + x, greatestOf(away - limit) <= 0, 0.5F - greatestOf(away));
        }
      }
    }
  }

private:
  using Slabs [[gnu::vector_size(16)]] = float;

  static Slabs magnitudeOf(Slabs values) { return values > -values ? values : -values; }
  static float greatestOf(Slabs values)
  {
    const Slabs swapped{ values[2], values[3], values[0], values[1] };
    values = values > swapped ? values : swapped;
    return std::max(values[0], values[1]);
  }

  Box box_;
  Vec3i counts_;
  Vec3 size_;
  Vec3f low_;
  Vec3f perStep_;
  /// Covers rounding in the search, and the nudge that takes a section off a cell's face.
  Vec3f slack_;
};

} // namespace outcrop::sections
