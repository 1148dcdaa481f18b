#include "Core/Formats/Deck/DeckText.h"

#include "Core/Common/Error.h"
#include "Core/Common/Text.h"

#include <cmath>

namespace outcrop::reservoir::deck
{
namespace
{

bool isLatinLetter(char letter)
{
  return (letter | 0x20) >= 'a' && (letter | 0x20) <= 'z';
}

/// A property may be called 3D_TREND, or by a word in any alphabet.
bool startsName(TextCursor& cursor)
{
  const std::string_view line = cursor.ahead(32).substr(0, 32);
  const std::size_t digits = std::min(line.find_first_not_of("0123456789"), line.size());
  const char next = digits < line.size() ? line[digits] : ' ';
  if (!isLatinLetter(next) && next != '_' && next != '%' && static_cast<unsigned char>(next) < 0x80)
  {
    return false;
  }
  return digits == 0 || !parseNumber(line.substr(0, line.find_first_of(" \t\r\n,/")));
}

/// Without its comment and the blanks around it.
std::string_view restOfLine(TextCursor& cursor)
{
  const std::string_view line = cursor.ahead(1024).substr(0, 1024);
  return trimmed(line.substr(0, std::min(line.find_first_of("\r\n"), line.find("--"))));
}

bool isQuoteMark(char letter)
{
  return letter == '\'' || letter == '"';
}

/// Or a phrase in quotes. Rules and remarks are not.
bool isOneWord(std::string_view line)
{
  if (line.size() < 2 || std::string_view("/#*-=").find(line[0]) != std::string_view::npos)
  {
    return false;
  }
  return isQuoteMark(line[0])
    ? line.find(line[0], 1) + 1 == line.size() && trimmed(line, "'\" ").size() > 1
    : line.find_first_of(" \t/,") == std::string_view::npos;
}

} // namespace

Items::Items(std::vector<std::string> words, Place place)
  : words_(std::move(words))
  , place_(std::move(place))
{
}

std::string Items::word(std::size_t index) const
{
  return index < words_.size() ? words_[index] : "";
}

double Items::number(std::size_t index, std::optional<double> fallback) const
{
  const std::string own = word(index);
  const std::optional<double> value = own.empty() ? fallback : parseNumber(own);
  if (!value)
  {
    throw Error(text(place_(), " has ", own.empty() ? "nothing" : quote(own), " as item ",
      index + 1, ", where a number should be."));
  }
  return *value;
}

int Items::integer(std::size_t index, std::optional<double> fallback) const
{
  const double value = number(index, fallback);
  if (value != std::floor(value) || std::abs(value) >= INT32_MAX)
  {
    throw Error(text(place_(), " has ", quote(word(index)), " as item ", index + 1,
      ", where a whole number below ", grouped(INT32_MAX), " should be."));
  }
  return static_cast<int>(value);
}

DeckText::DeckText(const std::string& path)
  : source_(std::make_shared<TextSource>(path))
  , cursor_(*source_)
{
  if (source_->read(0, 4096).find('\0') != std::string::npos)
  {
    throw Error(path + ": this is neither text nor a binary Eclipse or ROFF file.");
  }
}

DeckText::~DeckText()
{
  source_->letGo();
}

Place DeckText::placeOf(std::uint64_t offset) const
{
  return [source = source_, offset, keyword = keyword_] { return source->place(offset) + keyword; };
}

char DeckText::skipToItem()
{
  for (;;)
  {
    cursor_.skipWhile([](char letter) { return isBlank(letter) || letter == ','; });
    if (cursor_.isAt("--"))
    {
      cursor_.skipLine();
    }
    // Joining two files leaves a byte-order mark in the middle.
    else if (cursor_.isAt("\xEF\xBB\xBF"))
    {
      cursor_.skip(3);
    }
    else
    {
      return cursor_.peek();
    }
  }
}

std::string DeckText::nextKeyword(const Progress& progress, bool isDue)
{
  skipToItem();
  isDue = isDue && isOneWord(restOfLine(cursor_));
  for (std::size_t line = 0;
       !isDue && !isLatinLetter(skipToItem()) && !cursor_.atEnd() && !startsName(cursor_); ++line)
  {
    if (line % 65536 == 65535)
    {
      progress.report(static_cast<double>(cursor_.offset()) / static_cast<double>(source_->size()));
    }
    cursor_.skipLine();
  }
  keywordOffset_ = cursor_.offset();
  keyword_ = upperCase(takeItem(false));
  return keyword_;
}

bool DeckText::isInRecordOfWords()
{
  const std::string_view line = restOfLine(cursor_);
  if (line.empty())
  {
    const std::uint64_t start = cursor_.offset();
    const bool isLast = skipToItem() == '/';
    cursor_.seek(start);
    return isLast;
  }
  return line.back() == '/' &&
    (line.size() == 1 || isLatinLetter(line[0]) || isQuoteMark(line[0])) &&
    upperCase(std::string(line.substr(0, 3))) != "NAN";
}

void DeckText::skipRemark(bool mayBeWords)
{
  cursor_.skipWhile([](char letter) { return letter == ' ' || letter == '\t'; });
  const std::string_view line = restOfLine(cursor_);
  const bool startsData = !line.empty() &&
    (std::string_view("0123456789+-.*'\"/").find(line[0]) != std::string_view::npos ||
      (mayBeWords && line.back() == '/'));
  if (!startsData)
  {
    cursor_.skipLine();
  }
}

std::string DeckText::takeItem(bool paths)
{
  if (isQuoteMark(cursor_.peek()))
  {
    const std::optional<std::string> words = cursor_.takeQuoted();
    if (!words)
    {
      throw Error(here()() + " has a quote that is not closed. Is the file cut short?");
    }
    return asUtf8(trimmed(*words));
  }
  const std::uint64_t start = cursor_.offset();
  std::string_view word = cursor_.takeWhile([paths](char letter)
    { return !isBlank(letter) && (paths || (letter != '/' && letter != ',')); });
  word = word.substr(0, paths ? word.size() : word.find("--"));
  word.remove_suffix(word.size() > 1 && word.back() == '/' ? 1 : 0);
  cursor_.seek(start + word.size());
  return asUtf8(word);
}

Items DeckText::record(bool paths)
{
  // No keyword that is read as items has more, so the rest need not be kept.
  constexpr std::size_t mostItems = 64;
  std::vector<std::string> words;
  skipToItem();
  Place start = here();
  while (skipToItem() != '/' ||
    (paths && cursor_.bytesLeft() > 1 && !words.empty() && isLatinLetter(cursor_.ahead(2)[1])))
  {
    if (cursor_.atEnd())
    {
      refuseEnd();
    }
    const bool isQuoted = isQuoteMark(cursor_.peek());
    std::string word = takeItem(paths);
    std::size_t times = 1;
    if (const std::size_t star = word.find_first_not_of("0123456789");
        !isQuoted && star != std::string::npos && word[star] == '*')
    {
      times =
        static_cast<std::size_t>(std::min(parseNumber(word.substr(0, star)).value_or(1), 1e3));
      word = trimmed(word.substr(star + 1), "'\"");
    }
    words.resize(std::min(words.size() + times, mostItems), word);
  }
  cursor_.skipLine();
  return { std::move(words), std::move(start) };
}

void DeckText::forEachRecord(const std::function<void(const Items&)>& take, bool paths)
{
  for (Items items = record(paths); !items.empty(); items = record(paths))
  {
    take(items);
  }
}

std::string DeckText::fileName()
{
  skipToItem();
  if (cursor_.atEnd())
  {
    refuseEnd();
  }
  std::string name = takeItem(true);
  cursor_.skipLine();
  return name;
}

void DeckText::refuseEnd() const
{
  throw Error(place()() + " has no closing slash before the file ends. Is it cut short?");
}

} // namespace outcrop::reservoir::deck
