#pragma once

#include "Core/Common/Error.h"

#include <array>
#include <cstdint>
#include <string>
#include <string_view>

namespace outcrop::progressive
{

/// Bytes that no writer can have made. Whoever knows the file's name adds it.
class BadCode : public Error
{
public:
  using Error::Error;
};

inline int bitLength(std::uint64_t value)
{
  return value == 0 ? 0 : 64 - __builtin_clzll(value);
}

/// An adaptive binary range coder, and beside it a stream of plain bits.
///
/// It either writes or reads, through the same calls: each takes the value to write, which a reader
/// ignores, and returns the value. So a format is stated once, and its two halves cannot disagree.
class RangeCoder
{
public:
  /// How likely a flag is to be false, out of 65,536. It learns from each flag.
  struct Odds
  {
    std::uint16_t ofFalse = 1U << 15;
  };
  /// For a symbol below 16.
  using Symbols = std::array<Odds, 16>;

  RangeCoder() = default;
  /// A reader of what finish() has given.
  RangeCoder(std::string_view modelled, std::string_view plain);

  bool isReading() const { return isReading_; }

  bool flag(Odds& odds, bool value)
  {
    const std::uint32_t bound = (range_ >> 16) * odds.ofFalse;
    value = isReading_ ? low_ >= bound : value;
    const std::uint32_t all = 0U - static_cast<std::uint32_t>(value);
    low_ = isReading_ ? low_ - (bound & all) : low_ + (bound & all);
    range_ = value ? range_ - bound : bound;
    odds.ofFalse += value ? -(odds.ofFalse >> 6) : (0xFFFF - odds.ofFalse) >> 6;
    while (range_ < 1U << 24)
    {
      shiftByte();
    }
    return value;
  }

  unsigned symbol(Symbols& odds, unsigned value, int bits = 4)
  {
    unsigned node = 1;
    for (int bit = bits; bit-- > 0;)
    {
      node = 2 * node + (flag(odds[node], (value >> bit & 1) != 0) ? 1 : 0);
    }
    return node - (1U << bits);
  }

  /// The lowest `count` bits, as they are.
  std::uint64_t plain(std::uint64_t value, int count);

  /// Any number. It is cheapest if its length in bits is from `usual` - 11 to `usual` + 2.
  std::uint64_t number(Symbols& odds, std::uint64_t value, int usual = 12);

  /// `value`, by how far it is from `guess` in either direction.
  std::uint64_t near(Symbols& odds, std::uint64_t value, std::uint64_t guess, int usual = 12);

  /// The modelled bytes and the plain ones.
  std::array<std::string, 2> finish();

private:
  void shiftByte();
  static std::uint8_t take(std::string_view& bytes);

  bool isReading_ = false;
  /// For a writer, the start of the range; for a reader, how far the code is past it.
  std::uint64_t low_ = 0;
  std::uint32_t range_ = UINT32_MAX;
  std::uint64_t plainBits_ = 0;
  int plainCount_ = 0;
  std::array<std::string, 2> written_;
  std::array<std::string_view, 2> unread_;
};

} // namespace outcrop::progressive
