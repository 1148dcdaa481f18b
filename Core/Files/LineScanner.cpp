#include "Core/Files/LineScanner.h"

#include "Core/Common/Error.h"
#include "Core/Common/Text.h"

#include <cmath>
#include <utility>

namespace outcrop
{

LineScanner::LineScanner(const std::string& path, Dialect dialect)
  : source_(path)
  , cursor_(source_)
  , dialect_(dialect)
{
  if (dialect == Dialect::Numbers)
  {
    source_.requireText();
  }
}

void LineScanner::cutComment()
{
  if (const std::size_t hash = line_.find('#'); hash != std::string::npos)
  {
    if (comments_)
    {
      comments_->emplace_back(trimmed(std::string_view(line_).substr(hash + 1)));
    }
    line_.resize(hash);
  }
}

void LineScanner::appendLine()
{
  ++lineNumber_;
  while (!cursor_.atEnd() && !isLineEnd(cursor_.peek()))
  {
    line_ += cursor_.takeWhile([](char letter) { return !isLineEnd(letter); });
    if (line_.size() > 1 << 24)
    {
      refuse("the line has no end. Is this a text file?");
    }
  }
  cursor_.skip(cursor_.isAt("\r\n") ? 2 : 1);
}

bool LineScanner::next()
{
  words_.clear();
  while (words_.empty() && !cursor_.atEnd())
  {
    line_.clear();
    appendLine();
    // A comment may end in the name of a folder.
    while (!line_.empty() && line_.back() == '\\' && line_.find('#') == std::string::npos)
    {
      line_.back() = ' ';
      appendLine();
    }
    if (dialect_ == Dialect::Numbers)
    {
      makePlain(line_);
      cutComment();
    }
    const auto end = line_.cend();
    for (auto at = line_.cbegin(); (at = std::find_if_not(at, end, isBlank)) != end;)
    {
      const auto first = std::exchange(at, std::find_if(at, end, isBlank));
      words_.emplace_back(&*first, at - first);
    }
  }
  return !words_.empty();
}

std::string_view LineScanner::rest() const
{
  const char* end = words_.back().data() + words_.back().size();
  const char* first = words_.size() > 1 ? words_[1].data() : end;
  return { first, static_cast<std::size_t>(end - first) };
}

void LineScanner::dropLetters(std::size_t count)
{
  words_[0].remove_prefix(count);
  words_.erase(words_.begin(), words_.begin() + (words_[0].empty() ? 1 : 0));
}

std::optional<double> LineScanner::valueOf(std::size_t word) const
{
  if (word >= words_.size())
  {
    refuse("a number is missing. Is the file cut short?");
  }
  const std::optional<double> value = parseNumber(words_[word]);
  return value ? value : parseTypedNumber(words_[word], ',');
}

double LineScanner::number(std::size_t word) const
{
  const std::optional<double> value = valueOf(word);
  if (!value)
  {
    refuse(quote(words_[word]) + " is not a number.");
  }
  return *value;
}

double LineScanner::finiteNumber(std::size_t word, const char* what) const
{
  const std::optional<double> value = valueOf(word);
  if (!value || !std::isfinite(*value))
  {
    refuse(text(quote(words_[word]), " is no ", what, "."));
  }
  return *value;
}

std::uint32_t LineScanner::wholeNumber(std::size_t word, const char* what) const
{
  // In a count, a comma would group the thousands.
  const double value = finiteNumber(word, what);
  if (value < 0 || value >= 1 << 30 || value != std::floor(value) ||
    words_[word].find(',') != std::string_view::npos)
  {
    refuse(text(quote(words_[word]), " is no ", what, "."));
  }
  return static_cast<std::uint32_t>(value);
}

std::string LineScanner::place(std::uint64_t line) const
{
  return text(source_.path(), ':', line > 0 ? line : lineNumber_, ": ");
}

void LineScanner::refuse(const std::string& cause, std::uint64_t line) const
{
  throw Error(place(line) + cause);
}

} // namespace outcrop
