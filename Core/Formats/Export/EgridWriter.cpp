#include "Core/Common/Text.h"
#include "Core/Formats/Eclipse/BigEndian.h"
#include "Core/Formats/Export/GridFiles.h"
#include "Core/Formats/Export/InParts.h"

#include <filesystem>
#include <map>

namespace outcrop::reservoir
{
namespace
{

using eclipse::appendBigEndian;

std::string paddedWord(std::string word)
{
  word.resize(8, ' ');
  return word;
}

std::string framed(const std::string& bytes)
{
  std::string length;
  appendBigEndian(length, static_cast<std::int32_t>(bytes.size()));
  return length + bytes + length;
}

void writeRecordHeader(
  OutputFile& file, const std::string& name, std::size_t count, const char* type)
{
  std::string bytes = paddedWord(name);
  appendBigEndian(bytes, static_cast<std::int32_t>(count));
  file.append(framed(bytes + type));
}

template <typename Value>
void writeRecord(OutputFile& file, const std::string& name, std::size_t count, const Value& value,
  const Progress& progress = {})
{
  using Number = decltype(value(0));
  writeRecordHeader(file, name, count,
    std::is_integral_v<Number> ? "INTE" : (sizeof(Number) == 4 ? "REAL" : "DOUB"));
  const auto encode = [&](std::size_t item, std::size_t end, std::string& bytes)
  {
    for (std::string block; item < end; block.clear())
    {
      for (const std::size_t last = std::min(end, item + 1000); item < last; ++item)
      {
        appendBigEndian(block, value(item));
      }
      bytes += framed(block);
    }
  };
  appendInParts(file, count, encode, progress);
}

/// The items that are not given are 0.
void writeItems(
  OutputFile& file, const char* name, std::size_t count, const std::map<std::size_t, int>& items)
{
  writeRecord(file, name, count,
    [&](std::size_t item) { return items.count(item) > 0 ? items.at(item) : 0; });
}

void writeGridRecords(OutputFile& file, const ExportedGrid& grid, const Progress& progress)
{
  const Vec3i counts = grid.size().counts();
  const Vec3 origin = grid.origin();
  writeItems(file, "FILEHEAD", 100, { { 0, 3 }, { 1, 2007 }, { 6, 1 } });
  const std::string unit = paddedWord(metresIn(grid.lengthUnit) ? grid.lengthUnit : "METRES");
  writeRecordHeader(file, "MAPUNITS", 1, "CHAR");
  file.append(framed(unit));
  const std::array axes{ origin.x, origin.y + 1000, origin.x, origin.y, origin.x + 1000, origin.y };
  writeRecord(file, "MAPAXES", 6, [&](std::size_t item) { return static_cast<float>(axes[item]); });
  writeRecordHeader(file, "GRIDUNIT", 2, "CHAR");
  file.append(framed(unit + paddedWord("")));
  writeItems(file, "GRIDHEAD", 100,
    { { 0, 1 }, { 1, counts.x }, { 2, counts.y }, { 3, counts.z }, { 24, 1 }, { 25, 1 } });
  writeRecord(file, "COORD", 6 * grid.pillars().size(),
    [&](std::size_t item)
    {
      const Pillar& pillar = grid.pillars()[item / 6];
      return static_cast<float>(
        ((item % 6 < 3 ? pillar.top : pillar.bottom) - origin)[static_cast<int>(item % 3)]);
    });
  writeRecord(
    file, "ZCORN", grid.depths().size(), [&](std::size_t item) { return grid.depths()[item]; },
    progress);
  writeRecord(file, "ACTNUM", grid.cells().size(),
    [&](std::size_t place) { return grid.cells()[place] >= 0 ? 1 : 0; });
  writeItems(file, "ENDGRID", 0, {});
}

void writeInitRecords(OutputFile& file, const ExportedGrid& grid, const Progress& progress)
{
  Buffer<std::int32_t> active;
  std::copy_if(grid.cells().begin(), grid.cells().end(), std::back_inserter(active),
    [](std::int32_t cell) { return cell >= 0; });
  const Vec3i counts = grid.size().counts();
  const std::array<std::string, 4> systems{ "METRIC", "FIELD", "LAB", "PVT-M" };
  const auto system = static_cast<int>(std::find_if(systems.begin(), systems.end(),
                                         [&](const std::string& name)
                                         {
                                           return grid.unitSystem.empty()
                                             ? lengthUnitOf(name) == grid.lengthUnit
                                             : name == grid.unitSystem;
                                         }) -
    systems.begin());
  writeItems(file, "INTEHEAD", 411,
    { { 2, system % 4 + 1 }, { 8, counts.x }, { 9, counts.y }, { 10, counts.z },
      { 11, static_cast<int>(active.size()) }, { 14, 7 }, { 94, 100 } });
  for (const ExportedArray& array : grid.arrays)
  {
    // It alone has a value for every cell.
    const Buffer<std::int32_t>& cells = array.name == "PORV" ? grid.cells() : active;
    const auto write = [&](const auto* values)
    {
      writeRecord(
        file, array.name, cells.size(),
        [&](std::size_t item) { return cells[item] >= 0 ? values[cells[item]] : 0; },
        progressOfArray(progress, &array - grid.arrays.data(), grid.arrays.size()));
    };
    std::visit(write, array.values);
  }
}

} // namespace

void writeEgrid(const std::string& path, const ExportedGrid& grid, const Progress& progress)
{
  OutputFile file(path);
  writeGridRecords(file, grid, progress.part(0, 0.5));
  if (!grid.arrays.empty())
  {
    std::filesystem::path beside(path);
    OutputFile init(beside.replace_extension(beside.extension() == ".egrid" ? ".init" : ".INIT"));
    writeInitRecords(init, grid, progress);
    init.commit();
  }
  file.commit();
}

} // namespace outcrop::reservoir
