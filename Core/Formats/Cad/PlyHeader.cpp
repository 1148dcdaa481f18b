#include "Core/Formats/Cad/PlyHeader.h"

#include "Core/Common/Error.h"
#include "Core/Common/Text.h"

#include <algorithm>
#include <charconv>
#include <map>

namespace outcrop::farvox
{
namespace
{

std::optional<PlyHeader::Number> plyNumber(const std::string& name)
{
  static const std::map<std::string, PlyHeader::Number> types{ { "char", { 1, true, false } },
    { "int8", { 1, true, false } }, { "uchar", { 1, false, false } },
    { "uint8", { 1, false, false } }, { "short", { 2, true, false } },
    { "int16", { 2, true, false } }, { "ushort", { 2, false, false } },
    { "uint16", { 2, false, false } }, { "int", { 4, true, false } },
    { "int32", { 4, true, false } }, { "uint", { 4, false, false } },
    { "uint32", { 4, false, false } }, { "float", { 4, true, true } },
    { "float32", { 4, true, true } }, { "double", { 8, true, true } },
    { "float64", { 8, true, true } } };
  const auto found = types.find(name);
  return found == types.end() ? std::nullopt : std::optional(found->second);
}

/// Returns what is wrong with the line, if anything.
const char* readPlyLine(const std::string& keyword, std::istream& words, PlyHeader& header)
{
  std::string first;
  std::string second;
  words >> first >> second;
  if (std::any_of(keyword.begin(), keyword.end(), [](char of) { return of < '!' || of > '~'; }))
  {
    return "the keyword has letters that are not plain ASCII";
  }
  if (keyword == "format")
  {
    header.isText = first == "ascii";
    header.isBigEndian = first == "binary_big_endian";
    const bool isKnown = header.isText || header.isBigEndian || first == "binary_little_endian";
    return isKnown ? nullptr : "the format is unknown";
  }
  if (keyword == "element")
  {
    std::uint32_t count = 0;
    const char* end = second.data() + second.size();
    const std::from_chars_result result = std::from_chars(second.data(), end, count);
    header.elements.push_back({ first, count, {} });
    return result.ec == std::errc() && result.ptr == end ? nullptr : "the count is not a count";
  }
  if (keyword == "property")
  {
    std::optional<PlyHeader::Number> lengthType;
    const bool isList = first == "list";
    if (isList)
    {
      lengthType = plyNumber(second);
      words >> first >> second;
    }
    const std::optional<PlyHeader::Number> type = plyNumber(first);
    if (!type || (isList && !lengthType) || header.elements.empty())
    {
      return "the property has no known type, or no element";
    }
    header.elements.back().properties.push_back({ second, *type, lengthType });
  }
  return nullptr;
}

PlyHeader::Triple plyTriple(const PlyHeader::Element& element, std::array<const char*, 3> names)
{
  std::array<std::size_t, 3> places{};
  for (int axis = 0; axis < 3; ++axis)
  {
    const auto found = std::find_if(element.properties.begin(), element.properties.end(),
      [&](const PlyHeader::Property& property) { return property.name == names[axis]; });
    if (found == element.properties.end())
    {
      return std::nullopt;
    }
    places[axis] = found - element.properties.begin();
  }
  return places;
}

} // namespace

PlyHeader::Triple PlyHeader::Element::positions() const
{
  return plyTriple(*this, { "x", "y", "z" });
}

PlyHeader::Triple PlyHeader::Element::normals() const
{
  return plyTriple(*this, { "nx", "ny", "nz" });
}

PlyHeader::Triple PlyHeader::Element::colors() const
{
  const Triple plain = plyTriple(*this, { "red", "green", "blue" });
  return plain ? plain : plyTriple(*this, { "diffuse_red", "diffuse_green", "diffuse_blue" });
}

PlyHeader readPlyHeader(const InputFile& file)
{
  std::string start(std::min<std::uint64_t>(file.size(), 1 << 18), ' ');
  file.read(0, start.size(), start.data());
  if (upperCase(start.substr(0, 3)) != "PLY")
  {
    throw Error(file.path() + ": is not a PLY file: it does not start with \"ply\".");
  }
  const char lineEnd = start[3] == '\r' && start.compare(3, 2, "\r\n") != 0 ? '\r' : '\n';
  PlyHeader header;
  for (int line = 1;; ++line)
  {
    const std::size_t end = start.find(lineEnd, header.bytes);
    if (end == std::string::npos)
    {
      throw Error(
        text(file.path(), ':', line, ": the header has no end_header. Is the file cut short?"));
    }
    std::istringstream words(start.substr(header.bytes, end - header.bytes));
    header.bytes = end + 1;
    std::string keyword;
    words >> keyword;
    if (keyword == "end_header")
    {
      return header;
    }
    if (const char* fault = readPlyLine(keyword, words, header))
    {
      throw Error(text(file.path(), ':', line, ": ", fault, "."));
    }
  }
}

} // namespace outcrop::farvox
