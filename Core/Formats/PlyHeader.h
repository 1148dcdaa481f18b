#pragma once

#include "Core/Formats/InputFile.h"

#include <algorithm>
#include <array>
#include <cstring>
#include <optional>
#include <vector>

namespace outcrop
{

struct PlyHeader
{
  struct Number
  {
    int bytes;
    bool isSigned;
    bool isFloat;

    double read(const char* start, bool isBig) const
    {
      const auto as = [&](auto value)
      {
        std::array<char, sizeof(value)> copy{};
        std::memcpy(copy.data(), start, copy.size());
        if (isBig)
        {
          std::reverse(copy.begin(), copy.end());
        }
        std::memcpy(&value, copy.data(), copy.size());
        return static_cast<double>(value);
      };
      switch (bytes)
      {
        case 1:
          return isSigned ? as(std::int8_t()) : as(std::uint8_t());
        case 2:
          return isSigned ? as(std::int16_t()) : as(std::uint16_t());
        case 4:
          return isFloat ? as(0.0F) : (isSigned ? as(std::int32_t()) : as(0U));
        default:
          return as(0.0);
      }
    }

    /// Of a colour, from 0 to 255.
    std::uint8_t level(double value) const
    {
      const double scaled = value * (isFloat ? 255 : (bytes == 2 ? 1.0 / 257 : 1));
      return scaled > 0 ? static_cast<std::uint8_t>(std::min(scaled + 0.5, 255.0)) : 0;
    }
  };
  struct Property
  {
    std::string name;
    Number type;
    /// Only for a list.
    std::optional<Number> lengthType;
  };
  struct Element
  {
    std::string name;
    std::uint64_t count;
    std::vector<Property> properties;
  };

  bool isText = false;
  bool isBigEndian = false;
  std::vector<Element> elements;
  /// Its own length.
  std::uint64_t bytes = 0;
};

/// Throws an Error with the line if the file does not start with one.
PlyHeader readPlyHeader(const InputFile& file);

} // namespace outcrop
