#pragma once

#include <cstddef>
#include <cstdint>

namespace outcrop
{

/// Folds `value` into a running hash.
std::uint64_t combineHash(std::uint64_t hash, std::uint64_t value);

/// A hash of bulk data, computed on all threads, for telling whether the data has changed.
/// It is not stable between builds, so it must not go into files.
std::uint64_t hashBytes(const void* data, std::size_t bytes);

} // namespace outcrop
