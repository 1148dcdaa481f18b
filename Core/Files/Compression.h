#pragma once

#include <cstddef>
#include <vector>

namespace outcrop
{

/// One Zstandard frame. The same bytes and level give the same frame.
std::vector<char> compress(const void* data, std::size_t bytes, int level = 3);

/// Returns false unless the frame is sound and fills `destination` exactly.
[[nodiscard]] bool decompress(
  const void* frame, std::size_t frameBytes, void* destination, std::size_t bytes);

} // namespace outcrop
