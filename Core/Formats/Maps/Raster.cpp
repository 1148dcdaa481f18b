#include "Core/Formats/Maps/Raster.h"

#include "Core/Common/Error.h"
#include "Core/Common/Text.h"
#include "Core/Formats/Maps/RasterFormats.h"

namespace outcrop::maps
{

Raster::Raster(const Lattice& nodes, const std::string& place)
  : lattice(nodes)
{
  const auto isCount = [](double count) { return count >= 1 && count == std::floor(count); };
  if (!isCount(nodes.columns) || !isCount(nodes.rows) || nodes.columns * nodes.rows > 1 << 28)
  {
    throw Error(text(place, "a map cannot have ", nodes.columns, " x ", nodes.rows, " nodes."));
  }
  columns = static_cast<std::size_t>(nodes.columns);
  rows = static_cast<std::size_t>(nodes.rows);
  if (!isFinite(nodes.node(columns, rows)) || nodes.along == 0 || nodes.across == 0)
  {
    throw Error(text(place, "a map cannot start at ", nodes.x, ", ", nodes.y, " with steps of ",
      nodes.along, " and ", nodes.across, ", turned by ", nodes.rotation, " degrees."));
  }
  requireMemory(columns * rows * sizeof(float), place + "its values");
  values.reserve(columns * rows);
}

Raster readRaster(const std::string& path, const Progress& progress)
{
  if (const InputFile file(path); isBinaryIrap(file))
  {
    return readBinaryIrap(file, progress);
  }
  LineScanner lines(path, LineScanner::Dialect::Numbers);
  while (lines.next())
  {
    if (lines.words()[0] == "-996")
    {
      return readTextIrap(lines, progress);
    }
    if (lines.words()[0][0] == '@')
    {
      return readZmap(lines, progress);
    }
    if (lines.words()[0][0] != '!')
    {
      break;
    }
  }
  lines.refuse("this is no horizon. An Irap file starts with -996, and ZMAP+ with @.");
}

void readRasterValues(LineScanner& lines, Raster& raster, const std::function<void()>& takeLine,
  const Progress& progress)
{
  const std::size_t count = raster.columns * raster.rows;
  while (lines.next())
  {
    takeLine();
    if (raster.values.size() > count)
    {
      lines.refuse(
        text("here are more than the ", grouped(count), " values that the header says."));
    }
    if (lines.lineNumber() % 4096 == 0)
    {
      progress.report(lines.shareDone());
    }
  }
  if (raster.values.size() < count)
  {
    lines.refuse(text("the file ends after ", grouped(raster.values.size()), " of ", grouped(count),
      " values. Is it cut short?"));
  }
}

} // namespace outcrop::maps
