#include "Core/Formats/Eclipse/Namesakes.h"

#include "Core/Common/Text.h"

#include <algorithm>
#include <tuple>

namespace outcrop::reservoir::eclipse
{

std::vector<std::filesystem::path> namesakesOf(const std::filesystem::path& file)
{
  using std::filesystem::path;
  const std::string name = upperCase(file.stem().string());
  std::vector<path> files;
  std::error_code failure;
  for (std::filesystem::directory_iterator entry(
         file.has_parent_path() ? file.parent_path() : path("."), failure);
       !failure && entry != std::filesystem::directory_iterator(); entry.increment(failure))
  {
    if (upperCase(entry->path().stem().string()) == name)
    {
      files.push_back(file.parent_path() / entry->path().filename());
    }
  }
  const auto isUpperCase = [](const path& own)
  { return upperCase(own.extension()) == own.extension(); };
  const auto distance = [&](const path& other) {
    return std::tuple(other.stem() != file.stem(), isUpperCase(other) != isUpperCase(file), other);
  };
  std::sort(files.begin(), files.end(),
    [&](const path& a, const path& b) { return distance(a) < distance(b); });
  return files;
}

std::string fileBeside(
  const std::filesystem::path& file, std::initializer_list<const char*> suffixes)
{
  const std::vector<std::filesystem::path> all = namesakesOf(file);
  for (const char* suffix : suffixes)
  {
    for (const std::filesystem::path& other : all)
    {
      if (upperCase(other.extension()) == suffix)
      {
        return other;
      }
    }
  }
  return {};
}

} // namespace outcrop::reservoir::eclipse
