#pragma once

#include "Core/Common/Parallel.h"
#include "Core/Files/OutputFile.h"

#include <vector>

namespace outcrop::reservoir
{

/// Appends what `encode(begin, end, bytes)` makes of `count` items. It is called on all threads,
/// for parts that start at multiples of 1,000.
template <typename Encode>
void appendInParts(
  OutputFile& file, std::size_t count, const Encode& encode, const Progress& progress)
{
  constexpr std::size_t inPart = 30'000;
  std::vector<std::string> parts(16);
  for (std::size_t first = 0; first < count; first += parts.size() * inPart)
  {
    progress.report(static_cast<double>(first) / static_cast<double>(count));
    parallelTasks(parts.size(),
      [&](std::size_t part)
      {
        parts[part].clear();
        encode(std::min(count, first + part * inPart), std::min(count, first + (part + 1) * inPart),
          parts[part]);
      });
    for (const std::string& bytes : parts)
    {
      file.append(bytes);
    }
  }
}

/// That of one of the arrays, which come after the geometry.
inline Progress progressOfArray(const Progress& all, std::size_t array, std::size_t arrays)
{
  const double share = 0.5 / static_cast<double>(arrays);
  const double from = 0.5 + share * static_cast<double>(array);
  return all.part(from, from + share);
}

} // namespace outcrop::reservoir
