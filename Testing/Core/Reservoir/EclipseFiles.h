// Writes binary Eclipse files for tests, with no code in common with the reader.

#pragma once

#include "Core/Common/Error.h"

#include <gtest/gtest.h>

#include <cstdint>
#include <cstdlib>
#include <cstring>
#include <filesystem>
#include <fstream>
#include <regex.h>
#include <string>
#include <vector>

namespace outcrop::testing
{

template <typename T>
std::string bigEndianBytes(T value)
{
  std::conditional_t<sizeof(T) == 4, std::uint32_t, std::uint64_t> bits = 0;
  std::memcpy(&bits, &value, sizeof bits);
  std::string bytes;
  for (int shift = 8 * sizeof bits - 8; shift >= 0; shift -= 8)
  {
    bytes += static_cast<char>(bits >> shift);
  }
  return bytes;
}

inline std::string blocks(const std::string& data, std::size_t blockBytes)
{
  std::string bytes;
  for (std::size_t start = 0; start < data.size(); start += blockBytes)
  {
    const std::string block = data.substr(start, blockBytes);
    const std::string length = bigEndianBytes(static_cast<std::int32_t>(block.size()));
    bytes.append(length).append(block).append(length);
  }
  return bytes;
}

inline std::string header(std::string name, std::int64_t count, const std::string& type)
{
  name.resize(8, ' ');
  return blocks(name + bigEndianBytes(static_cast<std::int32_t>(count)) + type, 16);
}

template <typename T>
std::string numbers(const std::string& name, const std::string& type, const std::vector<T>& values)
{
  std::string data;
  for (const T value : values)
  {
    data += bigEndianBytes(value);
  }
  return header(name, values.size(), type) + blocks(data, 1000 * sizeof(T));
}

inline std::string integers(const std::string& name, const std::vector<std::int32_t>& values)
{
  return numbers(name, "INTE", values);
}

inline std::string reals(const std::string& name, const std::vector<float>& values)
{
  return numbers(name, "REAL", values);
}

inline std::string doubles(const std::string& name, const std::vector<double>& values)
{
  return numbers(name, "DOUB", values);
}

inline std::string words(const std::string& name, const std::vector<std::string>& values)
{
  std::string data;
  for (std::string value : values)
  {
    value.resize(8, ' ');
    data += value;
  }
  return header(name, values.size(), "CHAR") + blocks(data, 105 * 8);
}

inline std::string mark(const std::string& name)
{
  return header(name, 0, "MESS");
}

/// Whether the message has a match for an extended regular expression.
inline ::testing::AssertionResult says(const std::string& message, const std::string& pattern)
{
  regex_t compiled;
  if (regcomp(&compiled, pattern.c_str(), REG_EXTENDED | REG_NOSUB) != 0)
  {
    return ::testing::AssertionFailure() << pattern << " is no regular expression";
  }
  const bool found = regexec(&compiled, message.c_str(), 0, nullptr, 0) == 0;
  regfree(&compiled);
  return ::testing::AssertionResult(found) << '"' << message << "\" against " << pattern;
}

/// The text of the Error that `work` throws; empty if it throws none.
template <typename Work>
std::string errorOf(const Work& work)
{
  try
  {
    work();
  }
  catch (const Error& error)
  {
    return error.what();
  }
  return "";
}

/// A test with an empty folder of its own.
class FileTest : public ::testing::Test
{
protected:
  void SetUp() override
  {
    std::string pattern = ::testing::TempDir() + "outcrop-XXXXXX";
    ASSERT_NE(mkdtemp(pattern.data()), nullptr);
    folder_ = pattern;
  }
  void TearDown() override { std::filesystem::remove_all(folder_); }

  std::string path(const std::string& name) const { return folder_ / name; }

  std::string write(const std::string& name, const std::string& bytes) const
  {
    std::filesystem::remove(path(name));
    std::ofstream(path(name), std::ios::binary) << bytes;
    return path(name);
  }

private:
  std::filesystem::path folder_;
};

} // namespace outcrop::testing
