#pragma once

#include <cstdint>

namespace outcrop::farvox
{

/// The same numbers everywhere, which the standard library's distributions do not promise.
class Random
{
public:
  explicit Random(std::uint64_t seed)
    : state_((seed + 1) * 0x9E3779B97F4A7C15U)
  {
    state_ ^= state_ >> 29;
  }

  /// From 0 up to 1.
  float next()
  {
    state_ = state_ * 6364136223846793005U + 1442695040888963407U;
    return static_cast<float>(state_ >> 40) * 0x1p-24F;
  }
  float between(float low, float high) { return low + (high - low) * next(); }
  int below(int count) { return static_cast<int>(static_cast<double>(next()) * count); }

private:
  std::uint64_t state_;
};

} // namespace outcrop::farvox
