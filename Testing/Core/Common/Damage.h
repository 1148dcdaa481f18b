#pragma once

#include "Core/Common/Error.h"

#include <gtest/gtest.h>

#include <cstdlib>
#include <functional>
#include <random>
#include <string>

namespace outcrop::testing
{

/// Cuts, changes, repeats and inserts bytes, a few times over.
inline std::string damaged(std::string bytes, std::mt19937& random)
{
  static const std::vector<std::string> words{ "-1", "0", "99999999999", "1e308", "nan", "*", "/",
    "'", "\"", "\n", " ", ",", ";", "--", "2000000000*1", "1*", std::string(4, '\0'),
    "\xFF\xFF\xFF\xFF", "\x7F\xFF\xFF\xFF" };
  for (unsigned round = random() % 3; round < 3 && !bytes.empty(); ++round)
  {
    const std::size_t at = random() % bytes.size();
    const std::string& word = words[random() % words.size()];
    switch (random() % 7)
    {
      case 0:
        bytes.resize(at);
        break;
      case 1:
        bytes.erase(at, random() % 12);
        break;
      case 2:
        bytes.insert(at, bytes.substr(random() % bytes.size(), random() % 40));
        break;
      case 3:
        bytes.insert(at, word);
        break;
      case 4:
        bytes.replace(at / 4 * 4, word.size(), word);
        break;
      case 5:
        bytes[at] = static_cast<char>('0' + random() % 10);
        break;
      default:
        bytes[at] = static_cast<char>(random());
    }
  }
  return bytes;
}

/// `read` must take the bytes as they are. Damaged, it must take them or throw an Error that names
/// `file`. OUTCROP_FUZZ_ROUNDS asks for a longer run.
inline void expectSafeWhenDamaged(const std::string& bytes, const std::string& file,
  const std::function<void(const std::string&)>& read)
{
  read(bytes);
  const char* asked = std::getenv("OUTCROP_FUZZ_ROUNDS");
  std::mt19937 random(7);
  int refused = 0;
  for (int round = 0; round < (asked ? std::stoi(asked) : 300); ++round)
  {
    try
    {
      read(damaged(bytes, random));
    }
    catch (const Error& error)
    {
      ++refused;
      ASSERT_NE(std::string(error.what()).find(file), std::string::npos) << error.what();
    }
  }
  EXPECT_GT(refused, 0);
}

} // namespace outcrop::testing
