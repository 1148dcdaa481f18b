#pragma once

#include "Core/Files/TextFile.h"

#include <algorithm>

namespace outcrop
{

/// Spaces, line ends and all other control characters.
inline bool isBlank(char letter)
{
  return static_cast<unsigned char>(letter) <= ' ';
}

inline bool isLineEnd(char letter)
{
  return letter == '\n' || letter == '\r';
}

/// Walks through a text of any size. The views that it gives hold until its next call.
class TextCursor
{
public:
  explicit TextCursor(const TextSource& source, std::uint64_t offset = 0)
    : source_(source)
    , offset_(offset)
  {
  }

  std::uint64_t offset() const { return offset_; }
  std::uint64_t bytesLeft() const { return source_.size() - offset_; }
  bool atEnd() const { return bytesLeft() == 0; }
  void seek(std::uint64_t offset) { offset_ = std::min(offset, source_.size()); }
  void skip(std::uint64_t bytes) { offset_ += std::min(bytes, bytesLeft()); }

  /// At least this many bytes, or all that are left.
  std::string_view ahead(std::size_t bytes)
  {
    if (offset_ < start_ ||
      offset_ + std::min<std::uint64_t>(bytes, bytesLeft()) > start_ + window_.size())
    {
      start_ = offset_;
      window_.resize(std::min<std::uint64_t>(std::max<std::size_t>(bytes, 1 << 15), bytesLeft()));
      source_.read(start_, window_.size(), window_.data());
    }
    return std::string_view(window_).substr(offset_ - start_);
  }

  /// 0 at the end.
  char peek() { return atEnd() ? '\0' : ahead(1).front(); }
  bool isAt(std::string_view letters)
  {
    return ahead(letters.size()).substr(0, letters.size()) == letters;
  }

  template <typename Test>
  void skipWhile(const Test& test)
  {
    for (bool isOn = true; isOn && !atEnd();)
    {
      const std::string_view letters = ahead(1);
      const auto stop = std::find_if_not(letters.begin(), letters.end(), test);
      offset_ += stop - letters.begin();
      isOn = stop == letters.end();
    }
  }

  /// No more than a few thousand letters.
  template <typename Test>
  std::string_view takeWhile(const Test& test)
  {
    constexpr std::size_t longest = 4096;
    std::string_view letters = ahead(longest).substr(0, longest);
    letters =
      letters.substr(0, std::find_if_not(letters.begin(), letters.end(), test) - letters.begin());
    offset_ += letters.size();
    return letters;
  }

  void skipBlanks()
  {
    skipWhile([](char letter) { return isBlank(letter); });
  }
  /// Up to the line's end.
  void skipLine()
  {
    skipWhile([](char letter) { return !isLineEnd(letter); });
  }
  /// After any blanks, up to the next.
  std::string_view takeWord()
  {
    skipBlanks();
    return takeWhile([](char letter) { return !isBlank(letter); });
  }

  /// At a quote: what stands before its twin. Nothing if the line has none.
  std::optional<std::string> takeQuoted()
  {
    const char mark = peek();
    skip(1);
    std::string words(
      takeWhile([mark](char letter) { return letter != mark && !isLineEnd(letter); }));
    if (peek() != mark)
    {
      return std::nullopt;
    }
    skip(1);
    return words;
  }

private:
  const TextSource& source_;
  std::uint64_t offset_;
  std::uint64_t start_ = 0;
  std::string window_;
};

} // namespace outcrop
