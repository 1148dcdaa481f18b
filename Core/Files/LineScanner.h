#pragma once

#include "Core/Files/TextCursor.h"

namespace outcrop
{

/// Goes through the lines of a text of any size, and splits each at its blanks.
class LineScanner
{
public:
  explicit LineScanner(const std::string& path)
    : source_(path)
    , cursor_(source_)
  {
  }

  /// Moves to the next line that has words. A backslash at its end carries it on. False at the end.
  bool next();

  const std::vector<std::string_view>& words() const { return words_; }
  /// All after the first word.
  std::string_view rest() const;
  /// Throws an Error with the line if the word is none. Its decimal mark may be a comma.
  double number(std::size_t word) const;

  std::uint64_t lineNumber() const { return lineNumber_; }
  double shareDone() const
  {
    return static_cast<double>(cursor_.offset()) / static_cast<double>(source_.size() + 1);
  }
  /// At this line unless another is given.
  [[noreturn]] void refuse(const std::string& cause, std::uint64_t line = 0) const;

private:
  void appendLine();

  TextSource source_;
  TextCursor cursor_;
  std::string line_;
  std::vector<std::string_view> words_;
  std::uint64_t lineNumber_ = 0;
};

} // namespace outcrop
