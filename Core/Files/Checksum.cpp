#include "Core/Files/Checksum.h"

#include <array>
#include <cstring>

namespace outcrop
{
namespace
{

constexpr std::array<std::uint32_t, 256> remainders = []
{
  std::array<std::uint32_t, 256> table{};
  for (std::uint32_t byte = 0; byte < 256; ++byte)
  {
    std::uint32_t value = byte;
    for (int bit = 0; bit < 8; ++bit)
    {
      value = (value >> 1) ^ (value & 1 ? 0x82F63B78U : 0U);
    }
    table[byte] = value;
  }
  return table;
}();

#if defined(__x86_64__)
__attribute__((target("sse4.2"))) std::uint32_t addWords(
  std::uint64_t state, const unsigned char* bytes, std::size_t words)
{
  for (std::size_t index = 0; index < words; ++index)
  {
    std::uint64_t word = 0;
    std::memcpy(&word, bytes + 8 * index, 8);
    state = __builtin_ia32_crc32di(state, word);
  }
  return static_cast<std::uint32_t>(state);
}
#endif

} // namespace

std::uint32_t checksum(const void* data, std::size_t bytes, std::uint32_t before)
{
  const auto* start = static_cast<const unsigned char*>(data);
  std::uint32_t state = ~before;
  std::size_t done = 0;
#if defined(__x86_64__)
  if (__builtin_cpu_supports("sse4.2"))
  {
    state = addWords(state, start, bytes / 8);
    done = bytes / 8 * 8;
  }
#endif
  for (; done < bytes; ++done)
  {
    state = (state >> 8) ^ remainders[(state ^ start[done]) & 0xFF];
  }
  return ~state;
}

} // namespace outcrop
