#include "Core/Common/Error.h"
#include "Core/Common/Text.h"
#include "Core/FarVoxels/Polygon.h"
#include "Core/Formats/CadFile.h"
#include "Core/Formats/LineScanner.h"
#include "Core/Formats/PlyHeader.h"

#include <cstring>
#include <filesystem>

namespace outcrop::farvox
{
namespace
{

/// A number at some place in each record.
struct RecordField
{
  std::size_t offset;
  PlyHeader::Number type;
  bool isBigEndian;

  double operator()(const char* record) const
  {
    const auto as = [&](auto value)
    {
      std::array<char, sizeof(value)> bytes{};
      std::memcpy(bytes.data(), record + offset, bytes.size());
      if (isBigEndian)
      {
        std::reverse(bytes.begin(), bytes.end());
      }
      std::memcpy(&value, bytes.data(), bytes.size());
      return static_cast<double>(value);
    };
    switch (type.bytes)
    {
      case 1:
        return type.isSigned ? as(std::int8_t()) : as(std::uint8_t());
      case 2:
        return type.isSigned ? as(std::int16_t()) : as(std::uint16_t());
      case 4:
        return type.isFloat ? as(0.0F) : (type.isSigned ? as(std::int32_t()) : as(0U));
      default:
        return as(0.0);
    }
  }
};

struct RecordVector
{
  std::array<RecordField, 3> fields;

  Vec3 operator()(const char* record) const
  {
    return { fields[0](record), fields[1](record), fields[2](record) };
  }

  Color color(const char* record) const
  {
    const PlyHeader::Number type = fields[0].type;
    const double scale = type.isFloat ? 255 : (type.bytes == 2 ? 1.0 / 257 : 1);
    const Vec3f levels = ((*this)(record)*scale).as<float>();
    return { nearestByte(levels.x), nearestByte(levels.y), nearestByte(levels.z), 0 };
  }
};

/// Records of one size that follow each other.
struct RecordRun
{
  std::uint64_t start = 0;
  std::uint64_t count = 0;
  std::size_t size = 0;
  std::optional<RecordVector> position;
  std::optional<RecordVector> normal;
  std::optional<RecordVector> color;
  std::optional<RecordField> cornerCount;
  std::optional<RecordVector> corners;

  /// Calls visit(records, how many, the index of the first).
  template <typename Visit>
  void forBatches(const InputFile& file, const Progress& progress, const Visit& visit) const
  {
    constexpr std::uint64_t batch = 4096;
    std::vector<char> bytes(std::min(batch, count) * size);
    for (std::uint64_t first = 0; first < count; first += batch)
    {
      progress.report(static_cast<double>(first) / static_cast<double>(count));
      const std::uint64_t taken = std::min(batch, count - first);
      file.read(start + first * size, taken * size, bytes.data());
      visit(bytes.data(), taken, first);
    }
  }
};

/// Keeps the pages of a run that were read last.
class RecordPages
{
public:
  RecordPages(const InputFile& file, const RecordRun& run, std::uint64_t memory)
    : file_(file)
    , run_(run)
  {
    std::size_t pages = 1;
    while (pages * perPage < run.count && 2 * pages * perPage * run.size <= memory)
    {
      pages *= 2;
    }
    held_.resize(pages, ~std::uint64_t{ 0 });
    bytes_.resize(pages * perPage * run.size);
  }

  /// Valid until the next call.
  const char* record(std::uint64_t index)
  {
    const std::uint64_t page = index / perPage;
    const std::size_t slot = page & (held_.size() - 1);
    char* bytes = &bytes_[slot * perPage * run_.size];
    if (held_[slot] != page)
    {
      const std::uint64_t first = page * perPage;
      file_.read(
        run_.start + first * run_.size, std::min(perPage, run_.count - first) * run_.size, bytes);
      held_[slot] = page;
    }
    return bytes + index % perPage * run_.size;
  }

private:
  static constexpr std::uint64_t perPage = 128;

  const InputFile& file_;
  const RecordRun& run_;
  std::vector<std::uint64_t> held_;
  std::vector<char> bytes_;
};

void addIfFinite(Box& bounds, Vec3 point)
{
  if (isFinite(point))
  {
    bounds.add(point);
  }
}

[[noreturn]] void refuseAsCut(const InputFile& file, std::uint64_t needed)
{
  throw Error(text(file.path(), ": has ", grouped(file.size()), " bytes, but its header needs ",
    grouped(needed), ". Is the file cut short?"));
}

class PlyRecords : public CadFile
{
public:
  PlyRecords(const InputFile& file, const RecordRun& vertices, const RecordRun& faces,
    std::uint64_t memory, const Progress& progress)
    : path_(file.path())
    , vertices_(vertices)
    , faces_(faces)
    , memory_(memory)
  {
    triangles = faces.count;
    hasColors = vertices.color || faces.color;
    hasNormals = vertices.normal.has_value();
    vertices.forBatches(file, progress,
      [&](const char* records, std::size_t count, std::uint64_t /*first*/)
      {
        for (std::size_t index = 0; index < count; ++index)
        {
          addIfFinite(bounds, (*vertices.position)(records + index * vertices.size));
        }
      });
  }

