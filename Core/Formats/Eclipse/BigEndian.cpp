#include "Core/Formats/Eclipse/BigEndian.h"

#undef HWY_TARGET_INCLUDE
#define HWY_TARGET_INCLUDE "Core/Formats/Eclipse/BigEndian.cpp"
#include <hwy/foreach_target.h>

#include "Core/Common/Simd.h"

HWY_BEFORE_NAMESPACE();
namespace outcrop::reservoir::eclipse::HWY_NAMESPACE
{

/// The compiler does several at once, if the instruction set can. The baseline of x86 cannot.
OUTCROP_KERNEL void decodeFloats(
  const char* HWY_RESTRICT bytes, std::size_t count, float* HWY_RESTRICT values)
{
  for (std::size_t item = 0; item < count; ++item)
  {
    values[item] = bigEndian<float>(bytes + item * sizeof(float));
  }
}

} // namespace outcrop::reservoir::eclipse::HWY_NAMESPACE
HWY_AFTER_NAMESPACE();

#if HWY_ONCE
namespace outcrop::reservoir::eclipse
{

HWY_EXPORT(decodeFloats);

void decodeFloats(const char* bytes, std::size_t count, float* values)
{
  HWY_DYNAMIC_DISPATCH(decodeFloats)(bytes, count, values);
}

} // namespace outcrop::reservoir::eclipse
#endif
