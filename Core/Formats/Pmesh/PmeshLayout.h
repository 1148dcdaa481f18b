#pragma once

#include "Core/Formats/Pmesh/PmeshPositions.h"
#include "Core/Progressive/Simplify/StoredMesh.h"

#include <cstring>

// What the reader and the writer of .pmesh files agree on. Documentation/pmesh-format.md has it in
// words.
namespace outcrop::progressive::pmesh
{

static_assert(__BYTE_ORDER__ == __ORDER_LITTLE_ENDIAN__, "Numbers are copied as they are.");

constexpr std::string_view signature = "\x89PMESH\r\n";
constexpr std::uint32_t version = 1;

/// Stands before each chunk.
struct Frame
{
  std::uint32_t bytes;
  /// Of the length and the content of this chunk and of all before it.
  std::uint32_t checksum;
};

std::uint32_t checksumOf(std::string_view content, std::uint32_t before);

/// The fields of a chunk. Like a RangeCoder, it writes or reads through the same calls.
class Fields
{
public:
  Fields() = default;
  explicit Fields(std::string_view content)
    : isReading_(true)
    , unread_(content)
  {
  }

  template <typename... Numbers>
  void numbers(Numbers&... values)
  {
    (std::memmove(
       &values, bytes({ reinterpret_cast<char*>(&values), sizeof(values) }).data(), sizeof(values)),
      ...);
  }
  /// Bytes after their count.
  std::string_view block(std::string_view content = {});

  /// The rows of an array, compressed. A reader appends them; a writer takes those listed.
  void putRows(const ValueArray& array, const std::uint32_t* rows, std::size_t count);
  void takeRows(ValueArray& array, std::size_t count);

  const std::string& written() const { return written_; }

private:
  std::string_view bytes(std::string_view content);

  bool isReading_ = false;
  std::string_view unread_;
  std::string written_;
};

/// The first chunk.
struct Header
{
  /// Of the coarsest level.
  std::uint32_t vertices = 0;
  std::uint32_t triangles = 0;
  std::uint32_t splits = 0;
  std::uint32_t wholeTriangles = 0;
  std::uint8_t isSinglePrecision = 0;
  std::uint8_t hasSeams = 0;
  CoordinateCode code;
  /// Without their bytes.
  std::vector<ValueArray> arrays;

  /// Throws BadCode at values that cannot be.
  void transfer(Fields& fields);
};

} // namespace outcrop::progressive::pmesh
