#include "Core/Reservoir/Analysis/MatchedStream.h"

#include <cmath>
#include <cstring>

namespace outcrop::reservoir
{
namespace
{

/// Cells that follow each other in both numberings.
struct SharedStretch
{
  std::uint32_t wanted;
  std::uint32_t stored;
  std::uint32_t length;
};

std::vector<SharedStretch> stretchesInRows(
  const ActiveCells& stored, const ActiveCells& wanted, std::size_t firstRow, std::size_t endRow)
{
  std::vector<SharedStretch> all;
  SharedStretch open{ static_cast<std::uint32_t>(wanted.countBefore(firstRow)),
    static_cast<std::uint32_t>(stored.countBefore(firstRow)), 0 };
  const auto close = [&](std::uint32_t wantedAlone, std::uint32_t storedAlone)
  {
    if (open.length > 0)
    {
      all.push_back(open);
    }
    open = { open.wanted + open.length + wantedAlone, open.stored + open.length + storedAlone, 0 };
  };
  const std::uint8_t* isStored = stored.flags().data();
  const std::uint8_t* isWanted = wanted.flags().data();
  const std::size_t end = endRow * wanted.size().ni();
  for (std::size_t place = firstRow * wanted.size().ni(); place < end;)
  {
    if (std::uint64_t eight = 0;
        place + 8 <= end && std::memcmp(isStored + place, isWanted + place, 8) == 0)
    {
      std::memcpy(&eight, isWanted + place, 8);
      open.length += sumOfBytes(eight);
      place += 8;
      continue;
    }
    for (const std::size_t stop = std::min(place + 8, end); place < stop; ++place)
    {
      if (isStored[place] == isWanted[place])
      {
        open.length += isWanted[place];
      }
      else
      {
        close(isWanted[place], isStored[place]);
      }
    }
  }
  close(0, 0);
  return all;
}

void readStretches(const CellStream& source, const Buffer<SharedStretch>& stretches,
  std::size_t first, std::size_t count, float* values)
{
  std::fill_n(values, count, NAN);
  const auto begin = std::partition_point(stretches.begin(), stretches.end(),
    [&](const SharedStretch& own) { return own.wanted + own.length <= first; });
  const auto end = std::partition_point(
    begin, stretches.end(), [&](const SharedStretch& own) { return own.wanted < first + count; });
  if (begin == end)
  {
    return;
  }
  const auto before = [&](const SharedStretch& own)
  { return first - std::min<std::size_t>(first, own.wanted); };
  const auto upTo = [&](const SharedStretch& own)
  { return std::min<std::size_t>(own.length, first + count - own.wanted); };
  const std::size_t start = begin->stored + before(*begin);
  Buffer<float> read(end[-1].stored + upTo(end[-1]) - start);
  source(start, read.size(), read.data());
  for (auto own = begin; own != end; ++own)
  {
    std::copy_n(&read[own->stored + before(*own) - start], upTo(*own) - before(*own),
      values + (own->wanted + before(*own) - first));
  }
}

} // namespace

StreamMatch matchOf(const ActiveCells& stored, const ActiveCells& wanted, ScratchFile& scratch)
{
  const std::size_t rows = wanted.size().nj() * wanted.size().nk();
  const std::size_t rowsInGroup = chunkSize / 4 / wanted.size().ni() + 1;
  std::vector<std::vector<SharedStretch>> groups((rows + rowsInGroup - 1) / rowsInGroup);
  parallelTasks(groups.size(),
    [&](std::size_t group)
    {
      groups[group] = stretchesInRows(
        stored, wanted, group * rowsInGroup, std::min(rows, (group + 1) * rowsInGroup));
    });

  // For each group and the end, the first wanted cell and the first stretch.
  std::vector<std::uint32_t> firstCells{ 0 };
  std::vector<std::uint32_t> firstStretches{ 0 };
  Buffer<SharedStretch> all;
  for (const std::vector<SharedStretch>& group : groups)
  {
    all.insert(all.end(), group.begin(), group.end());
    firstCells.push_back(wanted.countBefore(std::min(rows, firstCells.size() * rowsInGroup)));
    firstStretches.push_back(all.size());
  }
  const std::uint64_t offset =
    scratch.append(all.data(), all.size() * sizeof(SharedStretch)).offset;
  return [firstCells, firstStretches, offset, &scratch](const CellStream& source) -> CellStream
  {
    return [=, &scratch](std::size_t first, std::size_t count, float* values)
    {
      const auto low = std::upper_bound(firstCells.begin(), firstCells.end(), first) - 1;
      const auto high = std::lower_bound(low, firstCells.end(), first + count);
      const std::size_t start = firstStretches[low - firstCells.begin()];
      Buffer<SharedStretch> near(firstStretches[high - firstCells.begin()] - start);
      scratch.read({ offset + start * sizeof(SharedStretch), near.size() * sizeof(SharedStretch) },
        near.data());
      readStretches(source, near, first, count, values);
    };
  };
}

} // namespace outcrop::reservoir
