#include "Core/Files/FileWatch.h"

#include "Core/Common/Error.h"
#include "Core/Files/Checksum.h"
#include "Core/Files/InputFile.h"

#include <algorithm>
#include <array>
#include <chrono>
#include <sys/stat.h>

namespace outcrop
{
namespace
{

std::int64_t nanosecondsOf(const timespec& time)
{
  return time.tv_sec * std::int64_t{ 1'000'000'000 } + time.tv_nsec;
}

/// Some file systems count in steps of two seconds.
bool isLately(std::int64_t time)
{
  const std::chrono::nanoseconds now = std::chrono::system_clock::now().time_since_epoch();
  return now.count() - time < 2'500'000'000;
}

} // namespace

FileWatch::FileWatch(std::string path, bool mayGrow)
  : path_(std::move(path))
  , mayGrow_(mayGrow)
  , first_(stamp().value_or(Stamp()))
  , fingerprint_(fingerprint())
  , isFresh_(isLately(first_.touched))
{
}

std::optional<FileWatch::Stamp> FileWatch::stamp() const
{
  struct stat status = {};
  if (stat(path_.c_str(), &status) != 0)
  {
    return std::nullopt;
  }
  return Stamp{ status.st_ino, static_cast<std::uint64_t>(status.st_size),
    nanosecondsOf(status.st_mtim), nanosecondsOf(status.st_ctim) };
}

std::optional<std::uint32_t> FileWatch::fingerprint() const
{
  std::array<char, 4096> bytes{};
  // Only a file that grows has nothing else to be known by.
  const std::uint64_t windows = mayGrow_ ? 128 : 4;
  const std::uint64_t stride = std::max<std::uint64_t>(first_.size / windows, bytes.size());
  std::uint32_t sum = 0;
  try
  {
    const InputFile file(path_);
    for (std::uint64_t end = first_.size; end > 0; end -= std::min(end, stride))
    {
      const std::size_t count = std::min<std::uint64_t>(end, bytes.size());
      file.read(end - count, count, bytes.data());
      sum = checksum(bytes.data(), count, sum);
    }
  }
  catch (const Error&)
  {
    return std::nullopt;
  }
  return sum;
}

FileWatch::State FileWatch::state() const
{
  const bool isStillFresh = isFresh_ && isLately(first_.touched);
  const std::optional<Stamp> now = stamp();
  if (!now)
  {
    return State::Gone;
  }
  const bool hasGrown = mayGrow_ && now->size > first_.size;
  if (!hasGrown && (now->size != first_.size || now->written != first_.written))
  {
    return State::Changed;
  }
  // A copy over the file may keep its time of writing. But new permissions touch it too, and some
  // network drives number their files anew.
  const bool isDoubtful = now->touched != first_.touched || now->inode != first_.inode;
  if ((hasGrown || isFresh_ || isDoubtful) && fingerprint() != fingerprint_)
  {
    return State::Changed;
  }
  isFresh_ = isStillFresh;
  return State::Same;
}

void FileWatch::requireUnchanged() const
{
  if (state() == State::Changed)
  {
    throw Error(path_ + ": the file has changed since it was opened. Reload it.");
  }
}

double secondWritten(const std::string& path)
{
  struct stat status = {};
  return stat(path.c_str(), &status) == 0
    ? 1e-9 * static_cast<double>(nanosecondsOf(status.st_mtim))
    : 0;
}

} // namespace outcrop
