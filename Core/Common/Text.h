#pragma once

#include <locale>
#include <sstream>
#include <string>
#include <string_view>

namespace outcrop
{

/// Its arguments printed one after the other, whatever the locale; for messages.
template <typename... Parts>
std::string text(const Parts&... parts)
{
  std::ostringstream stream;
  stream.imbue(std::locale::classic());
  (stream << ... << parts);
  return stream.str();
}

/// A whole number with its thousands apart: "906,752".
template <typename Integer>
std::string grouped(Integer number)
{
  std::string digits = std::to_string(number);
  const std::size_t sign = digits.front() == '-' ? 1 : 0;
  for (std::size_t end = digits.size(); end > 3 + sign; end -= 3)
  {
    digits.insert(end - 3, 1, ',');
  }
  return digits;
}

/// With a to z in capitals, whatever the locale; for comparing keywords and file names.
inline std::string upperCase(std::string letters)
{
  for (char& letter : letters)
  {
    letter = std::toupper(letter, std::locale::classic());
  }
  return letters;
}

inline void replaceAll(std::string& words, std::string_view from, std::string_view to)
{
  if (words.find(from) == std::string::npos)
  {
    return;
  }
  std::string result;
  for (std::size_t at = 0; at < words.size();)
  {
    const bool isHere = words.compare(at, from.size(), from) == 0;
    result += isHere ? to : std::string_view(&words[at], 1);
    at += isHere ? from.size() : 1;
  }
  words = std::move(result);
}

} // namespace outcrop
