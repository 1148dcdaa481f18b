#include "Core/Common/Text.h"
#include "Core/Files/NumberText.h"
#include "Core/Files/TextFile.h"
#include "Core/Formats/Export/GridFiles.h"
#include "Core/Formats/Export/InParts.h"

#include <set>

namespace outcrop::reservoir
{
namespace
{

template <typename Value>
void writeKeyword(OutputFile& file, const std::string& name, std::size_t count, const Value& value,
  const Progress& progress)
{
  const auto encode = [&](std::size_t item, std::size_t end, std::string& words)
  {
    for (std::size_t lineStart = 0; item < end;)
    {
      const std::size_t first = item;
      const auto own = value(item);
      while (++item < end && value(item) == own)
      {
      }
      words += ' ';
      if (item - first > 1)
      {
        appendNumber(words, item - first) += '*';
      }
      appendNumber(words, own);
      // Simulators read 132 columns.
      if (item == end || words.size() - lineStart > 72)
      {
        lineStart = (words += '\n').size();
      }
    }
  };
  file.append("\n" + name + "\n");
  appendInParts(file, count, encode, progress);
  file.append("/\n");
}

} // namespace

void writeGrdecl(
  const std::string& path, const ExportedGrid& grid, bool withGeometry, const Progress& progress)
{
  OutputFile file(path);
  const GridSize& size = grid.size();
  file.append(text("-- Written by Outcrop: ", size.text(), " cells, from the cell ", grid.first().x,
    ", ", grid.first().y, ", ", grid.first().z, ".\n"));
  if (withGeometry)
  {
    file.append(text("\nSPECGRID\n ", size.ni(), " ", size.nj(), " ", size.nk(), " 1 F /\n"));
    if (metresIn(grid.lengthUnit))
    {
      file.append("\nGRIDUNIT\n '" + grid.lengthUnit + "' /\n");
    }
    const auto coordinate = [&](std::size_t item)
    {
      const Pillar& pillar = grid.pillars()[item / 6];
      return std::round(
               (item % 6 < 3 ? pillar.top : pillar.bottom)[static_cast<int>(item % 3)] * 1e7) /
        1e7;
    };
    writeKeyword(file, "COORD", 6 * size.pillars(), coordinate, progress.part(0, 0.05));
    // A simulator reads doubles, to which the shortest text of a float is not near enough.
    writeKeyword(
      file, "ZCORN", grid.depths().size(),
      [&](std::size_t item) { return std::round(grid.depths()[item] * 1e6) / 1e6; },
      progress.part(0.05, 0.5));
    writeKeyword(
      file, "ACTNUM", size.cells(),
      [&](std::size_t place) { return grid.cells()[place] >= 0 ? 1 : 0; }, progress.part(0.5, 0.5));
  }
  for (const ExportedArray& array : grid.arrays)
  {
    const auto write = [&](const auto* values)
    {
      const auto valueOf = [&](std::size_t place)
      {
        const std::int32_t cell = grid.cells()[place];
        return cell >= 0 && std::isfinite(values[cell]) ? values[cell] : array.isWhole();
      };
      writeKeyword(file, array.name, size.cells(), valueOf,
        progressOfArray(progress, &array - grid.arrays.data(), grid.arrays.size()));
    };
    std::visit(write, array.values);
  }
  file.commit();
}

std::vector<std::string> nameAsKeywords(std::vector<ExportedArray>& arrays)
{
  std::vector<std::string> changes;
  std::set<std::string> taken{ "COORD", "ZCORN", "ACTNUM", "SPECGRID", "GRID", "END", "INCLUDE" };
  for (ExportedArray& array : arrays)
  {
    std::string stem = upperCase(array.name);
    if (const std::size_t end = stem.rfind("_FRACTURE"); end != std::string::npos)
    {
      stem = stem.substr(0, std::min<std::size_t>(end, 6)) + "_F";
    }
    std::replace_if(
      stem.begin(), stem.end(),
      [](char letter)
      { return !std::isalnum(letter, std::locale::classic()) && letter != '-' && letter != '+'; },
      '_');
    stem.insert(0, std::isalpha(stem[0], std::locale::classic()) ? "" : "X");
    std::string name = stem.substr(0, 8);
    for (int number = 2; !taken.insert(name).second; ++number)
    {
      name = stem.substr(0, 8 - std::to_string(number).size()) + std::to_string(number);
    }
    if (name != upperCase(array.name))
    {
      changes.push_back(quote(array.name) + " is written as " + name + ".");
    }
    array.name = name;
  }
  return changes;
}

} // namespace outcrop::reservoir
