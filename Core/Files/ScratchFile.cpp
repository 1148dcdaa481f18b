#include "Core/Files/ScratchFile.h"

#include "Core/Common/Error.h"
#include "Core/Common/Text.h"

#include <cerrno>
#include <cstdlib>
#include <fcntl.h>
#include <filesystem>
#include <system_error>
#include <unistd.h>
#include <utility>

namespace outcrop
{
namespace
{

/// Repeats pread or pwrite until all bytes are through.
template <typename Transfer, typename Byte>
bool transferAll(Transfer transfer, int descriptor, Byte* data, const ScratchFile::Block& block)
{
  for (std::uint64_t done = 0; done < block.bytes;)
  {
    errno = EIO;
    const ssize_t moved = transfer(
      descriptor, data + done, block.bytes - done, static_cast<off_t>(block.offset + done));
    if (moved <= 0 && errno != EINTR)
    {
      return false;
    }
    done += moved > 0 ? moved : 0;
  }
  return true;
}

} // namespace

ScratchFile::ScratchFile(std::string neighbour)
  : neighbour_(std::move(neighbour))
{
  std::string name = std::filesystem::path(neighbour_).replace_filename(".outcrop-XXXXXX");
  descriptor_ = mkostemp(name.data(), O_CLOEXEC);
  if (descriptor_ < 0)
  {
    fail(0);
  }
  unlink(name.c_str());
}

ScratchFile::~ScratchFile()
{
  close(descriptor_);
}

void ScratchFile::fail(std::uint64_t offset) const
{
  const std::string cause = std::generic_category().message(errno);
  throw Error(text(neighbour_, ": the scratch file beside it failed after ", grouped(offset),
    " bytes: ", cause, "."));
}

ScratchFile::Block ScratchFile::append(const void* data, std::size_t bytes)
{
  const Block block{ size_.fetch_add(bytes), bytes };
  if (!transferAll(pwrite, descriptor_, static_cast<const char*>(data), block))
  {
    fail(block.offset);
  }
  return block;
}

void ScratchFile::read(const Block& block, void* destination) const
{
  if (!transferAll(pread, descriptor_, static_cast<char*>(destination), block))
  {
    fail(block.offset);
  }
}

void ScratchFile::discard([[maybe_unused]] const Block& block) const
{
#ifdef FALLOC_FL_PUNCH_HOLE
  fallocate(descriptor_, FALLOC_FL_PUNCH_HOLE | FALLOC_FL_KEEP_SIZE,
    static_cast<off_t>(block.offset), static_cast<off_t>(block.bytes));
#endif
}

} // namespace outcrop
