#include "Core/Formats/EclipseCompanions.h"

#include "Core/Common/Text.h"

#include <algorithm>
#include <filesystem>
#include <fnmatch.h>
#include <tuple>

namespace outcrop::eclipse
{
namespace
{

using std::filesystem::path;

bool isUpperCase(const path& extension)
{
  return upperCase(extension.string()) == extension.string();
}

/// The files of the grid's name, the closest spelling first.
std::vector<path> namesakes(const path& grid)
{
  const std::string name = upperCase(grid.stem().string());
  std::vector<path> files;
  std::error_code failure;
  for (std::filesystem::directory_iterator entry(
         grid.has_parent_path() ? grid.parent_path() : path("."), failure);
       !failure && entry != std::filesystem::directory_iterator(); entry.increment(failure))
  {
    if (upperCase(entry->path().stem().string()) == name)
    {
      files.push_back(grid.parent_path() / entry->path().filename());
    }
  }

  const auto hasOwnGrid = [&](const path& file)
  {
    return std::any_of(files.begin(), files.end(),
      [&](const path& other)
      { return other.stem() == file.stem() && upperCase(other.extension().string()) == ".EGRID"; });
  };
  // Where the file system ignores case, the grid need not be listed as the user spelt it.
  const bool listed = hasOwnGrid(grid);
  std::vector<path> ours;
  std::copy_if(files.begin(), files.end(), std::back_inserter(ours),
    [&](const path& file) { return file.stem() == grid.stem() || !listed || !hasOwnGrid(file); });

  const auto distance = [&](const path& file)
  {
    return std::tuple(file.stem() != grid.stem(),
      isUpperCase(file.extension()) != isUpperCase(grid.extension()), file);
  };
  std::sort(ours.begin(), ours.end(),
    [&](const path& a, const path& b) { return distance(a) < distance(b); });
  return ours;
}

} // namespace

Companions findCompanions(const std::string& gridPath)
{
  const std::vector<path> files = namesakes(gridPath);
  const auto find = [&](std::initializer_list<const char*> patterns) -> std::optional<std::string>
  {
    for (const path& file : files)
    {
      const std::string extension = upperCase(file.extension().string());
      if (std::any_of(patterns.begin(), patterns.end(),
            [&](const char* pattern) { return fnmatch(pattern, extension.c_str(), 0) == 0; }))
      {
        return file.string();
      }
    }
    return std::nullopt;
  };

  Companions companions{ find({ ".INIT" }), find({ ".UNRST" }), {} };
  if (const auto formatted = find({ ".FINIT" }); formatted && !companions.init)
  {
    companions.warnings.push_back(*formatted +
      ": formatted files are not read, so the grid has no static properties. Run the case without "
      "FMTOUT.");
  }
  if (const auto other = find({ ".FUNRST", ".[XF][0-9][0-9][0-9][0-9]" });
      other && !companions.restart)
  {
    companions.warnings.push_back(*other +
      ": split and formatted restart files are not read, so the grid has no time steps. Run the "
      "case with UNIFOUT and without FMTOUT.");
  }
  return companions;
}

} // namespace outcrop::eclipse
