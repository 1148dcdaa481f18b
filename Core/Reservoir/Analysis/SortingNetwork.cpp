#include "Core/Reservoir/Analysis/SortingNetwork.h"

#include <algorithm>

namespace outcrop::reservoir
{
namespace
{

/// The steps for the 2 ^ `bits` places from `first`, and then for their parts.
void addMerge(std::uint32_t first, int bits, bool isMirrored, std::uint32_t count,
  std::vector<MergeStep>& steps)
{
  if (bits == 0 || first + 1 >= count)
  {
    return;
  }
  const int layers = bits == 5 ? 2 : (bits % 3 == 0 ? 3 : 4);
  const std::uint32_t width = 1U << layers;
  const std::uint32_t stride = 1U << (bits - layers);
  for (std::uint32_t offset = 0; offset < stride; ++offset)
  {
    MergeStep& step = steps.emplace_back(MergeStep{ layers, isMirrored, {} });
    for (std::uint32_t part = 0; part < width; ++part)
    {
      const std::uint32_t within = isMirrored && part >= width / 2 ? stride - 1 - offset : offset;
      step.places[part] = std::min(first + part * stride + within, count);
    }
  }
  for (std::uint32_t part = 0; part < width; ++part)
  {
    addMerge(first + part * stride, bits - layers, false, count, steps);
  }
}

} // namespace

std::vector<MergeStep> mergeSteps(std::uint32_t count)
{
  std::vector<MergeStep> steps;
  for (int bits = 4; 1U << (bits - 1) < count; ++bits)
  {
    for (std::uint32_t first = 0; first + (1U << (bits - 1)) < count; first += 1U << bits)
    {
      addMerge(first, bits, true, count, steps);
    }
  }
  return steps;
}

} // namespace outcrop::reservoir
