#pragma once

#include <cstddef>
#include <cstdint>

namespace outcrop
{

/// CRC-32C (Castagnoli), which is the same everywhere and so may go into files. To go on from
/// earlier bytes, pass their checksum as `before`.
std::uint32_t checksum(const void* data, std::size_t bytes, std::uint32_t before = 0);

} // namespace outcrop
