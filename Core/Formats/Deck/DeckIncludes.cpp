#include "Core/Formats/Deck/DeckIncludes.h"

#include "Core/Common/Error.h"
#include "Core/Common/Text.h"

#include <filesystem>

namespace outcrop::reservoir::deck
{
namespace
{

namespace fs = std::filesystem;

/// Decks that were written on Windows need not spell names as they are.
fs::path inAnyCase(fs::path folder, const fs::path& relative)
{
  std::error_code failure;
  for (const fs::path& part : relative)
  {
    fs::path next = folder / part;
    if (!fs::exists(next, failure))
    {
      for (fs::directory_iterator entry(folder.empty() ? "." : folder, failure);
           !failure && entry != fs::directory_iterator(); entry.increment(failure))
      {
        if (upperCase(entry->path().filename().string()) == upperCase(part.string()))
        {
          next = folder / entry->path().filename();
        }
      }
    }
    folder = next;
  }
  return folder;
}

} // namespace

std::optional<std::string> Includes::find(std::string name) const
{
  std::replace(name.begin(), name.end(), '\\', '/');
  if (const std::size_t sign = name.find('$'); sign != std::string::npos)
  {
    const std::string alias = name.substr(sign + 1, name.find('/', sign) - sign - 1);
    if (const auto found = aliases_.find(upperCase(alias)); found != aliases_.end())
    {
      name.replace(sign, alias.size() + 1, found->second);
      std::replace(name.begin(), name.end(), '\\', '/');
    }
  }
  for (const bool isExact : { true, false })
  {
    for (const fs::path from : { chain_.front(), chain_.back() })
    {
      const fs::path file =
        isExact ? from.parent_path() / name : inAnyCase(from.parent_path(), name);
      if (std::error_code ignored; fs::is_regular_file(file, ignored))
      {
        return file.string();
      }
    }
  }
  return std::nullopt;
}

void Includes::within(
  const std::string& path, const Place& place, const std::function<void()>& read)
{
  for (const std::string& outer : chain_)
  {
    if (std::error_code ignored; fs::equivalent(outer, path, ignored))
    {
      throw Error(place() + " names " + path +
        ", which is still being read: the files include each other in a circle.");
    }
  }
  // Files that each include the next twice would otherwise keep us for ever.
  if (chain_.size() >= 64 || ++filesRead_ > 20'000)
  {
    throw Error(
      place() + " goes past the limit of 20,000 included files, or of 64 within each other.");
  }
  chain_.push_back(path);
  read();
  chain_.pop_back();
}

} // namespace outcrop::reservoir::deck
