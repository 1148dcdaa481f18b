// The files are Fortran's sequential form, big-endian: each block has its length in bytes before
// and after it. A record is a header block (name, count, type) and then its items, in blocks of a
// fixed number. So the header alone tells where every item and the next record are.

#include "Core/Formats/Eclipse/EclipseRecords.h"

#include "Core/Common/Error.h"
#include "Core/Common/Parallel.h"
#include "Core/Common/Text.h"
#include "Core/Formats/Eclipse/BigEndian.h"
#include "Core/Formats/Eclipse/FormattedRecords.h"

#include <algorithm>
#include <array>
#include <cstring>
#include <type_traits>
#include <utility>

namespace outcrop::reservoir::eclipse
{
namespace
{

constexpr std::size_t markerBytes = 4;
constexpr std::size_t headerBytes = 24;
constexpr std::string_view headerMarker("\0\0\0\x10", markerBytes);
constexpr std::string_view littleEndianMarker("\x10\0\0\0", markerBytes);

template <typename Stored, typename T>
void decode(const char* bytes, std::size_t count, T* values)
{
  if constexpr (std::is_same_v<Stored, T> && sizeof(T) == 4)
  {
    return decodeWords(bytes, count, values);
  }
  for (std::size_t item = 0; item < count; ++item)
  {
    values[item] = static_cast<T>(bigEndian<Stored>(bytes + item * sizeof(Stored)));
  }
}

std::size_t blockItems(const Record& record)
{
  return record.type == RecordType::Text ? 105 : 1000;
}

/// Where an item starts in the file.
std::uint64_t itemOffset(const Record& record, std::size_t item)
{
  return record.offset + headerBytes + markerBytes + item / blockItems(record) * 2 * markerBytes +
    item * record.itemBytes;
}

std::uint64_t endOffset(const Record& record)
{
  return record.count == 0 ? record.offset + headerBytes
                           : itemOffset(record, record.count - 1) + record.itemBytes + markerBytes;
}

bool isPrintable(char letter)
{
  return letter >= ' ' && letter <= '~';
}

/// Why a file that starts with these bytes cannot be read.
std::string diagnoseStart(std::string_view start)
{
  if (start.substr(0, markerBytes) == littleEndianMarker)
  {
    return "the file is little-endian, but Eclipse files are big-endian. Export it again.";
  }
  const auto isText = [](char letter)
  { return isPrintable(letter) || (letter >= '\t' && letter <= '\r'); };
  return std::all_of(start.begin(), start.end(), isText)
    ? "this is text, but not that of a formatted Eclipse file."
    : "this is not a binary Eclipse file: it does not start with a record header.";
}

} // namespace

std::string readable(std::string_view padded)
{
  constexpr std::string_view padding(" \0", 2);
  padded.remove_prefix(std::min(padded.size(), padded.find_first_not_of(padding)));
  std::string word = asUtf8(padded.substr(0, padded.find_last_not_of(padding) + 1));
  std::replace_if(
    word.begin(), word.end(), [](unsigned char letter) { return letter < ' ' || letter == 0x7F; },
    '?');
  return word;
}

std::optional<std::pair<RecordType, std::size_t>> parseType(std::string_view name)
{
  constexpr std::array<std::pair<std::string_view, std::pair<RecordType, std::size_t>>, 6> types{ {
    { "INTE", { RecordType::Integer, 4 } },
    { "LOGI", { RecordType::Logical, 4 } },
    { "REAL", { RecordType::Real, 4 } },
    { "DOUB", { RecordType::Double, 8 } },
    { "CHAR", { RecordType::Text, 8 } },
    { "MESS", { RecordType::Message, 0 } },
  } };
  for (const auto& [known, type] : types)
  {
    if (name == known)
    {
      return type;
    }
  }
  // C001 to C999 are text of that width.
  if (name.size() == 4 && name[0] == 'C' &&
    name.find_first_not_of("0123456789", 1) == std::string_view::npos)
  {
    return std::pair{ RecordType::Text, std::stoul(std::string(name.substr(1))) };
  }
  return std::nullopt;
}

bool holdsRecords(const std::string& path)
{
  const InputFile file(path);
  std::string start(std::min<std::uint64_t>(markerBytes, file.size()), ' ');
  file.read(0, start.size(), start.data());
  return start == headerMarker || start == littleEndianMarker || FormattedRecords::starts(path);
}

RecordFile::RecordFile(std::string path, const Progress& progress, bool (*isEnough)(const Record&))
  : file_(std::move(path))
{
  if (file_.size() == 0)
  {
    cut_ = Cut{ "", file_.path() + ": the file is empty." };
  }
  if (FormattedRecords::starts(file_.path()))
  {
    formatted_ = std::make_unique<FormattedRecords>(file_.path());
  }
  for (std::uint64_t offset = 0; formatted_ || offset < file_.size();)
  {
    if (records_.size() % 1024 == 0 && !formatted_)
    {
      progress.report(static_cast<double>(offset) / static_cast<double>(file_.size()));
    }
    if (records_.size() == records_.capacity() && records_.size() > chunkSize)
    {
      requireMemory(2 * records_.size() * sizeof(Record), file_.path() + ": its index");
    }
    std::optional<Record> record =
      formatted_ ? formatted_->next(cut_, progress) : readHeader(offset);
    if (!record)
    {
      break;
    }
    offset = endOffset(*record);
    records_.push_back(std::move(*record));
    if (isEnough && isEnough(records_.back()))
    {
      break;
    }
  }
}

RecordFile::~RecordFile() = default;

void RecordFile::letGo()
{
  file_.letGo();
  if (formatted_)
  {
    formatted_->letGo();
  }
}

/// Nothing if the file ends within the record.
std::optional<Record> RecordFile::readHeader(std::uint64_t offset)
{
  std::array<char, headerBytes> bytes{};
  const std::string_view header(
    bytes.data(), std::min<std::uint64_t>(headerBytes, file_.size() - offset));
  file_.read(offset, header.size(), bytes.data());
  const auto here = [&] { return text(path(), ", byte ", grouped(offset), ": "); };

  const bool whole = header.size() == headerBytes;
  if (header.substr(0, markerBytes) != headerMarker.substr(0, header.size()) ||
    (whole && header.substr(headerBytes - markerBytes) != headerMarker))
  {
    throw Error(here() +
      (records_.empty() ? diagnoseStart(header)
                        : "no record starts after " + records_.back().name +
            ", where one should. The file is damaged."));
  }
  if (!whole)
  {
    cut_ = Cut{ "", here() + "the file ends within the header of a record." };
    return std::nullopt;
  }

  const std::string name = readable(header.substr(4, 8));
  const auto count = bigEndian<std::int32_t>(&bytes[12]);
  const auto type = parseType(header.substr(16, 4));
  if (!type)
  {
    throw Error(text(here(), name, " has the unknown type \"", readable(header.substr(16, 4)),
      "\". The file is damaged."));
  }
  if (count < 0 || (count > 0 && type->second == 0))
  {
    throw Error(text(here(), name, " cannot have the ", grouped(count),
      " values it claims. The file is damaged."));
  }

  Record record{ name, type->first, type->second, static_cast<std::size_t>(count), offset };
  if (endOffset(record) > file_.size())
  {
    cut_ = Cut{ name,
      text(here(), name, " has ", grouped(count), " values, which reach to byte ",
        grouped(endOffset(record)), ", but the file ends at byte ", grouped(file_.size()), ".") };
    return std::nullopt;
  }
  return record;
}

void RecordFile::requireWhole() const
{
  if (cut_)
  {
    throw Error(cut_->message + " Is it cut short, or still being written?");
  }
}

const Record* RecordFile::find(std::string_view name) const
{
  const auto found = std::find_if(
    records_.begin(), records_.end(), [name](const Record& record) { return record.name == name; });
  return found == records_.end() ? nullptr : &*found;
}

std::string RecordFile::place(const Record& record) const
{
  return formatted_ ? formatted_->place(record)
                    : text(path(), ", byte ", grouped(record.offset), ": ", record.name);
}

void RecordFile::requireItems(const Record& record, std::size_t first, std::size_t count) const
{
  if (first + count > record.count)
  {
    throw Error(text(place(record), " has ", grouped(record.count), " values, but needs at least ",
      grouped(first + count), ". The file is damaged."));
  }
}

template <typename Take>
void RecordFile::forEachRun(
  const Record& record, std::size_t first, std::size_t count, const Take& take) const
{
  // Small enough to stay in the cache, and larger than any block.
  std::array<char, 1 << 17> bytes;
  const std::size_t perBlock = blockItems(record);
  const std::size_t blocksPerRead = bytes.size() / (perBlock * record.itemBytes + 2 * markerBytes);

  for (std::size_t item = first; item < first + count;)
  {
    const std::size_t end = std::min(first + count, (item / perBlock + blocksPerRead) * perBlock);
    const std::uint64_t start = itemOffset(record, item) - markerBytes;
    file_.read(start, itemOffset(record, end - 1) + record.itemBytes - start, bytes.data());
    while (item < end)
    {
      const char* run = bytes.data() + (itemOffset(record, item) - start);
      const std::size_t blockBytes = std::min(perBlock, record.count - item) * record.itemBytes;
      if (item % perBlock == 0 && bigEndian<std::uint32_t>(run - markerBytes) != blockBytes)
      {
        throw Error(text(place(record), " has a block of the wrong length at byte ",
          grouped(itemOffset(record, item) - markerBytes),
          ". The file is damaged, or has changed since it was opened."));
      }
      const std::size_t items = std::min(end - item, perBlock - item % perBlock);
      take(run, items);
      item += items;
    }
  }
}

template <typename T>
void RecordFile::read(const Record& record, std::size_t first, std::size_t count, T* values) const
{
  constexpr bool integers = std::is_integral_v<T>;
  if (!(integers ? record.holdsIntegers() : record.holdsNumbers()))
  {
    throw Error(text(place(record), " does not hold ", integers ? "integers" : "numbers",
      ", as it should. The file is damaged."));
  }
  requireItems(record, first, count);
  if (formatted_)
  {
    formatted_->read(
      record, first, count, [&values](double value) { *values++ = static_cast<T>(value); });
    return;
  }
  forEachRun(record, first, count,
    [&](const char* bytes, std::size_t items)
    {
      if (record.type == RecordType::Real)
      {
        decode<float>(bytes, items, values);
      }
      else if (record.type == RecordType::Double)
      {
        decode<double>(bytes, items, values);
      }
      else
      {
        decode<std::int32_t>(bytes, items, values);
      }
      if (record.type == RecordType::Logical)
      {
        // Eclipse writes true as -1, Intersect as 1.
        std::transform(values, values + items, values, [](T value) { return T(value != 0); });
      }
      values += items;
    });
}

template <typename T>
Buffer<T> RecordFile::load(
  const Record& record, std::size_t first, std::size_t count, const Progress& progress) const
{
  requireItems(record, first, count);
  if (count > chunkSize)
  {
    requireMemory(count * sizeof(T), path() + ": " + record.name);
  }
  Buffer<T> values(count);
  parallelChunks(
    count,
    [&](std::size_t /*chunk*/, std::size_t begin, std::size_t end)
    { read(record, first + begin, end - begin, values.data() + begin); },
    progress);
  return values;
}

Buffer<std::uint8_t> RecordFile::loadFlags(const Record& record, std::size_t first,
  std::size_t count, std::optional<std::int32_t> bits, const Progress& progress) const
{
  requireItems(record, first, count);
  Buffer<std::uint8_t> all(count);
  const auto flagChunk = [&](std::size_t /*chunk*/, std::size_t begin, std::size_t end)
  {
    std::uint8_t* flags = all.data() + begin;
    if (!formatted_ && record.type == (bits ? RecordType::Integer : RecordType::Real))
    {
      forEachRun(record, first + begin, end - begin,
        [&](const char* bytes, std::size_t items)
        {
          bits ? flagIntegers(bytes, items, *bits, flags) : flagFloats(bytes, items, flags);
          flags += items;
        });
    }
    else if (bits)
    {
      const Buffer<std::int32_t> codes = load<std::int32_t>(record, first + begin, end - begin);
      std::transform(codes.begin(), codes.end(), flags,
        [&](std::int32_t code) { return (code & (*bits | INT32_MIN)) > 0; });
    }
    else
    {
      const Buffer<float> values = load<float>(record, first + begin, end - begin);
      std::transform(values.begin(), values.end(), flags, [](float value) { return value > 0; });
    }
  };
  parallelChunks(count, flagChunk, progress);
  return all;
}

std::string RecordFile::word(const Record& record, std::size_t index) const
{
  if (record.type != RecordType::Text)
  {
    throw Error(place(record) + " does not hold text, as it should. The file is damaged.");
  }
  if (formatted_)
  {
    return index < record.count ? formatted_->word(record, index) : "";
  }
  std::string found;
  forEachRun(record, index, index < record.count ? 1 : 0,
    [&](const char* bytes, std::size_t /*items*/)
    { found = readable(std::string_view(bytes, record.itemBytes)); });
  return found;
}

std::vector<std::string> RecordFile::words(const Record& record) const
{
  std::vector<std::string> all;
  if (formatted_ || record.type != RecordType::Text)
  {
    for (std::size_t index = 0; index < record.count; ++index)
    {
      all.push_back(word(record, index));
    }
    return all;
  }
  forEachRun(record, 0, record.count,
    [&](const char* bytes, std::size_t items)
    {
      for (std::size_t item = 0; item < items; ++item)
      {
        all.push_back(readable({ bytes + item * record.itemBytes, record.itemBytes }));
      }
    });
  return all;
}

template void RecordFile::read(const Record&, std::size_t, std::size_t, std::int32_t*) const;
template void RecordFile::read(const Record&, std::size_t, std::size_t, float*) const;
template void RecordFile::read(const Record&, std::size_t, std::size_t, double*) const;
template Buffer<std::int32_t> RecordFile::load(
  const Record&, std::size_t, std::size_t, const Progress&) const;
template Buffer<float> RecordFile::load(
  const Record&, std::size_t, std::size_t, const Progress&) const;
template Buffer<double> RecordFile::load(
  const Record&, std::size_t, std::size_t, const Progress&) const;

} // namespace outcrop::reservoir::eclipse
