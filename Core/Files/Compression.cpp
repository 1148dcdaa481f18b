#include "Core/Files/Compression.h"

#include <zstd.h>

#include <new>

namespace outcrop
{

std::vector<char> compress(const void* data, std::size_t bytes, int level)
{
  std::vector<char> frame(ZSTD_compressBound(bytes));
  const std::size_t size = ZSTD_compress(frame.data(), frame.size(), data, bytes, level);
  // With room for the worst case, nothing else can fail.
  if (ZSTD_isError(size))
  {
    throw std::bad_alloc();
  }
  frame.resize(size);
  frame.shrink_to_fit();
  return frame;
}

bool decompress(const void* frame, std::size_t frameBytes, void* destination, std::size_t bytes)
{
  return ZSTD_decompress(destination, bytes, frame, frameBytes) == bytes;
}

} // namespace outcrop
