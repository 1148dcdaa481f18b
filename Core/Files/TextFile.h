#pragma once

#include "Core/Files/InputFile.h"

#include <optional>
#include <string>
#include <string_view>
#include <vector>

namespace outcrop
{

/// The bytes of a text file, however it was saved: without a byte-order mark, and as UTF-8 if it is
/// UTF-16 or UTF-32. Other files are read in place, so their size is no matter.
class TextSource
{
public:
  explicit TextSource(std::string path);

  const std::string& path() const { return file_.path(); }
  std::uint64_t size() const { return isWide_ ? narrowed_.size() : file_.size() - start_; }
  void read(std::uint64_t offset, std::size_t bytes, char* destination) const;
  std::string read(std::uint64_t offset, std::size_t bytes) const;
  void letGo() { file_.letGo(); }

  /// Throws an Error if the file is empty or is not text.
  void requireText() const;

  /// "FIELD.GRDECL:1204: ", to start a message with. It reads the file up to there.
  std::string place(std::uint64_t offset) const;

private:
  InputFile file_;
  std::uint64_t start_ = 0;
  bool isWide_ = false;
  std::string narrowed_;
};

/// Valid UTF-8 whatever it is given: the bytes that are not are read as Windows' Latin-1.
std::string asUtf8(std::string_view bytes);

/// Makes it UTF-8, with the plain space and minus for those of word processors.
void makePlain(std::string& words);

/// The lines of a text file that is small enough to be held whole, in UTF-8.
class TextLines
{
public:
  /// Throws an Error if the file is empty or is not text.
  explicit TextLines(const std::string& path);
  TextLines(const TextLines&) = delete;
  TextLines& operator=(const TextLines&) = delete;

  const std::string& path() const { return path_; }
  std::size_t size() const { return lines_.size(); }
  /// Without the spaces at its ends. Tabs stay, as they may stand for empty fields.
  std::string_view operator[](std::size_t index) const { return lines_[index]; }
  /// With the spaces at its start, so that it lines up with the others.
  std::string_view indented(std::size_t index) const;

  /// "OP_1.w:12: ", to start a message with.
  std::string place(std::size_t index) const;
  [[noreturn]] void refuse(std::size_t index, const std::string& cause) const;

private:
  std::string path_;
  std::string text_;
  std::vector<std::string_view> lines_;
};

std::string_view trimmed(std::string_view words, std::string_view blanks = " \t");

/// In quotes, cut short and without control characters, for a message.
std::string quote(std::string_view words);

/// The fields of a line, without their quotes. A space as the separator stands for any blanks.
std::vector<std::string> splitFields(std::string_view line, char separator);

/// A whole word as a number, also in Fortran's forms 1.0D-3 and 1.0-100.
std::optional<double> parseNumber(std::string_view word);

/// The same with a point or a comma as the decimal mark, for formats that never group thousands.
std::optional<double> parseWithEitherMark(std::string_view word);

/// A number as people and spreadsheets write it, with the given decimal mark. The other mark,
/// spaces and apostrophes may group the thousands.
std::optional<double> parseTypedNumber(std::string_view word, char decimalMark);

} // namespace outcrop
