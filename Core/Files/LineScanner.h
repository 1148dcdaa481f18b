#pragma once

#include "Core/Files/TextCursor.h"

namespace outcrop
{

/// Goes through the lines of a text of any size, and splits each at its blanks.
class LineScanner
{
public:
  enum class Dialect
  {
    /// Every byte counts, as words may be the names of parts and files.
    Literal,
    /// Numbers, which a word processor may have saved, with comments after a #. A file that is
    /// empty, or is not text, is refused.
    Numbers
  };

  explicit LineScanner(const std::string& path, Dialect dialect = Dialect::Literal);

  /// Moves to the next line that has words. A backslash at its end carries it on. False at the end.
  bool next();
  /// Has the comments that next() passes added to a list, or with null dropped.
  void keepCommentsIn(std::vector<std::string>* comments) { comments_ = comments; }

  const std::vector<std::string_view>& words() const { return words_; }
  /// All after the first word.
  std::string_view rest() const;
  /// Takes letters off the first word, and the word itself if none is left.
  void dropLetters(std::size_t count);

  /// These throw an Error with the line if the word is none. Its decimal mark may be a comma.
  double number(std::size_t word) const;
  /// `what` names the word for the message.
  double finiteNumber(std::size_t word, const char* what) const;
  std::uint32_t wholeNumber(std::size_t word, const char* what) const;

  std::uint64_t lineNumber() const { return lineNumber_; }
  double shareDone() const
  {
    return static_cast<double>(cursor_.offset()) / static_cast<double>(source_.size() + 1);
  }
  /// At this line unless another is given: "TOP.zmap:12: ", to start a message with.
  std::string place(std::uint64_t line = 0) const;
  [[noreturn]] void refuse(const std::string& cause, std::uint64_t line = 0) const;

private:
  void appendLine();
  void cutComment();
  std::optional<double> valueOf(std::size_t word) const;

  TextSource source_;
  TextCursor cursor_;
  Dialect dialect_;
  std::vector<std::string>* comments_ = nullptr;
  std::string line_;
  std::vector<std::string_view> words_;
  std::uint64_t lineNumber_ = 0;
};

} // namespace outcrop
