#include "Core/Files/InputFile.h"

#include "Core/Common/Error.h"
#include "Core/Common/Text.h"

#include <cerrno>
#include <fcntl.h>
#include <optional>
#include <sys/stat.h>
#include <system_error>
#include <unistd.h>
#include <utility>

namespace outcrop
{

InputFile::InputFile(std::string path)
  : path_(std::move(path))
  // Without O_NONBLOCK, opening a named pipe would wait for a writer.
  , descriptor_(open(path_.c_str(), O_RDONLY | O_CLOEXEC | O_NONBLOCK))
{
  if (descriptor_ < 0)
  {
    const std::string cause = std::generic_category().message(errno);
    throw Error(text(path_, ": cannot be opened: ", cause, "."));
  }
  struct stat status = {};
  if (fstat(descriptor_, &status) != 0 || !S_ISREG(status.st_mode))
  {
    close(descriptor_);
    throw Error(path_ + ": is not a regular file.");
  }
  size_ = static_cast<std::uint64_t>(status.st_size);
  modified_ = status.st_mtim.tv_sec * std::int64_t{ 1000 } + status.st_mtim.tv_nsec / 1'000'000;
}

InputFile::~InputFile()
{
  letGo();
}

void InputFile::letGo()
{
  if (descriptor_ >= 0)
  {
    close(std::exchange(descriptor_, -1));
  }
}

void InputFile::read(std::uint64_t offset, std::size_t bytes, char* destination) const
{
  std::optional<InputFile> again;
  if (descriptor_ < 0)
  {
    requireLike(again.emplace(path_));
  }
  const int descriptor = again ? again->descriptor_ : descriptor_;
  for (std::size_t done = 0; done < bytes;)
  {
    const ssize_t got =
      pread(descriptor, destination + done, bytes - done, static_cast<off_t>(offset + done));
    if (got > 0)
    {
      done += static_cast<std::size_t>(got);
    }
    else if (got == 0 || errno != EINTR)
    {
      const std::string cause = got == 0 ? "the file has become shorter since it was opened"
                                         : std::generic_category().message(errno);
      throw Error(text(path_, ", byte ", grouped(offset + done), ": ", cause, ". Reload it."));
    }
  }
}

void InputFile::requireUnchanged() const
{
  requireLike(InputFile(path_));
}

void InputFile::requireLike(const InputFile& now) const
{
  if (now.modified_ != modified_ || now.size_ != size_)
  {
    throw Error(path_ + ": the file has changed since it was opened. Reload it.");
  }
}

void InputFile::refuseAsCut(std::uint64_t needed) const
{
  throw Error(text(path(), ": has ", grouped(size()), " bytes, but its header needs ",
    grouped(needed), ". Is the file cut short?"));
}

} // namespace outcrop
