// The order of cells, pillars and nodes is described in Deck/RoffFile.cpp.

#include "Core/Files/NumberText.h"
#include "Core/Formats/Export/GridFiles.h"
#include "Core/Formats/Export/InParts.h"

namespace outcrop::reservoir
{
namespace
{

class RoffWriter
{
public:
  RoffWriter(const std::string& path, const ExportedGrid& grid, bool asText)
    : file_(path)
    , grid_(grid)
    , size_(grid.size())
    , asText_(asText)
  {
  }

  void write(bool withGeometry, const Progress& progress)
  {
    for (const char* line :
      { asText_ ? "roff-asc" : "roff-bin", "#ROFF file#", "#Creator: Outcrop#" })
    {
      words({ line });
    }
    words({ "tag", "filedata" });
    number("byteswaptest", 1);
    label("filetype", withGeometry ? "grid" : "parameter");
    label("creationDate", "UNKNOWN");
    nextTag("version");
    number("major", 2);
    number("minor", 0);
    nextTag("dimensions");
    for (int axis = 0; axis < 3; ++axis)
    {
      number(std::string("n") + "XYZ"[axis], size_.counts()[axis]);
    }
    if (withGeometry)
    {
      writeGeometry(progress.part(0, 0.5));
    }
    for (const ExportedArray& array : grid_.arrays)
    {
      nextTag("parameter");
      label("name", array.name);
      const auto writeArray = [&](const auto* values)
      {
        using Stored =
          std::conditional_t<std::is_integral_v<std::decay_t<decltype(*values)>>, int, float>;
        const auto valueOf = [&](std::size_t item)
        {
          const std::int32_t cell = cellAt(item);
          return static_cast<Stored>(
            cell >= 0 && std::isfinite(values[cell]) ? values[cell] : -999);
        };
        list(array.isWhole() ? "int" : "float", "data", size_.cells(), valueOf,
          progressOfArray(progress, &array - grid_.arrays.data(), grid_.arrays.size()));
      };
      std::visit(writeArray, array.values);
    }
    nextTag("eof");
    words({ "endtag" });
    file_.commit();
  }

private:
  void words(std::initializer_list<std::string> all, char end = '\n')
  {
    for (const std::string& word : all)
    {
      file_.append(word + (asText_ ? (&word == all.end() - 1 ? end : ' ') : '\0'));
    }
  }

  template <typename Number>
  void encode(std::string& bytes, Number value, char end) const
  {
    asText_ ? appendNumber(bytes, +value) += end
            : bytes.append(reinterpret_cast<const char*>(&value), sizeof value);
  }

  template <typename Number>
  void value(Number own)
  {
    std::string bytes;
    encode(bytes, own, '\n');
    file_.append(bytes);
  }

  template <typename Number>
  void number(const std::string& name, Number own)
  {
    words({ std::is_integral_v<Number> ? "int" : "float", name }, ' ');
    value(own);
  }

  void label(const char* name, std::string own)
  {
    std::replace_if(
      own.begin(), own.end(),
      [](char letter) { return letter == '"' || static_cast<unsigned char>(letter) < ' '; }, '_');
    words({ "char", name, asText_ ? '"' + own + '"' : own });
  }

  void nextTag(const char* name)
  {
    words({ "endtag" });
    words({ "tag", name });
  }

  template <typename Value>
  void list(const char* type, const char* name, std::size_t count, const Value& valueOf,
    const Progress& progress = {})
  {
    words({ "array", type, name }, ' ');
    value(static_cast<int>(count));
    const auto encodeSome = [&](std::size_t item, std::size_t end, std::string& bytes)
    {
      for (; item < end; ++item)
      {
        encode(bytes, valueOf(item), item % 6 == 5 || item + 1 == count ? '\n' : ' ');
      }
    };
    appendInParts(file_, count, encodeSome, progress);
  }

  std::int32_t cellAt(std::size_t item) const
  {
    const std::size_t nk = size_.nk();
    const std::size_t column = item / nk;
    return grid_.cells()[((nk - 1 - item % nk) * size_.nj() + column % size_.nj()) * size_.ni() +
      column / size_.nj()];
  }

  /// The heights that the four cells below a node give it, and then the four above. At the grid's
  /// edge, a cell stands in for the one that is missing.
  std::array<float, 8> heightsAt(std::size_t node) const
  {
    const std::size_t pillar = node / (size_.nk() + 1);
    const Vec3i at = Vector3<std::size_t>{ pillar / (size_.nj() + 1), pillar % (size_.nj() + 1),
      size_.nk() - node % (size_.nk() + 1) }
                       .as<int>();
    std::array<float, 8> heights{};
    for (int item = 0; item < 8; ++item)
    {
      const Vec3i cell = min(max(at - Vec3i{ 1 - (item & 1), 1 - (item >> 1 & 1), item >> 2 }, {}),
        size_.counts() - Vec3i{ 1, 1, 1 });
      heights[item] = -grid_.depths()[grid_.cornerOf(cell, dot(at - cell, Vec3i{ 1, 2, 4 }))];
    }
    return heights;
  }

  void writeGeometry(const Progress& progress)
  {
    const Vec3 origin = grid_.origin();
    nextTag("translate");
    for (int axis = 0; axis < 3; ++axis)
    {
      number("xyz"[axis] + std::string("offset"), static_cast<float>(origin[axis]));
    }
    nextTag("scale");
    for (int axis = 0; axis < 3; ++axis)
    {
      number("xyz"[axis] + std::string("scale"), axis == 2 ? -1.0F : 1.0F);
    }
    nextTag("cornerLines");
    list("float", "data", 6 * size_.pillars(),
      [&](std::size_t item)
      {
        const std::size_t rows = size_.nj() + 1;
        const Pillar& own = grid_.pillars()[item / 6 % rows * (size_.ni() + 1) + item / 6 / rows];
        const Vec3 end = ((item % 6 < 3 ? own.bottom : own.top) - origin) * Vec3{ 1, 1, -1 };
        return static_cast<float>(end[static_cast<int>(item % 3)]);
      });
    requireMemory(grid_.depths().size() * sizeof(float), "The grid's nodes");
    Buffer<std::uint8_t> splits(size_.pillars() * (size_.nk() + 1));
    Buffer<float> all;
    for (std::size_t node = 0; node < splits.size(); ++node)
    {
      const std::array<float, 8> own = heightsAt(node);
      splits[node] = std::count(own.begin(), own.end(), own[0]) == 8
        ? 1
        : (std::equal(own.begin(), own.begin() + 4, own.begin() + 4) ? 4 : 8);
      all.insert(all.end(), own.begin(), own.begin() + splits[node]);
    }
    nextTag("zvalues");
    list("byte", "splitEnz", splits.size(), [&](std::size_t node) { return splits[node]; });
    list(
      "float", "data", all.size(), [&](std::size_t item) { return all[item]; }, progress);
    nextTag("active");
    list("bool", "data", size_.cells(),
      [&](std::size_t item) -> std::uint8_t { return cellAt(item) >= 0; });
  }

  OutputFile file_;
  const ExportedGrid& grid_;
  GridSize size_;
  bool asText_;
};

} // namespace

void writeRoff(const std::string& path, const ExportedGrid& grid, bool withGeometry, bool asText,
  const Progress& progress)
{
  RoffWriter(path, grid, asText).write(withGeometry, progress);
}

} // namespace outcrop::reservoir
