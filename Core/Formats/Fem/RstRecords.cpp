#include "Core/Formats/Fem/RstRecords.h"

#include "Core/Common/Parallel.h"
#include "Core/Files/TextFile.h"

namespace outcrop::fem
{
namespace
{

enum RstFlag : unsigned
{
  /// A mask of 32 bits tells which items are not 0.
  Masked = 1 << 3,
  /// Runs of items, each with its place.
  Windowed = 1 << 4,
  Deflated = 1 << 5,
  HalfSize = 1 << 6,
  Integers = 1 << 7
};

/// False if the bytes are too few, or call for too many items.
template <typename Item>
bool unpack(std::string_view bytes, unsigned flags, std::size_t most, Buffer<double>& items)
{
  bool isSound = true;
  const auto take = [&](auto value, std::size_t size)
  {
    isSound = isSound && bytes.size() >= size;
    if (isSound)
    {
      value = valueAt<decltype(value)>(bytes.data());
      bytes.remove_prefix(size);
    }
    return value;
  };
  const auto whole = [&]() -> std::int64_t { return take(std::int32_t{}, 4); };
  const auto item = [&] { return static_cast<double>(take(Item{}, sizeof(Item))); };
  const bool isPacked = (flags & (Masked | Windowed)) != 0;
  const std::size_t count = isPacked ? whole() : bytes.size() / sizeof(Item);
  if (count > most)
  {
    return false;
  }
  if (!isPacked)
  {
    items.resize(count);
    for (std::size_t index = 0; index < count; ++index)
    {
      items[index] = valueAt<Item>(bytes.data() + index * sizeof(Item));
    }
    return true;
  }
  items.assign(count, 0);
  const std::int64_t maskOrRuns = whole();
  if ((flags & Masked) != 0)
  {
    for (std::size_t index = 0; index < std::min<std::size_t>(count, 32); ++index)
    {
      items[index] = (maskOrRuns >> index & 1) != 0 ? item() : 0;
    }
    return isSound && count <= 32;
  }
  for (std::int64_t run = 0; run < maskOrRuns && isSound; ++run)
  {
    // A place above 0 has one item. A length below 0 repeats one.
    const std::int64_t place = whole();
    const std::int64_t length = place > 0 ? 1 : whole();
    if (static_cast<std::size_t>(std::abs(place) + std::abs(length)) > count)
    {
      return false;
    }
    const auto first = items.begin() + std::abs(place);
    length > 0 ? std::generate_n(first, length, item) : std::fill_n(first, -length, item());
  }
  return isSound;
}

} // namespace

std::string RstRecord::letters(std::size_t first, std::size_t count) const
{
  std::string all;
  for (std::size_t item = first; item < first + count; ++item)
  {
    for (const int shift : { 24, 16, 8, 0 })
    {
      all += static_cast<char>(static_cast<std::uint32_t>(whole(item)) >> shift);
    }
  }
  // A word that is not all text holds leftovers.
  const auto stop =
    std::find_if(all.begin(), all.end(), [](unsigned char own) { return own < ' '; });
  all.resize((stop - all.begin()) / 4 * 4);
  return asUtf8(trimmed(all));
}

void RstRecords::read(std::int64_t word, std::size_t most, RstRecord& record)
{
  const std::uint64_t offset = 4 * static_cast<std::uint64_t>(word);
  const char* head = window_.at(offset, 8);
  const std::uint64_t length = valueAt<std::uint32_t>(head);
  const auto flags = static_cast<unsigned char>(head[7]);
  if ((flags & Deflated) != 0)
  {
    refuse(
      word, "this record is packed with zlib, which is not read. Solve with /FCOMP,RST,SPARSE.");
  }
  record.start = word;
  record.end = word + static_cast<std::int64_t>(length) + 3;
  // A nodal solution is read straight into its place.
  if (flags == 0 && length > chunkSize && length / 2 <= most && window_.has(offset + 8, 4 * length))
  {
    record.items.resize(length / 2);
    parallelChunks(record.size(),
      [&](std::size_t /*chunk*/, std::size_t begin, std::size_t end)
      {
        window_.file().read(
          offset + 8 + 8 * begin, 8 * (end - begin), reinterpret_cast<char*>(&record.items[begin]));
      });
    return;
  }
  const std::string_view bytes(window_.at(offset + 8, 4 * length), 4 * length);
  const bool isHalf = (flags & HalfSize) != 0;
  auto* unpacker = (flags & Integers) != 0 ? (isHalf ? unpack<std::int16_t> : unpack<std::int32_t>)
                                           : (isHalf ? unpack<float> : unpack<double>);
  if (!unpacker(bytes, flags, most, record.items))
  {
    refuse(word, "this record's length does not fit its contents. The file is damaged.");
  }
}

} // namespace outcrop::fem
