#include "Core/Formats/Pmesh/PmeshLayout.h"

#include "Core/Files/Checksum.h"
#include "Core/Files/Compression.h"

namespace outcrop::progressive::pmesh
{

std::uint32_t checksumOf(std::string_view content, std::uint32_t before)
{
  const auto bytes = static_cast<std::uint32_t>(content.size());
  return checksum(content.data(), content.size(), checksum(&bytes, sizeof(bytes), before));
}

std::string_view Fields::bytes(std::string_view content)
{
  if (!isReading_)
  {
    written_ += content;
    return content;
  }
  if (content.size() > unread_.size())
  {
    throw BadCode("a chunk is too short for its fields");
  }
  content = unread_.substr(0, content.size());
  unread_.remove_prefix(content.size());
  return content;
}

std::string_view Fields::block(std::string_view content)
{
  auto size = static_cast<std::uint32_t>(content.size());
  numbers(size);
  if (isReading_ && size > unread_.size())
  {
    throw BadCode("a block is longer than its chunk");
  }
  return bytes(isReading_ ? unread_.substr(0, size) : content);
}

// The first bytes of all rows come first, then the second, each less the one before it. Rows in
// turn are close together on the surface, so the leading bytes of their numbers hardly change.
void Fields::putRows(const ValueArray& array, const std::uint32_t* rows, std::size_t count)
{
  const std::size_t width = array.rowBytes();
  std::string planes(width * count, '\0');
  for (std::size_t row = 0; row < count; ++row)
  {
    const char* own = &array.bytes[rows[row] * width];
    const char* before = row > 0 ? &array.bytes[rows[row - 1] * width] : nullptr;
    for (std::size_t byte = 0; byte < width; ++byte)
    {
      planes[byte * count + row] = static_cast<char>(own[byte] - (before ? before[byte] : 0));
    }
  }
  const std::vector<char> frame = compress(planes.data(), planes.size());
  block({ frame.data(), frame.size() });
}

void Fields::takeRows(ValueArray& array, std::size_t count)
{
  const std::string_view frame = block();
  const std::size_t width = array.rowBytes();
  // Zstandard needs at least 4 bytes for 128 KiB.
  if (width * count > frame.size() << 15)
  {
    throw BadCode("an array has too few values");
  }
  requireMemory(2 * width * count, "An array");
  Buffer<char> planes(width * count + 1);
  if (!decompress(frame.data(), frame.size(), planes.data(), width * count))
  {
    throw BadCode("an array cannot be unpacked");
  }
  array.bytes.resize(array.bytes.size() + width * count);
  char* added = array.bytes.data() + (array.bytes.size() - width * count);
  for (std::size_t row = 0; row < count; ++row)
  {
    for (std::size_t byte = 0; byte < width; ++byte)
    {
      added[row * width + byte] = static_cast<char>(
        planes[byte * count + row] + (row > 0 ? added[(row - 1) * width + byte] : 0));
    }
  }
}

void Header::transfer(Fields& fields)
{
  auto count = static_cast<std::uint32_t>(arrays.size());
  fields.numbers(vertices, triangles, splits, wholeTriangles, isSinglePrecision, hasSeams,
    code.kind, code.origin, code.step, count);
  const bool isLattice = code.kind == CoordinateCode::Kind::Lattice;
  if (code.kind > CoordinateCode::Kind::Lattice || !isFinite(code.origin) ||
    (isLattice && !(code.step > 0 && code.step < 1e40)) || splits > wholeTriangles ||
    triangles > wholeTriangles || wholeTriangles > 1U << 30 || vertices > 3 * triangles)
  {
    throw BadCode("the header has impossible numbers");
  }
  for (std::size_t index = 0; index < count; ++index)
  {
    ValueArray& array = index < arrays.size() ? arrays[index] : arrays.emplace_back();
    array.name = std::string(fields.block(array.name));
    std::uint8_t isOnCells = array.isOnCells ? 1 : 0;
    fields.numbers(isOnCells, array.type, array.role, array.components);
    array.isOnCells = isOnCells != 0;
    if (array.type > ValueArray::Type::Id || array.role > ValueArray::Role::Tensors ||
      array.components == 0 || array.components > 1U << 20)
    {
      throw BadCode("an array is of an unknown kind");
    }
  }
}

} // namespace outcrop::progressive::pmesh
