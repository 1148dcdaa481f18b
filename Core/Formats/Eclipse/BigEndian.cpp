#include "Core/Formats/Eclipse/BigEndian.h"

#undef HWY_TARGET_INCLUDE
#define HWY_TARGET_INCLUDE "Core/Formats/Eclipse/BigEndian.cpp"
#include <hwy/foreach_target.h>

#include "Core/Common/Simd.h"

HWY_BEFORE_NAMESPACE();
namespace outcrop::reservoir::eclipse::HWY_NAMESPACE
{

/// The compiler does several at once, if the instruction set can. The baseline of x86 cannot.
OUTCROP_KERNEL void decodeWords(
  const char* HWY_RESTRICT bytes, std::size_t count, char* HWY_RESTRICT values)
{
  for (std::size_t item = 0; item < count; ++item)
  {
    const auto word = bigEndian<std::uint32_t>(bytes + item * 4);
    std::memcpy(values + item * 4, &word, 4);
  }
}

} // namespace outcrop::reservoir::eclipse::HWY_NAMESPACE
HWY_AFTER_NAMESPACE();

#if HWY_ONCE
namespace outcrop::reservoir::eclipse
{

HWY_EXPORT(decodeWords);

void decodeWords(const char* bytes, std::size_t count, void* values)
{
  HWY_DYNAMIC_DISPATCH(decodeWords)(bytes, count, static_cast<char*>(values));
}

} // namespace outcrop::reservoir::eclipse
#endif
