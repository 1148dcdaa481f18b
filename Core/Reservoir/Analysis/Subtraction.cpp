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
  for (std::size_t cell = 0; cell < count;)
  {
    if (reinterpret_cast<std::uintptr_t>(differences + cell) % (lanes * sizeof(float)) == 0 &&
      cell + lanes <= count)
    {
      hn::Stream(hn::Sub(hn::LoadU(tag, values + cell), hn::LoadU(tag, base + cell)), tag,
        differences + cell);
      cell += lanes;
    }
    else
    {
      differences[cell] = values[cell] - base[cell];
      ++cell;
    }
  }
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
