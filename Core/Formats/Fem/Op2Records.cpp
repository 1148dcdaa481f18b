#include "Core/Formats/Fem/Op2Records.h"

#include "Core/Common/Parallel.h"
#include "Core/Files/TextFile.h"

namespace outcrop::fem
{

std::string Op2Words::letters(std::size_t first, std::size_t count) const
{
  // Some programs put only four letters in a wide word.
  std::string all;
  std::string halves;
  bool isHalfBlank = true;
  for (std::size_t word = first; word < std::min(first + count, size()); ++word)
  {
    const std::string_view own(&bytes_[word * wordSize_], wordSize_);
    all += own;
    halves += own.substr(0, 4);
    isHalfBlank = isHalfBlank && trimmed(own.substr(4)).empty();
  }
  all = isHalfBlank ? halves : all;
  std::replace(all.begin(), all.end(), '\0', ' ');
  return asUtf8(trimmed(all));
}

Op2Records::Op2Records(const std::string& path, const Progress& progress)
  : window_(path)
  , isSwapped_(*window_.at(0, 4) == 0)
  , wordSize_(window_.at(0, 4)[isSwapped_ ? 3 : 0] == 8 ? 8 : 4)
{
  while (window_.has(cursor_, 1))
  {
    progress.report(static_cast<double>(cursor_) / static_cast<double>(window_.file().size()));
    Op2Table table;
    table.isWhole = readTable(table);
    const bool goesOn = table.isWhole;
    if (table.records.size() > 3)
    {
      table.name = read(table.records[0]).letters(0, 2);
      table.records.erase(table.records.begin(), table.records.begin() + 3);
      tables_.push_back(std::move(table));
    }
    else if (!goesOn)
    {
      tables_.emplace_back();
    }
    if (!goesOn)
    {
      return;
    }
  }
}

std::optional<std::pair<std::uint64_t, std::uint32_t>> Op2Records::nextBlock()
{
  const auto lengthAt = [&](std::uint64_t offset)
  {
    const auto length = valueAt<std::uint32_t>(window_.at(offset, 4));
    return isSwapped_ ? __builtin_bswap32(length) : length;
  };
  if (!window_.has(cursor_, 4) || !window_.has(cursor_ + 4, lengthAt(cursor_) + std::uint64_t{ 4 }))
  {
    return std::nullopt;
  }
  const std::uint32_t length = lengthAt(cursor_);
  if (lengthAt(cursor_ + 4 + length) != length)
  {
    window_.refuse(cursor_, "the lengths before and after a block differ. The file is damaged.");
  }
  return std::pair(std::exchange(cursor_, cursor_ + 8 + length) + 4, length);
}

std::optional<std::int64_t> Op2Records::nextMarker()
{
  const auto block = nextBlock();
  if (!block)
  {
    return std::nullopt;
  }
  if (block->second != wordSize_)
  {
    window_.refuse(block->first, "a block stands where its length should. The file is damaged.");
  }
  const char* word = window_.at(block->first, wordSize_);
  return Op2Words(Buffer<char>(word, word + wordSize_), wordSize_, isSwapped_).whole(0);
}

bool Op2Records::readTable(Op2Table& table)
{
  // A marker is the length of the next block, minus the number of the next record, or 0 at the end.
  Op2Record record;
  while (const std::optional<std::int64_t> marker = nextMarker())
  {
    if (*marker <= 0 && !record.blocks.empty())
    {
      table.records.push_back(std::exchange(record, {}));
    }
    if (*marker == 0)
    {
      return true;
    }
    if (*marker > 0)
    {
      const auto block = nextBlock();
      if (!block)
      {
        break;
      }
      record.blocks.push_back(*block);
      record.words += block->second / wordSize_;
    }
    else if (*marker < -1 && !(nextMarker() && nextBlock()))
    {
      break;
    }
  }
  return false;
}

Op2Words Op2Records::read(const Op2Record& record) const
{
  requireMemory(record.words * wordSize_, "A record of " + window_.file().path());
  Buffer<char> bytes(record.words * wordSize_);
  std::vector<std::size_t> starts{ 0 };
  for (const auto& block : record.blocks)
  {
    starts.push_back(starts.back() + block.second / wordSize_ * wordSize_);
  }
  parallelTasks(record.blocks.size(),
    [&](std::size_t block)
    {
      window_.file().read(record.blocks[block].first, starts[block + 1] - starts[block],
        bytes.data() + starts[block]);
    });
  return { std::move(bytes), wordSize_, isSwapped_ };
}

} // namespace outcrop::fem
