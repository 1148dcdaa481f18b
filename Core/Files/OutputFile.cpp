#include "Core/Files/OutputFile.h"

#include "Core/Common/Error.h"
#include "Core/Common/Text.h"

#include <algorithm>
#include <cerrno>
#include <fcntl.h>
#include <filesystem>
#include <sys/stat.h>
#include <system_error>
#include <unistd.h>
#include <utility>

namespace outcrop
{

OutputFile::OutputFile(std::string path)
  : path_(std::move(path))
  , target_(path_)
{
  struct stat old = {};
  const bool replaces = stat(path_.c_str(), &old) == 0;
  if (replaces)
  {
    if (!S_ISREG(old.st_mode))
    {
      throw Error(path_ + ": cannot be written: it is not a regular file.");
    }
    if (access(path_.c_str(), W_OK) != 0)
    {
      fail();
    }
    std::error_code failure;
    const std::filesystem::path real = std::filesystem::canonical(path_, failure);
    target_ = failure ? path_ : real.string();
  }

  for (int attempt = 0; descriptor_ < 0; ++attempt)
  {
    temporary_ = text(target_, '.', getpid(), '-', attempt, ".part");
    descriptor_ = open(temporary_.c_str(), O_WRONLY | O_CREAT | O_EXCL | O_CLOEXEC, 0666);
    if (descriptor_ < 0 && errno != EEXIST)
    {
      fail();
    }
  }
  if (replaces)
  {
    fchmod(descriptor_, old.st_mode & 0777);
  }
}

OutputFile::~OutputFile()
{
  if (descriptor_ >= 0)
  {
    close(descriptor_);
    unlink(temporary_.c_str());
  }
}

void OutputFile::writeAt(std::uint64_t offset, const void* data, std::size_t bytes)
{
  for (std::size_t done = 0; done < bytes;)
  {
    const ssize_t written = pwrite(descriptor_, static_cast<const char*>(data) + done, bytes - done,
      static_cast<off_t>(offset + done));
    if (written >= 0)
    {
      done += static_cast<std::size_t>(written);
    }
    else if (errno != EINTR)
    {
      fail();
    }
  }
  size_ = std::max<std::uint64_t>(size_, offset + bytes);
}

void OutputFile::commit()
{
  // Some file systems report a full disk no sooner than this.
  if (fsync(descriptor_) != 0 || rename(temporary_.c_str(), target_.c_str()) != 0)
  {
    fail();
  }
  close(std::exchange(descriptor_, -1));
}

void OutputFile::fail() const
{
  const std::string cause = std::generic_category().message(errno);
  throw Error(text(path_, ": cannot be written: ", cause, "."));
}

} // namespace outcrop
