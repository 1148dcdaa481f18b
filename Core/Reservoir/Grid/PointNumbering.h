#pragma once

#include "Core/Geometry/Vec3.h"

#include <cstdint>
#include <cstring>
#include <vector>

namespace outcrop::reservoir
{

template <typename Place>
struct NumberedPoint
{
  std::uint32_t pillar;
  /// A depth, or a whole position.
  Place place;
};

/// Numbers the distinct points on some pillars, in order of first use.
template <typename Point>
class PointNumbering
{
public:
  using Place = decltype(Point::place);

  PointNumbering(std::size_t pillars, std::size_t expectedPoints)
    : latest_(pillars, { Place{} * NAN, vacant })
  {
    points_.reserve(expectedPoints);
    rehash(expectedPoints);
  }

  /// Negative for a place that is not finite.
  std::int32_t number(std::size_t pillar, Place place)
  {
    // Away from faults, seven of the eight corners at a point end here.
    Latest& latest = latest_[pillar];
    if (latest.place != place)
    {
      latest = { place, findOrAdd({ static_cast<std::uint32_t>(pillar), place }) };
    }
    return latest.number;
  }

  std::vector<Point> takePoints() { return std::move(points_); }

private:
  static constexpr std::int32_t vacant = -1;
  static constexpr std::uint64_t mixer = 0x9E3779B97F4A7C15U;

  struct Latest
  {
    Place place;
    std::int32_t number;
  };

  static std::uint64_t bitsOf(float depth)
  {
    // This turns -0 into 0, which must hash alike.
    depth += 0.0F;
    std::uint32_t bits = 0;
    std::memcpy(&bits, &depth, sizeof bits);
    return bits;
  }
  static std::uint64_t bitsOf(Vec3 place) { return bitsOf(static_cast<float>(place.z)); }

  std::int32_t& slot(Point point)
  {
    const std::uint64_t key = (bitsOf(point.place) << 32 | point.pillar) * mixer;
    std::size_t at = ((key ^ (key >> 32)) * mixer) >> (64 - slotBits_);
    while (slots_[at] != vacant &&
      (points_[slots_[at]].pillar != point.pillar || points_[slots_[at]].place != point.place))
    {
      at = (at + 1) & (slots_.size() - 1);
    }
    return slots_[at];
  }

  std::int32_t findOrAdd(Point point)
  {
    if (point.place * 0 != Place{})
    {
      return vacant;
    }
    if (2 * points_.size() >= slots_.size())
    {
      rehash(2 * points_.size());
    }
    std::int32_t& found = slot(point);
    if (found == vacant)
    {
      found = static_cast<std::int32_t>(points_.size());
      points_.push_back(point);
    }
    return found;
  }

  void rehash(std::size_t capacity)
  {
    while ((std::size_t{ 1 } << slotBits_) < 2 * capacity)
    {
      ++slotBits_;
    }
    slots_.assign(std::size_t{ 1 } << slotBits_, vacant);
    for (std::size_t index = 0; index < points_.size(); ++index)
    {
      slot(points_[index]) = static_cast<std::int32_t>(index);
    }
  }

  std::vector<Latest> latest_;
  std::vector<Point> points_;
  std::vector<std::int32_t> slots_;
  int slotBits_ = 4;
};

} // namespace outcrop::reservoir
