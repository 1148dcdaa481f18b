#pragma once

#include <cstdint>
#include <cstring>
#include <string>
#include <type_traits>

namespace outcrop::reservoir::eclipse
{

template <typename T>
T bigEndian(const char* bytes)
{
  std::conditional_t<sizeof(T) == 4, std::uint32_t, std::uint64_t> bits = 0;
  std::memcpy(&bits, bytes, sizeof bits);
#if __BYTE_ORDER__ == __ORDER_LITTLE_ENDIAN__
  if constexpr (sizeof(T) == 4)
  {
    bits = __builtin_bswap32(bits);
  }
  else
  {
    bits = __builtin_bswap64(bits);
  }
#endif
  T value{};
  std::memcpy(&value, &bits, sizeof value);
  return value;
}

template <typename T>
void appendBigEndian(std::string& bytes, T value)
{
  using Bits = std::conditional_t<sizeof(T) == 4, std::uint32_t, std::uint64_t>;
  const auto bits = bigEndian<Bits>(reinterpret_cast<const char*>(&value));
  bytes.append(reinterpret_cast<const char*>(&bits), sizeof bits);
}

/// Many floats or integers of four bytes at once, which is most of the time of a time step.
void decodeWords(const char* bytes, std::size_t count, void* values);

/// 1 for each integer that is not negative and has one of the `bits`, and otherwise 0.
void flagIntegers(const char* bytes, std::size_t count, std::int32_t bits, std::uint8_t* flags);

/// 1 for each float above 0, and otherwise 0.
void flagFloats(const char* bytes, std::size_t count, std::uint8_t* flags);

} // namespace outcrop::reservoir::eclipse
