#pragma once

#include "Core/Files/InputFile.h"

#include <algorithm>
#include <array>
#include <cstring>
#include <optional>
#include <vector>

namespace outcrop::farvox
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
  };
  struct Property
  {
    std::string name;
    Number type;
    /// Only for a list.
    std::optional<Number> lengthType;

    bool isListOfCorners() const
    {
      return lengthType && (name == "vertex_indices" || name == "vertex_index");
    }
  };
  /// The places of three properties among an element's, if it has them all.
  using Triple = std::optional<std::array<std::size_t, 3>>;
  struct Element
  {
    std::string name;
    std::uint64_t count;
    std::vector<Property> properties;

    Triple positions() const;
    Triple normals() const;
    Triple colors() const;
  };

  bool isText = false;
  bool isBigEndian = false;
  std::vector<Element> elements;
  /// Its own length.
  std::uint64_t bytes = 0;
};

/// Throws an Error with the line if the file does not start with one.
PlyHeader readPlyHeader(const InputFile& file);

} // namespace outcrop::farvox
