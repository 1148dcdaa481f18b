#include "Core/Common/Hash.h"

#include "Core/Common/Parallel.h"

#include <string_view>
#include <vector>

namespace outcrop
{

std::uint64_t combineHash(std::uint64_t hash, std::uint64_t value)
{
  const std::uint64_t both[] = { hash, value };
  return std::hash<std::string_view>()({ reinterpret_cast<const char*>(both), sizeof(both) });
}

std::uint64_t hashBytes(const void* data, std::size_t bytes)
{
  std::vector<std::uint64_t> hashes(chunkCount(bytes));
  parallelChunks(bytes,
    [&](std::size_t chunk, std::size_t begin, std::size_t end)
    {
      hashes[chunk] =
        std::hash<std::string_view>()({ static_cast<const char*>(data) + begin, end - begin });
    });
  std::uint64_t hash = bytes;
  for (const std::uint64_t part : hashes)
  {
    hash = combineHash(hash, part);
  }
  return hash;
}

} // namespace outcrop
