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

OUTCROP_KERNEL void flagIntegers(const char* HWY_RESTRICT bytes, std::size_t count,
  std::int32_t bits, std::uint8_t* HWY_RESTRICT flags)
{
  for (std::size_t item = 0; item < count; ++item)
  {
    flags[item] = (bigEndian<std::int32_t>(bytes + item * 4) & (bits | INT32_MIN)) > 0;
  }
}

OUTCROP_KERNEL void flagFloats(
  const char* HWY_RESTRICT bytes, std::size_t count, std::uint8_t* HWY_RESTRICT flags)
{
  // The bits of floats above 0 are those of the integers from 1 up to that of infinity.
  for (std::size_t item = 0; item < count; ++item)
  {
    flags[item] = bigEndian<std::uint32_t>(bytes + item * 4) - 1 < 0x7F800000;
  }
}

} // namespace outcrop::reservoir::eclipse::HWY_NAMESPACE
HWY_AFTER_NAMESPACE();

#if HWY_ONCE
namespace outcrop::reservoir::eclipse
{

HWY_EXPORT(decodeWords);
HWY_EXPORT(flagIntegers);
HWY_EXPORT(flagFloats);

void decodeWords(const char* bytes, std::size_t count, void* values)
{
  HWY_DYNAMIC_DISPATCH(decodeWords)(bytes, count, static_cast<char*>(values));
}

void flagIntegers(const char* bytes, std::size_t count, std::int32_t bits, std::uint8_t* flags)
{
  HWY_DYNAMIC_DISPATCH(flagIntegers)(bytes, count, bits, flags);
}

void flagFloats(const char* bytes, std::size_t count, std::uint8_t* flags)
{
  HWY_DYNAMIC_DISPATCH(flagFloats)(bytes, count, flags);
}

} // namespace outcrop::reservoir::eclipse
#endif