  void read(Vec3 origin, std::uint32_t firstPart, const TriangleSource::Sink& sink,
    const Progress& progress) const override
  {
    const InputFile file(path_);
    RecordPages pages(file, vertices_, std::min<std::uint64_t>(memory_ / 4, 256 << 20));
    std::vector<Triangle> batch;
    faces_.forBatches(file, progress,
      [&](const char* records, std::size_t count, std::uint64_t first)
      {
        batch.resize(count);
        for (std::size_t index = 0; index < count; ++index)
        {
          batch[index].part = firstPart;
          fill(batch[index], records + index * faces_.size, first + index, pages, origin);
        }
        sink(batch);
      });
  }

private:
  void fill(Triangle& triangle, const char* face, std::uint64_t number, RecordPages& pages,
    Vec3 origin) const
  {
    const Vec3 corners = (*faces_.corners)(face);
    if ((*faces_.cornerCount)(face) != 3 || !isFinite(corners) || smallest(corners) < 0 ||
      largest(corners) >= static_cast<double>(vertices_.count))
    {
      throw Error(text(path_, ", byte ", grouped(faces_.start + number * faces_.size), ": face ",
        number, " is not a triangle of the file's ", grouped(vertices_.count),
        " vertices. Export the file again."));
    }
    for (int corner = 0; corner < 3; ++corner)
    {
      const char* vertex = pages.record(static_cast<std::uint64_t>(corners[corner]));
      triangle.corners[corner] = ((*vertices_.position)(vertex)-origin).as<float>();
      if (hasColors)
      {
        triangle.colors[corner] =
          vertices_.color ? vertices_.color->color(vertex) : faces_.color->color(face);
      }
      if (hasNormals)
      {
        triangle.normals[corner] = packNormal((*vertices_.normal)(vertex).as<float>());
      }
    }
  }

  std::string path_;
  RecordRun vertices_;
  RecordRun faces_;
  std::uint64_t memory_;
};

/// Where the element's numbers are if the list of corners has three, and any other list none.
RecordRun layOut(const PlyHeader::Element& element, bool isBigEndian, std::uint64_t start)
{
  RecordRun run;
  run.start = start;
  run.count = element.count;
  std::vector<std::pair<std::string, RecordField>> fields;
  const auto next = [&](PlyHeader::Number type)
  {
    run.size += type.bytes;
    return RecordField{ run.size - type.bytes, type, isBigEndian };
  };
  for (const auto& [name, type, lengthType] : element.properties)
  {
    fields.emplace_back(name, next(lengthType.value_or(type)));
    if (lengthType && (name == "vertex_indices" || name == "vertex_index"))
    {
      run.cornerCount = fields.back().second;
      run.corners = RecordVector{ { next(type), next(type), next(type) } };
    }
  }
  const auto three = [&](std::array<const char*, 3> names) -> std::optional<RecordVector>
  {
    RecordVector vector{};
    for (int axis = 0; axis < 3; ++axis)
    {
      const auto found = std::find_if(fields.begin(), fields.end(),
        [&](const auto& field) { return field.first == names[axis]; });
      if (found == fields.end())
      {
        return std::nullopt;
      }
      vector.fields[axis] = found->second;
    }
    return vector;
  };
  run.position = three({ "x", "y", "z" });
  run.normal = three({ "nx", "ny", "nz" });
  run.color = three({ "red", "green", "blue" });
  run.color = run.color ? run.color : three({ "diffuse_red", "diffuse_green", "diffuse_blue" });
  return run;
}

/// Assimp makes up what a text file lacks.
void requirePlyLines(const std::string& path, const PlyHeader& header)
{
  LineScanner lines(path);
  while (lines.next() && lines.words()[0] != "end_header")
  {
  }
  for (const PlyHeader::Element& element : header.elements)
  {
    for (std::uint64_t record = 0; record < element.count && !element.properties.empty(); ++record)
    {
      if (!lines.next())
      {
        lines.refuse(text("the data ends at ", element.name, ' ', grouped(record), " of ",
          grouped(element.count), ". Is the file cut short?"));
      }
      std::size_t word = 0;
      for (const PlyHeader::Property& property : element.properties)
      {
        const double value = lines.number(word++);
        for (int item = 0; property.lengthType && item < value; ++item)
        {
          lines.number(word++);
        }
      }
    }
  }
}

std::unique_ptr<CadFile> openPly(
  const InputFile& file, std::uint64_t memory, const Progress& progress)
{
  const PlyHeader header = readPlyHeader(file);
  if (header.isText)
  {
    requirePlyLines(file.path(), header);
    return nullptr;
  }
  RecordRun vertices;
  RecordRun faces;
  std::uint64_t end = header.bytes;
  for (const PlyHeader::Element& element : header.elements)
  {
    const RecordRun run = layOut(element, header.isBigEndian, end);
    end += run.count * run.size;
    vertices = element.name == "vertex" ? run : vertices;
    faces = element.name == "face" ? run : faces;
  }
  if (end > file.size())
  {
    refuseAsCut(file, end);
  }
  // Some writers end the file with a line break. A larger rest comes from longer lists.
  const bool fits = faces.corners &&
    file.size() - end < static_cast<std::uint64_t>(faces.corners->fields[0].type.bytes);
  if (!fits || !vertices.position)
  {
    return nullptr;
  }
  return std::make_unique<PlyRecords>(file, vertices, faces, memory, progress);
}

class StlRecords : public CadFile
{
public:
  static constexpr std::size_t headerBytes = 84;
  static constexpr std::size_t recordBytes = 50;

