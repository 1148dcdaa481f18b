#include "Core/Common/Memory.h"

#include "Core/Common/Text.h"

#include <algorithm>
#include <fstream>
#include <iterator>
#include <optional>
#include <sys/resource.h>
#include <vector>

namespace outcrop
{
namespace
{

/// The names in a control group's folder.
struct GroupFiles
{
  std::vector<const char*> limits;
  const char* usage;
  /// In memory.stat: what counts as used, but is given up on demand.
  std::vector<const char*> caches;
};

/// The number after the word `key`, or else the first word. None for "max", or without the file.
std::optional<std::uint64_t> numberInFile(const std::string& path, const std::string& key = "")
{
  std::ifstream file(path);
  file.imbue(std::locale::classic());
  for (std::string word; !key.empty() && file >> word && word != key;)
  {
  }
  std::uint64_t number = 0;
  return file >> number ? std::optional(number) : std::nullopt;
}

bool listsMemory(const std::string& commaSeparated)
{
  return ("," + commaSeparated + ",").find(",memory,") != std::string::npos;
}

void tighten(FreeMemory& memory, FreeMemory::Limit limit, std::uint64_t total, std::uint64_t used)
{
  const std::uint64_t left = total - std::min(used, total);
  if (left < memory.bytes)
  {
    memory = { left, limit, total };
  }
}

void obeyGroup(FreeMemory& memory, const std::string& folder, const GroupFiles& files)
{
  for (const char* name : files.limits)
  {
    // Version 1 has a number near 2^63 for no limit.
    const std::optional<std::uint64_t> limit = numberInFile(folder + name);
    if (!limit || *limit >> 62 != 0)
    {
      continue;
    }
    std::uint64_t used = numberInFile(folder + files.usage).value_or(0);
    for (const char* cache : files.caches)
    {
      used -= std::min(used, numberInFile(folder + "memory.stat", cache).value_or(0));
    }
    tighten(memory, FreeMemory::Limit::ControlGroup, *limit, used);
  }
}

/// The path of this process's group in the hierarchy of that version, without a closing slash.
std::optional<std::string> ownGroup(const std::string& root, bool isVersion2)
{
  std::ifstream file(root + "/proc/self/cgroup");
  for (std::string id, controllers, path; std::getline(file, id, ':') &&
       std::getline(file, controllers, ':') && std::getline(file, path);)
  {
    if (isVersion2 ? controllers.empty() : listsMemory(controllers))
    {
      return path == "/" ? "" : path;
    }
  }
  return std::nullopt;
}

/// A limit on any group above this process's own holds for it too: Slurm's is on the job, and the
/// process is in a task of a step of that.
void obeyGroups(FreeMemory& memory, const std::string& root)
{
  const GroupFiles version1{ { "memory.limit_in_bytes" }, "memory.usage_in_bytes",
    { "total_inactive_file", "total_active_file" } };
  const GroupFiles version2{ { "memory.max", "memory.high" }, "memory.current",
    { "inactive_file", "active_file", "slab_reclaimable" } };
  std::ifstream mounts(root + "/proc/self/mountinfo");
  for (std::string line; std::getline(mounts, line);)
  {
    if (line.find(" - cgroup") == std::string::npos)
    {
      continue;
    }
    // The fourth word is the group that is mounted and the fifth is where. The last three are the
    // type, the source and the options.
    std::istringstream stream(line);
    const std::vector<std::string> words{ std::istream_iterator<std::string>(stream), {} };
    const bool isVersion2 = line.find(" - cgroup2 ") != std::string::npos;
    const std::optional<std::string> group =
      words.size() > 8 && (isVersion2 || listsMemory(words.back())) ? ownGroup(root, isVersion2)
                                                                    : std::nullopt;
    if (!group)
    {
      continue;
    }
    // A container sees only its own part of the hierarchy.
    const std::string top = words[3] == "/" ? "" : words[3];
    std::string below = (*group + "/").rfind(top + "/", 0) == 0 ? group->substr(top.size()) : "";
    for (below += '/'; !below.empty(); below.erase(below.rfind('/') + 1))
    {
      obeyGroup(memory, text(root, words[4], below), isVersion2 ? version2 : version1);
      below.pop_back();
    }
  }
}

} // namespace

FreeMemory freeMemory(const std::string& root)
{
  using Limit = FreeMemory::Limit;
  FreeMemory memory;
  if (const auto kibibytes = numberInFile(root + "/proc/meminfo", "MemAvailable:"))
  {
    memory.bytes = *kibibytes << 10;
    memory.total = numberInFile(root + "/proc/meminfo", "MemTotal:").value_or(*kibibytes) << 10;
  }
  obeyGroups(memory, root);
  for (const Limit limit : { Limit::AddressSpace, Limit::Data })
  {
    rlimit allowed{};
    if (getrlimit(limit == Limit::Data ? RLIMIT_DATA : RLIMIT_AS, &allowed) == 0 &&
      allowed.rlim_cur != RLIM_INFINITY)
    {
      const auto kibibytes =
        numberInFile(root + "/proc/self/status", limit == Limit::Data ? "VmData:" : "VmSize:");
      tighten(memory, limit, allowed.rlim_cur, kibibytes.value_or(0) << 10);
    }
  }
  return memory;
}

std::string describe(const FreeMemory& memory)
{
  using Limit = FreeMemory::Limit;
  const char* advice = "Load fewer arrays or a smaller part, or close other data.";
  if (memory.bytes == FreeMemory().bytes)
  {
    return text("the system gives no more. ", advice);
  }
  const std::string numbers =
    text("only ", memory.bytes >> 20, " MiB are free of the ", memory.total >> 20, " that ");
  if (memory.limit == Limit::Machine)
  {
    return text(numbers, "this machine has. ", advice);
  }
  const char* name = memory.limit == Limit::ControlGroup ? "the container or batch job (cgroup)"
    : memory.limit == Limit::Data                        ? "ulimit -d"
                                                         : "ulimit -v";
  return text(numbers, name, " allows. ", advice, " Or raise that limit.");
}

} // namespace outcrop
