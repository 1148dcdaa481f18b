#pragma once

#include <atomic>
#include <cstddef>
#include <cstdint>
#include <string>

namespace outcrop
{

/// Room on the disk for work that is larger than memory. The file has no name, so it is gone when
/// the process is, however that ends. Any thread may use it. Every method throws Error on failure.
class ScratchFile
{
public:
  struct Block
  {
    std::uint64_t offset;
    std::uint64_t bytes;
  };

  /// In the folder of `neighbour`, since the system's temporary folder is often small or in memory.
  explicit ScratchFile(std::string neighbour);
  ~ScratchFile();
  ScratchFile(const ScratchFile&) = delete;
  ScratchFile& operator=(const ScratchFile&) = delete;

  const std::string& neighbour() const { return neighbour_; }

  Block append(const void* data, std::size_t bytes);
  void read(const Block& block, void* destination) const;

  /// Frees a block's space, on file systems that can.
  void discard(const Block& block) const;

private:
  [[noreturn]] void fail(std::uint64_t offset) const;

  std::string neighbour_;
  int descriptor_;
  std::atomic<std::uint64_t> size_ = 0;
};

} // namespace outcrop
