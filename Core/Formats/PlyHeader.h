#pragma once

#include "Core/Formats/InputFile.h"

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
