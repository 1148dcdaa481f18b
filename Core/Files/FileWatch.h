#pragma once

#include <cstdint>
#include <optional>
#include <string>

namespace outcrop
{

/// Notices that a file is no longer the one that was read. Make it before reading.
class FileWatch
{
public:
  enum class State
  {
    Same,
    Changed,
    Gone
  };

  /// A file that `mayGrow`, as a running simulation's, is the same while it starts as it did.
  explicit FileWatch(std::string path, bool mayGrow = false);

  const std::string& path() const { return path_; }
  State state() const;

  /// Throws an Error if the file has changed. One that is gone cannot be misread.
  void requireUnchanged() const;

private:
  /// Times are in nanoseconds.
  struct Stamp
  {
    std::uint64_t inode = 0;
    std::uint64_t size = 0;
    std::int64_t written = 0;
    std::int64_t touched = 0;
  };

  std::optional<Stamp> stamp() const;
  /// Of bytes from all over the length that the file had at first.
  std::optional<std::uint32_t> fingerprint() const;

  std::string path_;
  bool mayGrow_;
  Stamp first_;
  std::optional<std::uint32_t> fingerprint_;
  /// The file was written so lately that another write may leave its times as they are.
  mutable bool isFresh_ = false;
};

/// When a file was last written, in seconds; 0 if it is not there.
double secondWritten(const std::string& path);

} // namespace outcrop
