#include "Core/Formats/Pmesh/WordLines.h"

#include "Core/Common/Text.h"

#include <algorithm>
#include <cmath>

namespace outcrop::progressive
{

bool WordLines::next()
{
  words.clear();
  while (words.empty() && next_ < lines_.size())
  {
    std::string_view line = lines_[next_++];
    const std::size_t hash = line.find('#');
    if (hash != std::string_view::npos && comments)
    {
      comments->emplace_back(trimmed(line.substr(hash + 1)));
    }
    for (line = trimmed(line.substr(0, hash)); !line.empty();)
    {
      const std::string_view word = words.emplace_back(line.substr(0, line.find_first_of(" \t")));
      line = trimmed(line.substr(word.size()));
    }
  }
  return !words.empty();
}

bool WordLines::isLast() const
{
  for (std::size_t index = next_; index < lines_.size(); ++index)
  {
    if (!trimmed(lines_[index].substr(0, lines_[index].find('#'))).empty())
    {
      return false;
    }
  }
  return true;
}

double WordLines::shareRead() const
{
  return static_cast<double>(next_) / static_cast<double>(lines_.size());
}

double WordLines::number(std::size_t word, const char* what) const
{
  std::string digits(words[word]);
  // Blanks part the numbers, so a comma within one can only be a decimal mark.
  std::replace(digits.begin(), digits.end(), ',', '.');
  const std::optional<double> value = parseNumber(digits);
  if (!value || !std::isfinite(*value))
  {
    refuse(text(quote(words[word]), " is no ", what, "."));
  }
  return *value;
}

std::uint32_t WordLines::wholeNumber(std::size_t word, const char* what) const
{
  const std::optional<double> value = parseNumber(words[word]);
  if (!value || !(*value >= 0 && *value < 1 << 30) || *value != std::floor(*value))
  {
    refuse(text(quote(words[word]), " is no ", what, "."));
  }
  return static_cast<std::uint32_t>(*value);
}

void WordLines::refuse(const std::string& cause) const
{
  lines_.refuse(std::max<std::size_t>(next_, 1) - 1, cause);
}

} // namespace outcrop::progressive
