#pragma once

#include <array>
#include <charconv>
#include <string>

namespace outcrop
{

/// Adds the shortest text that is read back as the same number, whatever the locale.
template <typename Number>
std::string& appendNumber(std::string& words, Number number)
{
  std::array<char, 32> letters{};
  char* const first = letters.data();
  char* const last = first + letters.size();
  if constexpr (std::is_floating_point_v<Number>)
  {
    // Not 1e+05, which a reader of whole numbers would refuse.
    if (const Number size = number < 0 ? -number : number; size >= 1 && size < 1e9)
    {
      return words.append(first, std::to_chars(first, last, number, std::chars_format::fixed).ptr);
    }
  }
  return words.append(first, std::to_chars(first, last, number).ptr);
}

} // namespace outcrop
