#pragma once

#include <cstddef>
#include <cstdint>
#include <string>

namespace outcrop
{

/// A file that many threads can read at once. It is not mapped into memory, since a program that
/// shortened it meanwhile, such as a simulator run again, would then crash this one.
class InputFile
{
public:
  /// Throws Error unless `path` is a regular file that can be read.
  explicit InputFile(std::string path);
  ~InputFile();
  InputFile(const InputFile&) = delete;
  InputFile& operator=(const InputFile&) = delete;

  const std::string& path() const { return path_; }

  /// In bytes, when it was opened.
  std::uint64_t size() const { return size_; }

  /// Throws Error unless all the bytes are there.
  void read(std::uint64_t offset, std::size_t bytes, char* destination) const;

  /// Closes the file, to be opened again for each read: a case can have more files than a process
  /// may hold open. Reading then throws Error if the file has changed.
  void letGo();

  /// Throws an Error if the file at its path has another size or time than when it was opened.
  void requireUnchanged() const;

  /// Throws an Error for a file whose header calls for more bytes than it has.
  [[noreturn]] void refuseAsCut(std::uint64_t needed) const;

private:
  void requireLike(const InputFile& now) const;

  std::string path_;
  int descriptor_;
  std::uint64_t size_ = 0;
  std::int64_t modified_ = 0;
};

} // namespace outcrop