  StlRecords(std::string path, std::uint64_t count, const Progress& progress)
    : path_(std::move(path))
  {
    run_.start = headerBytes;
    run_.count = triangles = count;
    run_.size = recordBytes;
    const auto measure = [&](const std::vector<Triangle>& batch)
    {
      for (const Triangle& triangle : batch)
      {
        for (const Vec3f corner : triangle.corners)
        {
          addIfFinite(bounds, corner.as<double>());
        }
      }
    };
    StlRecords::read({}, 0, measure, progress);
  }

  void read(Vec3 origin, std::uint32_t firstPart, const TriangleSource::Sink& sink,
    const Progress& progress) const override
  {
    std::vector<Triangle> batch;
    run_.forBatches(InputFile(path_), progress,
      [&](const char* records, std::size_t count, std::uint64_t /*first*/)
      {
        batch.resize(count);
        for (Triangle& triangle : batch)
        {
          triangle.part = firstPart;
          std::memcpy(triangle.corners.data(), records + sizeof(Vec3f), sizeof(triangle.corners));
          records += recordBytes;
          for (Vec3f& corner : triangle.corners)
          {
            corner = (corner.as<double>() - origin).as<float>();
          }
        }
        sink(batch);
      });
  }

private:
  std::string path_;
  RecordRun run_;
};

std::unique_ptr<CadFile> openStl(const InputFile& file, const Progress& progress)
{
  std::array<char, StlRecords::headerBytes + StlRecords::recordBytes> start{};
  const std::size_t known = std::min<std::uint64_t>(start.size(), file.size());
  file.read(0, known, start.data());
  std::uint32_t count = 0;
  std::memcpy(&count, &start[80], sizeof(count));
  const std::uint64_t end = StlRecords::headerBytes + count * StlRecords::recordBytes;
  if (end == file.size())
  {
    const bool isColored = (start.back() & 0x80) != 0;
    return isColored ? nullptr : std::make_unique<StlRecords>(file.path(), count, progress);
  }
  if (std::count(start.begin(), start.begin() + known, 0) > 0 && end > file.size())
  {
    refuseAsCut(file, end);
  }
  if (file.size() == 0)
  {
    throw Error(file.path() + ": is empty.");
  }
  std::string tail(std::min<std::uint64_t>(file.size(), 1024), ' ');
  file.read(file.size() - tail.size(), tail.size(), tail.data());
  if (end > file.size() && upperCase(tail).find("ENDSOLID") == std::string::npos)
  {
    throw Error(file.path() + ": does not end with \"endsolid\". Is the file cut short?");
  }
  return nullptr;
}

} // namespace

std::unique_ptr<CadFile> openTriangleRecords(
  const std::string& path, std::uint64_t memory, const Progress& progress)
{
  const InputFile file(path);
  const std::filesystem::path name(path);
  const std::string extension = upperCase(name.extension());
  std::unique_ptr<CadFile> opened = extension == ".PLY" ? openPly(file, memory, progress)
    : extension == ".STL"                               ? openStl(file, progress)
                                                        : nullptr;
  if (opened)
  {
    opened->partNames = { name.stem() };
  }
  return opened;
}

} // namespace outcrop::farvox
