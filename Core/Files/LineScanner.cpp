#include "Core/Files/LineScanner.h"

#include "Core/Common/Error.h"
#include "Core/Common/Text.h"

#include <utility>

namespace outcrop
{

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

double LineScanner::number(std::size_t word) const
{
  if (word >= words_.size())
  {
    refuse("a number is missing. Is the file cut short?");
  }
  std::optional<double> value = parseNumber(words_[word]);
  value = value ? value : parseTypedNumber(words_[word], ',');
  if (!value)
  {
    refuse(quote(words_[word]) + " is not a number.");
  }
  return *value;
}

void LineScanner::refuse(const std::string& cause, std::uint64_t line) const
{
  throw Error(text(source_.path(), ':', line > 0 ? line : lineNumber_, ": ", cause));
}

} // namespace outcrop
