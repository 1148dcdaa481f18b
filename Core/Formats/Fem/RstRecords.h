#pragma once

#include "Core/Common/Buffer.h"
#include "Core/Formats/Fem/ByteWindow.h"

namespace outcrop::fem
{

/// A record of an Ansys file, unpacked. Whatever the type of its items, they are doubles here.
struct RstRecord
{
  /// In words of 4 bytes, as all of the file's pointers are.
  std::int64_t start = 0;
  std::int64_t end = 0;
  Buffer<double> items;

  std::size_t size() const { return items.size(); }
  /// 0 beyond its end, as the headers of older releases are shorter.
  std::int32_t whole(std::size_t item) const
  {
    return item < size() && std::abs(items[item]) <= INT32_MAX
      ? static_cast<std::int32_t>(items[item])
      : 0;
  }
  /// From its two halves.
  std::int64_t pointer(std::size_t low, std::size_t high) const
  {
    return static_cast<std::uint32_t>(whole(low)) +
      std::int64_t{ whole(high) & 0xfffff } * (1LL << 32);
  }
  /// The same, or else the short pointer of older releases.
  std::int64_t pointerOr(std::size_t low, std::size_t older) const
  {
    return pointer(low, low + 1) != 0 ? pointer(low, low + 1) : whole(older);
  }
  std::string letters(std::size_t first, std::size_t count) const;
};

class RstRecords
{
public:
  explicit RstRecords(const std::string& path)
    : window_(path)
  {
  }

  /// The record may have no more than `most` items.
  void read(std::int64_t word, std::size_t most, RstRecord& record);
  RstRecord read(std::int64_t word, std::size_t most = 1 << 16)
  {
    RstRecord record;
    read(word, most, record);
    return record;
  }

  const ByteWindow& window() const { return window_; }
  std::int64_t words() const { return static_cast<std::int64_t>(window_.file().size() / 4); }
  [[noreturn]] void refuse(std::int64_t word, const std::string& cause) const
  {
    window_.refuse(4 * static_cast<std::uint64_t>(word), cause);
  }

private:
  ByteWindow window_;
};

} // namespace outcrop::fem
