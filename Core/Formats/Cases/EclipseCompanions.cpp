#include "Core/Formats/Cases/EclipseCompanions.h"

#include "Core/Common/Error.h"
#include "Core/Common/Text.h"
#include "Core/Files/FileWatch.h"
#include "Core/Formats/Deck/DeckParser.h"
#include "Core/Formats/Eclipse/EclipseRecords.h"
#include "Core/Formats/Eclipse/Namesakes.h"

#include <algorithm>
#include <array>
#include <filesystem>
#include <fnmatch.h>
#include <map>

namespace outcrop::reservoir::eclipse
{
namespace
{

using std::filesystem::path;

/// Patterns for the suffix, in the binary and the formatted form.
using Suffixes = std::array<const char*, 2>;
constexpr Suffixes extensibleSuffixes{ ".EGRID", ".FEGRID" };
constexpr Suffixes listedSuffixes{ ".GRID", ".FGRID" };
constexpr Suffixes initSuffixes{ ".INIT", ".FINIT" };
constexpr Suffixes unifiedSuffixes{ ".UNRST", ".FUNRST" };
/// The letter counts the ten thousands.
constexpr Suffixes splitSuffixes{ ".[XYZ][0-9][0-9][0-9][0-9]", ".[FGH][0-9][0-9][0-9][0-9]" };

bool hasSuffix(const path& file, const char* pattern)
{
  return fnmatch(pattern, upperCase(file.extension().string()).c_str(), 0) == 0;
}

bool hasSuffix(const path& file, const Suffixes& suffixes)
{
  return hasSuffix(file, suffixes[0]) || hasSuffix(file, suffixes[1]);
}

/// The files of the grid's name, but for those that are spelt like another grid.
std::vector<path> namesakes(const path& grid)
{
  const std::vector<path> files = namesakesOf(grid);
  const auto hasOwnGrid = [&](const path& file)
  {
    return std::any_of(files.begin(), files.end(),
      [&](const path& other)
      {
        return other.stem() == file.stem() &&
          (hasSuffix(other, extensibleSuffixes) || hasSuffix(other, listedSuffixes));
      });
  };
  // Where the file system ignores case, the grid need not be listed as the user spelt it.
  const bool listed = hasOwnGrid(grid);
  std::vector<path> ours;
  std::copy_if(files.begin(), files.end(), std::back_inserter(ours),
    [&](const path& file) { return file.stem() == grid.stem() || !listed || !hasOwnGrid(file); });
  return ours;
}

/// A shorter run leaves the later files of the run before. Their times then fall into two
/// sequences, with the new grid between them. Returns how many are in the first.
std::size_t stepsOfLatestRun(const Companions& files)
{
  const double grid = secondWritten(files.grid);
  const std::size_t all = files.restarts.size();
  std::size_t own = all;
  double before = grid;
  for (std::size_t step = 0; step < all; ++step)
  {
    const double written = secondWritten(files.restarts[step].path);
    if (own == all && written < grid && step > 0)
    {
      own = step;
    }
    else if (written < before || written == grid)
    {
      return all;
    }
    before = written;
  }
  // A copy may take this order by chance, but has no pause in which a simulator starts.
  return before < grid - 0.1 ? own : all;
}

} // namespace

FileKind kindOfRecords(const std::string& file)
{
  static const std::map<std::string, FileKind> signs{ { "FILEHEAD", FileKind::Grid },
    { "GRIDHEAD", FileKind::Grid }, { "COORDS", FileKind::Grid },
    { "SPECGRID", FileKind::InputGrid }, { "COORD", FileKind::InputGrid },
    { "ZCORN", FileKind::InputGrid }, { "SEQNUM", FileKind::UnifiedRestart },
    { "STARTSOL", FileKind::RestartStep }, { "PRESSURE", FileKind::RestartStep },
    { "PORV", FileKind::Init } };
  try
  {
    const RecordFile start(
      file, {}, [](const Record& record) { return signs.count(record.name) > 0; });
    const auto sign = signs.find(start.records().empty() ? "" : start.records().back().name);
    const FileKind kind = sign == signs.end() ? FileKind::Init : sign->second;
    const bool needsHeader = kind == FileKind::Init || kind == FileKind::RestartStep;
    return needsHeader && !start.find("INTEHEAD") ? FileKind::Unknown : kind;
  }
  catch (const Error&)
  {
    return FileKind::Unknown;
  }
}

bool namesResults(const std::string& file)
{
  return hasSuffix(file, initSuffixes) || hasSuffix(file, unifiedSuffixes) ||
    hasSuffix(file, splitSuffixes);
}

Companions findCompanions(const std::string& anyPath)
{
  std::vector<path> files = namesakes(anyPath);
  const FileKind kind = kindOfRecords(anyPath);
  const bool isMisnamed = kind == FileKind::Grid
    ? namesResults(anyPath)
    : kind < FileKind::InputGrid && !namesResults(anyPath);
  if (isMisnamed)
  {
    files.erase(std::remove(files.begin(), files.end(), path(anyPath)), files.end());
  }
  const std::size_t form = hasSuffix(anyPath, ".F*") || hasSuffix(anyPath, splitSuffixes[1]);
  // Those of one form, the closest spelling first.
  const auto findAll = [&](const Suffixes& suffixes)
  {
    std::vector<path> found;
    for (const char* pattern : { suffixes[form], suffixes[1 - form] })
    {
      if (found.empty())
      {
        std::copy_if(files.begin(), files.end(), std::back_inserter(found),
          [&](const path& file) { return hasSuffix(file, pattern); });
      }
    }
    return found;
  };
  const auto find = [&](const Suffixes& suffixes)
  {
    const std::vector<path> found = findAll(suffixes);
    return found.empty() ? std::nullopt : std::optional(found.front().string());
  };

  Companions companions{ anyPath, find(initSuffixes), {}, find({ ".DATA", ".DATA" }) };
  if (namesResults(anyPath) != isMisnamed)
  {
    companions.grid = find(extensibleSuffixes).value_or(find(listedSuffixes).value_or(""));
    if (companions.grid.empty() && companions.deck)
    {
      companions.grid = deck::readOutline(*companions.deck, true).gridFile.value_or("");
    }
    if (companions.grid.empty())
    {
      throw Error(anyPath +
        ": these are results, and no EGRID or GRID file of the same name lies beside them, nor a "
        "deck that names one in GDFILE.");
    }
  }
  if (isMisnamed && kind == FileKind::Init)
  {
    companions.init = anyPath;
  }
  else if (isMisnamed && kind != FileKind::Grid)
  {
    companions.restarts.push_back(
      { anyPath, kind == FileKind::RestartStep ? std::optional(0) : std::nullopt });
    return companions;
  }
  // A run that has turned to a file for each step leaves the unified one of the run before.
  const auto isSuperseded = [&](const std::string& unified)
  {
    const std::optional<std::string> step = find(splitSuffixes);
    const double written = secondWritten(companions.grid);
    return step && !hasSuffix(anyPath, unifiedSuffixes) && secondWritten(unified) < written &&
      secondWritten(*step) > written;
  };
  if (const auto unified = find(unifiedSuffixes);
      unified && !hasSuffix(anyPath, splitSuffixes) && !isSuperseded(*unified))
  {
    companions.restarts.push_back({ *unified, {} });
    return companions;
  }
  std::map<int, path> steps;
  for (const path& file : findAll(splitSuffixes))
  {
    const std::string suffix = upperCase(file.extension().string());
    steps.emplace(
      10'000 * (suffix[1] - (suffix[1] < 'X' ? 'F' : 'X')) + std::stoi(suffix.substr(2)), file);
  }
  for (const auto& [number, file] : steps)
  {
    companions.restarts.push_back({ file.string(), number });
  }
  std::vector<RestartPath>& restarts = companions.restarts;
  const auto older = restarts.begin() + static_cast<std::ptrdiff_t>(stepsOfLatestRun(companions));
  if (older != restarts.end() &&
    std::none_of(older, restarts.end(),
      [&](const RestartPath& step)
      { return path(step.path).filename() == path(anyPath).filename(); }))
  {
    companions.leftOver = older->path;
    restarts.erase(older, restarts.end());
  }
  return companions;
}

} // namespace outcrop::reservoir::eclipse
