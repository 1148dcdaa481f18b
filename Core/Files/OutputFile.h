#pragma once

#include <cstddef>
#include <cstdint>
#include <string>
#include <string_view>

namespace outcrop
{

/// A file that gets its name only once it is whole. Until then an older file of that name stays as
/// it is, whatever happens to this process or to the disk. Every method throws Error on failure.
class OutputFile
{
public:
  explicit OutputFile(std::string path);
  /// Without a commit, removes what was written.
  ~OutputFile();
  OutputFile(const OutputFile&) = delete;
  OutputFile& operator=(const OutputFile&) = delete;

  const std::string& path() const { return path_; }
  std::uint64_t size() const { return size_; }

  /// None is buffered, so write in large parts.
  void append(const void* data, std::size_t bytes) { writeAt(size_, data, bytes); }
  void append(std::string_view bytes) { append(bytes.data(), bytes.size()); }
  void writeAt(std::uint64_t offset, const void* data, std::size_t bytes);

  void commit();

private:
  [[noreturn]] void fail() const;

  std::string path_;
  std::string target_; ///< Where a symbolic link at `path_` leads.
  std::string temporary_;
  int descriptor_ = -1;
  std::uint64_t size_ = 0;
};

} // namespace outcrop
