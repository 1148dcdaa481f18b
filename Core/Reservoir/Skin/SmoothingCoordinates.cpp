#include "Core/Reservoir/Skin/SmoothingCoordinates.h"

#include <array>
#include <vector>

namespace outcrop::reservoir
{
namespace
{

/// As one bit for each place.
unsigned neighboursOf(unsigned sharedFaces, int place)
{
  unsigned neighbours = 0;
  for (int axis = 0; axis < 3; ++axis)
  {
    const bool shares = (sharedFaces & sharedFaceBit(place & ~(1 << axis), axis)) != 0;
    neighbours |= shares ? 1U << (place ^ 1 << axis) : 0;
  }
  return neighbours;
}

Vec3f computeOffset(unsigned sharedFaces, int start)
{
  unsigned cells = 1U << start;
  for (unsigned before = 0; cells != before;)
  {
    before = cells;
    for (int place = 0; place < 8; ++place)
    {
      cells |= (cells >> place & 1) != 0 ? neighboursOf(sharedFaces, place) : 0;
    }
  }
  for (unsigned before = 0; cells != before;)
  {
    before = cells;
    std::array<unsigned, 4> byCount{};
    for (int place = 0; place < 8; ++place)
    {
      byCount[__builtin_popcount(neighboursOf(sharedFaces, place) & cells)] |= cells & 1U << place;
    }
    for (const unsigned those : byCount)
    {
      cells = those != 0 ? those : cells;
    }
  }
  Vec3f sum{ 0, 0, 0 };
  for (int place = 0; place < 8; ++place)
  {
    if ((cells >> place & 1) != 0)
    {
      sum += Vec3i{ place & 1, place >> 1 & 1, place >> 2 }.as<float>() - Vec3f{ .5F, .5F, .5F };
    }
  }
  return sum / static_cast<float>(__builtin_popcount(cells));
}

} // namespace

Vec3f smoothingOffset(unsigned sharedFaces, int place)
{
  static const std::vector<Vec3f> table = []
  {
    std::vector<Vec3f> offsets(8 << 12);
    for (unsigned entry = 0; entry < offsets.size(); ++entry)
    {
      offsets[entry] = computeOffset(entry / 8, static_cast<int>(entry % 8));
    }
    return offsets;
  }();
  return table[8 * sharedFaces + place];
}

} // namespace outcrop::reservoir
