#pragma once

#include <filesystem>
#include <string>
#include <vector>

namespace outcrop::reservoir::eclipse
{

/// The files in its folder that have its stem, in any letter case. The closest spelling is first.
std::vector<std::filesystem::path> namesakesOf(const std::filesystem::path& file);

/// The namesake with the earliest of these suffixes, which are in capitals; or else empty.
std::string fileBeside(
  const std::filesystem::path& file, std::initializer_list<const char*> suffixes);

} // namespace outcrop::reservoir::eclipse
