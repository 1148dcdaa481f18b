#include "Core/Reservoir/Analysis/Subtraction.h"

#undef HWY_TARGET_INCLUDE
#define HWY_TARGET_INCLUDE "Core/Reservoir/Analysis/Subtraction.cpp"
#include <hwy/foreach_target.h>

#include "Core/Common/Parallel.h"
#include "Core/Common/Simd.h"

#include <hwy/cache_control.h>

HWY_BEFORE_NAMESPACE();
namespace outcrop::reservoir::HWY_NAMESPACE
{

OUTCROP_KERNEL void subtractRun(
  const float* values, const float* base, std::size_t count, float* differences)
{
  namespace hn = hwy::HWY_NAMESPACE;
  const hn::CappedTag<float, 8> tag;
  const std::size_t lanes = hn::Lanes(tag);
  // Whole lines of the cache are streamed, as a part of one costs more than a plain store.
  constexpr std::size_t line = 64 / sizeof(float);
  const std::size_t past = reinterpret_cast<std::uintptr_t>(differences) / sizeof(float) % line;
  const std::size_t first = std::min(count, (line - past) % line);
  const std::size_t end = first + (count - first) / line * line;
  std::transform(values, values + first, base, differences, std::minus());
  for (std::size_t cell = first; cell < end; cell += lanes)
  {
    hn::Stream(
      hn::Sub(hn::LoadU(tag, values + cell), hn::LoadU(tag, base + cell)), tag, differences + cell);
  }
  std::transform(values + end, values + count, base + end, differences + end, std::minus());
  hwy::FlushStream();
}

} // namespace outcrop::reservoir::HWY_NAMESPACE
HWY_AFTER_NAMESPACE();

#if HWY_ONCE
namespace outcrop::reservoir
{

HWY_EXPORT(subtractRun);

void subtractFloats(const float* values, const float* base, std::size_t count, float* differences)
{
  parallelChunks(count,
    [=](std::size_t /*chunk*/, std::size_t begin, std::size_t end)
    {
      HWY_DYNAMIC_DISPATCH(subtractRun)
      (values + begin, base + begin, end - begin, differences + begin);
    });
}

} // namespace outcrop::reservoir
#endif
