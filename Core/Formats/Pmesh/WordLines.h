#pragma once

#include "Core/Files/TextFile.h"

namespace outcrop::progressive
{

/// The lines of a file that have words before any #, one after the other.
class WordLines
{
public:
  explicit WordLines(const std::string& path)
    : lines_(path)
  {
  }

  /// False at the end.
  bool next();
  /// Whether no line with words follows.
  bool isLast() const;
  double shareRead() const;

  /// The comments passed so far go here.
  std::vector<std::string>* comments = nullptr;
  std::vector<std::string_view> words;

  /// These refuse a word that is not one. `what` names it for the message.
  double number(std::size_t word, const char* what) const;
  std::uint32_t wholeNumber(std::size_t word, const char* what) const;
  [[noreturn]] void refuse(const std::string& cause) const;

private:
  TextLines lines_;
  std::size_t next_ = 0;
};

} // namespace outcrop::progressive
