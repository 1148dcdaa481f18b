#include "Core/Formats/Pmesh/RangeCoder.h"

namespace outcrop::progressive
{

RangeCoder::RangeCoder(std::string_view modelled, std::string_view plain)
  : isReading_(true)
  , unread_{ modelled, plain }
{
  for (int byte = 0; byte < 4; ++byte)
  {
    low_ = low_ << 8 | take(unread_[0]);
  }
}

std::uint8_t RangeCoder::take(std::string_view& bytes)
{
  if (bytes.empty())
  {
    throw BadCode("its records end too soon");
  }
  const char byte = bytes.front();
  bytes.remove_prefix(1);
  return static_cast<std::uint8_t>(byte);
}

void RangeCoder::shiftByte()
{
  range_ <<= 8;
  if (isReading_)
  {
    low_ = low_ << 8 | take(unread_[0]);
    return;
  }
  std::string& bytes = written_[0];
  bool carries = low_ >> 32 != 0;
  for (auto byte = bytes.rbegin(); carries && byte != bytes.rend(); ++byte)
  {
    *byte = static_cast<char>(static_cast<std::uint8_t>(*byte) + 1);
    carries = *byte == 0;
  }
  bytes.push_back(static_cast<char>(low_ >> 24));
  low_ = (low_ & 0xFFFFFF) << 8;
}

std::uint64_t RangeCoder::plain(std::uint64_t value, int count)
{
  if (count > 32)
  {
    const std::uint64_t lower = plain(value, 32);
    return plain(value >> 32, count - 32) << 32 | lower;
  }
  const std::uint64_t mask = (std::uint64_t{ 1 } << count) - 1;
  if (isReading_)
  {
    for (; plainCount_ < count; plainCount_ += 8)
    {
      plainBits_ |= std::uint64_t{ take(unread_[1]) } << plainCount_;
    }
    value = plainBits_;
    plainBits_ >>= count;
    plainCount_ -= count;
    return value & mask;
  }
  plainBits_ |= (value & mask) << plainCount_;
  for (plainCount_ += count; plainCount_ >= 8; plainCount_ -= 8, plainBits_ >>= 8)
  {
    written_[1].push_back(static_cast<char>(plainBits_));
  }
  return value & mask;
}

std::uint64_t RangeCoder::number(Symbols& odds, std::uint64_t value, int usual)
{
  constexpr int unusual = 15;
  int length = bitLength(value);
  const int place = length - usual + 12;
  const auto code = static_cast<int>(
    symbol(odds, value == 0 ? 0 : (place > 0 && place < unusual ? place : unusual)));
  if (code == 0)
  {
    return 0;
  }
  length = code == unusual ? static_cast<int>(plain(length - 1, 6)) + 1 : code + usual - 12;
  if (length < 1 || length > 64)
  {
    throw BadCode("a number has no possible length");
  }
  return std::uint64_t{ 1 } << (length - 1) | plain(value, length - 1);
}

std::uint64_t RangeCoder::near(Symbols& odds, std::uint64_t value, std::uint64_t guess, int usual)
{
  // The sign goes into the lowest bit.
  const std::uint64_t step = value - guess;
  const std::uint64_t folded = number(odds, (step << 1) ^ (0 - (step >> 63)), usual);
  return guess + ((folded >> 1) ^ (0 - (folded & 1)));
}

std::array<std::string, 2> RangeCoder::finish()
{
  for (int byte = 0; byte < 4; ++byte)
  {
    shiftByte();
  }
  plain(0, 7);
  return std::move(written_);
}

} // namespace outcrop::progressive
