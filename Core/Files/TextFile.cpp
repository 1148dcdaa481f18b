#include "Core/Files/TextFile.h"

#include "Core/Common/Buffer.h"
#include "Core/Common/Error.h"
#include "Core/Common/Text.h"

#include <algorithm>
#include <array>
#include <charconv>
#include <cmath>
#include <cstring>

namespace outcrop
{
namespace
{

using namespace std::string_view_literals;

void appendUtf8(std::string& bytes, char32_t code)
{
  if (code < 0x80)
  {
    bytes += static_cast<char>(code);
    return;
  }
  code = code > 0x10FFFF || (code >= 0xD800 && code < 0xE000) ? 0xFFFD : code;
  const int following = code < 0x800 ? 1 : (code < 0x10000 ? 2 : 3);
  bytes += static_cast<char>(0xFF80 >> following | code >> 6 * following);
  for (int index = following - 1; index >= 0; --index)
  {
    bytes += static_cast<char>(0x80 | (code >> 6 * index & 0x3F));
  }
}

struct Encoding
{
  std::size_t markBytes = 0;
  std::size_t unitBytes = 1;
  bool isBigEndian = false;
};

Encoding encodingOf(std::string_view start)
{
  constexpr std::array<std::pair<std::string_view, Encoding>, 5> marks{ {
    { "\xFF\xFE\0\0"sv, { 4, 4, false } },
    { "\0\0\xFE\xFF"sv, { 4, 4, true } },
    { "\xFF\xFE"sv, { 2, 2, false } },
    { "\xFE\xFF"sv, { 2, 2, true } },
    { "\xEF\xBB\xBF"sv, { 3, 1, false } },
  } };
  for (const auto& [mark, encoding] : marks)
  {
    if (start.substr(0, mark.size()) == mark)
    {
      return encoding;
    }
  }
  // Without a mark, UTF-16 shows in the zero that comes with each Latin letter.
  std::array<std::size_t, 2> zeros{};
  for (std::size_t index = 0; index < start.size(); ++index)
  {
    zeros[index % 2] += start[index] == 0 ? 1 : 0;
  }
  const bool isWide = std::min(zeros[0], zeros[1]) == 0 && 4 * (zeros[0] + zeros[1]) > start.size();
  return { 0, isWide ? 2U : 1U, zeros[0] > 0 };
}

std::string narrow(const InputFile& file, const Encoding& encoding)
{
  requireMemory(file.size(), file.path() + ": its text");
  std::string result;
  result.reserve(file.size() / encoding.unitBytes);
  std::string block;
  char32_t high = 0;
  for (std::uint64_t offset = encoding.markBytes; offset < file.size(); offset += block.size())
  {
    block.resize(std::min<std::uint64_t>(1 << 20, file.size() - offset));
    file.read(offset, block.size(), block.data());
    for (std::size_t at = 0; at + encoding.unitBytes <= block.size(); at += encoding.unitBytes)
    {
      char32_t code = 0;
      for (std::size_t byte = 0; byte < encoding.unitBytes; ++byte)
      {
        const std::size_t index = encoding.isBigEndian ? byte : encoding.unitBytes - 1 - byte;
        code = code << 8 | static_cast<unsigned char>(block[at + index]);
      }
      if (code >> 10 != 0xD800 >> 10)
      {
        const bool isPair = high != 0 && code >> 10 == 0xDC00 >> 10;
        appendUtf8(result, isPair ? 0x10000 + ((high & 0x3FF) << 10 | (code & 0x3FF)) : code);
      }
      high = code >> 10 == 0xD800 >> 10 ? code : 0;
    }
  }
  return result;
}

/// The bytes of the letter that starts a text, if it is UTF-8 in its strict form; otherwise 0.
std::size_t utf8Length(std::string_view bytes)
{
  const auto lead = static_cast<unsigned char>(bytes[0]);
  const std::size_t length = lead < 0xE0 ? 2 : (lead < 0xF0 ? 3 : 4);
  if (lead < 0xC2 || lead > 0xF4 || bytes.size() < length)
  {
    return lead < 0x80 ? 1 : 0;
  }
  char32_t code = lead & 0xFFU >> (length + 1);
  for (const unsigned char byte : bytes.substr(1, length - 1))
  {
    code = byte >> 6 == 2 && code != 0xFFFFFFFF ? code << 6 | (byte & 0x3F) : 0xFFFFFFFF;
  }
  constexpr std::array<char32_t, 3> least{ 0x80, 0x800, 0x10000 };
  const bool isSurrogate = code >= 0xD800 && code < 0xE000;
  return code >= least[length - 2] && code <= 0x10FFFF && !isSurrogate ? length : 0;
}

bool isDigit(char letter)
{
  return letter >= '0' && letter <= '9';
}

} // namespace

TextSource::TextSource(std::string path)
  : file_(std::move(path))
{
  const Encoding encoding = encodingOf(read(0, 256));
  start_ = encoding.markBytes;
  isWide_ = encoding.unitBytes > 1;
  if (isWide_)
  {
    narrowed_ = narrow(file_, encoding);
  }
}

void TextSource::read(std::uint64_t offset, std::size_t bytes, char* destination) const
{
  if (isWide_)
  {
    narrowed_.copy(destination, bytes, offset);
  }
  else
  {
    file_.read(start_ + offset, bytes, destination);
  }
}

std::string TextSource::read(std::uint64_t offset, std::size_t bytes) const
{
  std::string part(std::min<std::uint64_t>(bytes, size() - offset), ' ');
  read(offset, part.size(), part.data());
  return part;
}

void TextSource::requireText() const
{
  constexpr std::size_t block = 4096;
  if (read(0, block).find('\0') != std::string::npos)
  {
    throw Error(path() + ": this is not a text file.");
  }
  for (std::uint64_t offset = 0; offset < size(); offset += block)
  {
    std::string part = read(offset, block);
    makePlain(part);
    if (!trimmed(part, " \t\r\n").empty())
    {
      return;
    }
  }
  throw Error(path() + ": the file is empty.");
}

std::string TextSource::place(std::uint64_t offset) const
{
  std::uint64_t feeds = 0;
  std::uint64_t returns = 0;
  for (std::uint64_t at = 0; at < std::min(offset, size()); at += 1 << 20)
  {
    const std::string part = read(at, std::min<std::uint64_t>(1 << 20, offset - at));
    feeds += std::count(part.begin(), part.end(), '\n');
    returns += feeds == 0 ? std::count(part.begin(), part.end(), '\r') : 0;
  }
  return text(path(), ':', (feeds > 0 ? feeds : returns) + 1, ": ");
}

std::string asUtf8(std::string_view bytes)
{
  // Windows has letters and signs where Latin-1 has control characters.
  constexpr std::u16string_view windows = u"€ ‚ƒ„…†‡ˆ‰Š‹Œ Ž  ‘’“”•–—˜™š›œ žŸ";
  std::string result;
  std::size_t copied = 0;
  for (std::size_t at = 0; at < bytes.size();)
  {
    const auto byte = static_cast<unsigned char>(bytes[at]);
    const std::size_t length = byte < 0x80 ? 1 : utf8Length(bytes.substr(at));
    if (length == 0)
    {
      result += bytes.substr(copied, at - copied);
      appendUtf8(result, byte >> 5 == 4 ? windows[byte - 0x80] : byte);
      copied = at + 1;
    }
    at += std::max<std::size_t>(length, 1);
  }
  result += bytes.substr(copied);
  return result;
}

void makePlain(std::string& words)
{
  const auto isPlain = [](unsigned char letter) { return letter < 0x80 && letter != 0x1A; };
  if (std::all_of(words.begin(), words.end(), isPlain))
  {
    return;
  }
  words = asUtf8(words);
  // Spaces that do not break, a mark left by joining two files, DOS's end of file, a true minus.
  for (const char* blank : { "\u00A0", "\u202F", "\uFEFF", "\x1A" })
  {
    replaceAll(words, blank, " ");
  }
  replaceAll(words, "\u2212", "-");
}

TextLines::TextLines(const std::string& path)
  : path_(path)
{
  const TextSource source(path);
  source.requireText();
  requireMemory(16 * source.size(), path + ": its table");
  text_ = source.read(0, source.size());
  makePlain(text_);
  for (std::size_t start = 0; start < text_.size();)
  {
    const std::size_t end = std::min(text_.find_first_of("\r\n", start), text_.size());
    lines_.push_back(trimmed(std::string_view(text_).substr(start, end - start), " "));
    start = end + (text_.compare(end, 2, "\r\n") == 0 ? 2 : 1);
  }
}

std::string_view TextLines::indented(std::size_t index) const
{
  const auto start = static_cast<std::size_t>(lines_[index].data() - text_.data());
  const std::size_t first = start == 0 ? 0 : text_.find_last_not_of(' ', start - 1) + 1;
  return std::string_view(text_).substr(first, start - first + lines_[index].size());
}

std::string TextLines::place(std::size_t index) const
{
  return text(path_, ':', std::min(index + 1, lines_.size()), ": ");
}

void TextLines::refuse(std::size_t index, const std::string& cause) const
{
  throw Error(place(index) + cause);
}

std::string_view trimmed(std::string_view words, std::string_view blanks)
{
  words.remove_prefix(std::min(words.size(), words.find_first_not_of(blanks)));
  return words.substr(0, words.find_last_not_of(blanks) + 1);
}

std::string quote(std::string_view words)
{
  std::size_t end = 60;
  while (end < std::min<std::size_t>(words.size(), 63) && (words[end] & 0xC0) == 0x80)
  {
    ++end;
  }
  std::string shown = asUtf8(words.substr(0, end));
  std::replace_if(
    shown.begin(), shown.end(), [](unsigned char letter) { return letter < ' '; }, ' ');
  return '"' + shown + (words.size() > end ? "...\"" : "\"");
}

std::vector<std::string> splitFields(std::string_view line, char separator)
{
  const std::string_view ends = separator == ' ' ? " \t" : std::string_view(&separator, 1);
  const std::string_view blanks = separator == '\t' ? " " : " \t";
  std::vector<std::string> fields;
  for (std::size_t at = 0; at <= line.size(); ++at)
  {
    at = std::min(line.find_first_not_of(blanks, at), line.size());
    if (separator == ' ' && at == line.size())
    {
      break;
    }
    std::string& field = fields.emplace_back();
    // Within quotes, two stand for one.
    while (at < line.size() && line[at] == '"')
    {
      const std::size_t close = std::min(line.find('"', at + 1), line.size());
      field += line.substr(at + 1, close - at - 1);
      at = std::min(close + 1, line.size());
      field += line.substr(at, 1) == "\"" ? "\"" : "";
    }
    const std::size_t end = std::min(line.find_first_of(ends, at), line.size());
    field += line.substr(at, end - at);
    field = std::string(trimmed(field));
    at = end;
  }
  return fields;
}

std::optional<double> parseNumber(std::string_view word)
{
  word.remove_prefix(word.size() > 1 && word[0] == '+' && word[1] != '-' ? 1 : 0);
  const char* end = word.data() + word.size();
  double value = 0;
  const auto [stop, failure] = std::from_chars(word.data(), end, value);
  if (failure != std::errc())
  {
    return std::nullopt;
  }
  if (stop == end)
  {
    return value;
  }
  const std::string_view head = word.substr(0, stop - word.data());
  const bool hasLetter = *stop == 'D' || *stop == 'd';
  // The letter is left out only to make room for a third digit.
  const bool isBare =
    (*stop == '-' || *stop == '+') && end - stop == 4 && head.find('.') != std::string_view::npos;
  if (!(hasLetter || isBare) || head.find_first_of("EeNn") != std::string_view::npos)
  {
    return std::nullopt;
  }
  return parseNumber(std::string(head) + 'E' + std::string(stop + (hasLetter ? 1 : 0), end));
}

std::optional<double> parseWithEitherMark(std::string_view word)
{
  std::string plain(word);
  std::replace(plain.begin(), plain.end(), ',', '.');
  return parseNumber(plain);
}

std::optional<double> parseTypedNumber(std::string_view word, char decimalMark)
{
  std::string plain;
  bool isWholePart = true;
  for (std::size_t at = 0; at < word.size(); ++at)
  {
    if (word[at] == decimalMark || std::strchr(".,' ", word[at]) == nullptr)
    {
      isWholePart = isWholePart && word[at] != decimalMark;
      plain += word[at] == decimalMark ? '.' : word[at];
      continue;
    }
    const std::string_view rest = word.substr(at + 1);
    if (!isWholePart || at == 0 || !isDigit(word[at - 1]) ||
      std::find_if_not(rest.begin(), rest.end(), isDigit) - rest.begin() != 3)
    {
      return std::nullopt;
    }
  }
  return parseNumber(plain);
}

} // namespace outcrop
