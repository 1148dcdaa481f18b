#include "Core/Formats/Maps/PolygonFile.h"

#include "Core/Files/LineScanner.h"

namespace outcrop::maps
{

std::vector<std::vector<Vec3>> readPolygons(const std::string& path, const Progress& progress)
{
  LineScanner lines(path, LineScanner::Dialect::Numbers);
  std::vector<std::vector<Vec3>> polygons;
  for (bool isNew = true; lines.next();)
  {
    if (lines.words()[0][0] == '!')
    {
      continue;
    }
    const Vec3 point{ lines.finiteNumber(0, "x"), lines.finiteNumber(1, "y"),
      0 - lines.finiteNumber(2, "the depth") };
    const bool isEnd = std::abs(point.x) == 999 && point.y == point.x && point.z == -point.x;
    if (!isEnd)
    {
      (isNew ? polygons.emplace_back() : polygons.back()).push_back(point);
    }
    isNew = isEnd;
    if (lines.lineNumber() % 4096 == 0)
    {
      progress.report(lines.shareDone());
    }
  }
  if (polygons.empty())
  {
    lines.refuse("the file has no points.");
  }
  return polygons;
}

} // namespace outcrop::maps
