#include "Core/Formats/Pmesh/OffFile.h"

#include "Core/Common/Parallel.h"
#include "Core/Common/Text.h"
#include "Core/Files/LineScanner.h"

namespace outcrop::progressive
{
namespace
{

template <typename Value>
void appendOffValue(ValueArray& array, Value value)
{
  const char* bytes = reinterpret_cast<const char*>(&value);
  array.bytes.insert(array.bytes.end(), bytes, bytes + sizeof(value));
}

/// Colours are either whole numbers up to 255 or fractions, which only all of them together tell.
class OffColors
{
public:
  void add(const LineScanner& line, std::size_t first, std::size_t count)
  {
    for (std::size_t channel = 0; channel < 4; ++channel)
    {
      const bool isGiven = count >= 3 && channel < count;
      values_.push_back(isGiven
          ? static_cast<float>(std::clamp(line.finiteNumber(first + channel, "colour"), 0.0, 255.0))
          : -1);
      most_ = std::max(most_, values_.back());
    }
  }

  void moveTo(std::vector<ValueArray>& arrays, bool isOnCells) const
  {
    if (most_ < 0)
    {
      return;
    }
    ValueArray& array = arrays.emplace_back(
      ValueArray{ "RGBA", isOnCells, ValueArray::Type::UInt8, ValueArray::Role::Scalars, 4, {} });
    for (const float value : values_)
    {
      appendOffValue(array,
        static_cast<std::uint8_t>(value < 0 ? 255 : std::lround(value * (most_ > 1 ? 1 : 255))));
    }
  }

private:
  std::vector<float> values_;
  float most_ = -1;
};

class OffParser
{
public:
  OffParser(const std::string& path, const Progress& progress)
    : line_(path, LineScanner::Dialect::Numbers)
    , progress_(progress)
  {
    line_.keepCommentsIn(&mesh.comments);
    readHeader();
    readVertices();
    readFaces();
    // The count of edges means nothing, but a few programs do list them.
    while (line_.next())
    {
      if (line_.words().size() != 2)
      {
        line_.refuse(text("there is more after the ", grouped(faces_),
          " faces that the header counts. Is that count too low?"));
      }
    }
  }

  OffMesh mesh;

private:
  void need(const char* what, std::size_t index, std::size_t count)
  {
    if (!line_.next())
    {
      line_.refuse(text("the file ends after ", grouped(index), " of its ", grouped(count), " ",
        what, ". Is it cut short?"));
    }
    if (index % chunkSize == 0)
    {
      progress_.report(line_.shareDone());
    }
  }

  void readHeader()
  {
    if (!line_.next())
    {
      line_.refuse("there is nothing but comments.");
    }
    const std::string first = upperCase(std::string(line_.words()[0]));
    if (const std::size_t end = first.find("OFF"); end != std::string::npos)
    {
      std::string_view prefix = std::string_view(first).substr(0, end);
      const auto has = [&](std::string_view letters)
      {
        const bool isThere = prefix.substr(0, letters.size()) == letters;
        prefix.remove_prefix(isThere ? letters.size() : 0);
        return isThere;
      };
      hasTexture_ = has("ST");
      hasNormals_ = has("N");
      hasColors_ = has("C");
      hasNormals_ = has("N") || hasNormals_;
      if (!prefix.empty() || upperCase(std::string(line_.words().back())) == "BINARY")
      {
        line_.refuse("only OFF in text and in three dimensions is read: [ST][C][N]OFF.");
      }
      // The counts may follow on the same line, even without a space.
      line_.dropLetters(end + 3);
      if (line_.words().empty() && !line_.next())
      {
        line_.refuse("the file ends before the counts of vertices and faces.");
      }
    }
    if (line_.words().size() < 2 || line_.words().size() > 3)
    {
      line_.refuse("expected the word OFF, and then the counts of vertices, faces and edges.");
    }
    vertices_ = line_.wholeNumber(0, "count of vertices");
    faces_ = line_.wholeNumber(1, "count of faces");
  }

  void readVertices()
  {
    using Role = ValueArray::Role;
    ValueArray normals{ "Normals", false, ValueArray::Type::Float32, Role::Normals, 3, {} };
    ValueArray texture{ "TCoords", false, normals.type, Role::TextureCoordinates, 2, {} };
    OffColors colors;
    const std::size_t least = 3 + (hasNormals_ ? 3 : 0) + (hasTexture_ ? 2 : 0);
    std::size_t width = 0;
    const auto addFloats = [&](ValueArray& array, std::size_t first)
    {
      for (std::size_t word = first; word < first + array.components; ++word)
      {
        appendOffValue(
          array, static_cast<float>(std::clamp(line_.finiteNumber(word, "number"), -1e38, 1e38)));
      }
    };
    for (std::size_t vertex = 0; vertex < vertices_; ++vertex)
    {
      need("vertices", vertex, vertices_);
      line_.keepCommentsIn(nullptr);
      const std::size_t count = line_.words().size();
      width = vertex == 0 ? std::max(count, least) : width;
      if (count != width)
      {
        line_.refuse(text("vertex ", vertex, " of ", grouped(vertices_), " has ", count,
          " numbers, but should have ", width, "."));
      }
      mesh.points.push_back({ line_.finiteNumber(0, "coordinate"),
        line_.finiteNumber(1, "coordinate"), line_.finiteNumber(2, "coordinate") });
      if (hasNormals_)
      {
        addFloats(normals, 3);
      }
      if (hasColors_)
      {
        colors.add(line_, hasNormals_ ? 6 : 3, count - least);
      }
      if (hasTexture_)
      {
        addFloats(texture, count - 2);
      }
    }
    for (ValueArray* array : { &normals, &texture })
    {
      if (!array->bytes.empty())
      {
        mesh.arrays.push_back(std::move(*array));
      }
    }
    colors.moveTo(mesh.arrays, false);
  }

  void readFaces()
  {
    OffColors colors;
    for (std::size_t face = 0; face < faces_; ++face)
    {
      need("faces", face, faces_);
      const std::size_t count = line_.wholeNumber(0, "count of corners");
      if (count >= line_.words().size() || count == 0)
      {
        line_.refuse(text("a face is said to have ", count, " corners, and ",
          line_.words().size() - 1, " follow."));
      }
      for (std::size_t corner = 1; corner <= count; ++corner)
      {
        mesh.corners.push_back(line_.wholeNumber(corner, "number of a vertex"));
        if (mesh.corners.back() >= vertices_)
        {
          line_.refuse(text("a face has vertex ", mesh.corners.back(), ", but there are only ",
            grouped(vertices_), ", counted from 0."));
        }
      }
      mesh.starts.push_back(static_cast<std::uint32_t>(mesh.corners.size()));
      colors.add(line_, count + 1, line_.words().size() - count - 1);
    }
    colors.moveTo(mesh.arrays, true);
  }

  LineScanner line_;
  const Progress& progress_;
  bool hasTexture_ = false;
  bool hasColors_ = false;
  bool hasNormals_ = false;
  std::size_t vertices_ = 0;
  std::size_t faces_ = 0;
};

} // namespace

OffMesh readOff(const std::string& path, const Progress& progress)
{
  return std::move(OffParser(path, progress).mesh);
}

} // namespace outcrop::progressive
