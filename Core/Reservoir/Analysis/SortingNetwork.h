#pragma once

#include <array>
#include <cstdint>
#include <vector>

namespace outcrop::reservoir
{

/// Some layers of a bitonic merge among 2 ^ `layers` places, few enough to stay in registers. Each
/// layer orders the pairs at half the distance of the one before, down to neighbours.
struct MergeStep
{
  int layers;
  /// The first layer pairs the places from the two ends inwards instead.
  bool isMirrored;
  /// In rising order. Those past the last value are given as the count, and hold infinity.
  std::array<std::uint32_t, 16> places;
};

/// Batcher's bitonic sort of `count` values, of which each eight are sorted already. The steps are
/// the same for any values, so many lists can take them at once.
std::vector<MergeStep> mergeSteps(std::uint32_t count);

} // namespace outcrop::reservoir
